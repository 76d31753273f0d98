import copy


class Node:
    def __init__(self, label):
        self.label = label
        self.links = []


first, second = Node("a"), Node("b")
first.links += [second, second]
second.links.append(first)
shallow, deep = copy.copy(first), copy.deepcopy(first)
print(shallow is first, shallow.links is first.links, deep.links is first.links)
print(deep.links[0] is deep.links[1], deep.links[0].links[0] is deep, deep.links[0].label)

nested = {"rows": [[1], [2]], "pair": ([3], "x"), "set": {4}}
twin = copy.deepcopy(nested)
twin["rows"][0].append(9)
twin["pair"][0].clear()
twin["set"].add(5)
print(nested, twin, sep="\n")


class Stack(list):
    pass


stack = Stack([1, 2])
stack.name = "s"
other = copy.copy(stack)
other.append(3)
print(stack, other, other.name, type(other).__name__)


class Shared:
    def __deepcopy__(self, memo):
        return self


shared = Shared()
print(copy.deepcopy([shared])[0] is shared)


class Button:
    def __init__(self):
        self.presses = 0
        self.handler = self.press

    def press(self):
        self.presses += 1


first = Button()
second = copy.deepcopy(first)
second.handler()
print(first.presses, second.presses)


class Only:
    instance = None

    def __new__(cls):
        if cls.instance is None:
            cls.instance = super().__new__(cls)
        return cls.instance


class Session:
    def __init__(self):
        self.users = ["ann"]
        self.socket = "open"

    def __getstate__(self):
        return {"users": self.users}

    def __setstate__(self, state):
        self.__dict__.update(state, socket="closed")


class Length(int):
    unit = "m"


class Shouting(list):
    def append(self, word):
        super().append(word.upper())


length = Length(3)
length.unit = "km"
twin = copy.copy(length)
length.unit = "cm"
print(copy.deepcopy(Only()) is Only(), vars(copy.deepcopy(Session())), twin, twin.unit, copy.copy(Shouting("ab")))
