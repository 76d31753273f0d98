class Stack(list):
    def peek(self):
        return self[-1]

    def append(self, item):
        print("pushing", item)
        super().append(item)


class Tally(dict):
    def __init__(self, label):
        self.label = label

    def __missing__(self, key):
        return 0


class Metres(float):
    def __str__(self):
        return f"{float(self)} m"


class Shout(str):
    def loud(self):
        return self.upper() + "!"


class Pair(tuple):
    def __new__(cls, left, right):
        return super().__new__(cls, (left, right))


class Even(int):
    def __new__(cls, value):
        return super().__new__(cls, value - value % 2)


stack = Stack([1])
stack.append(2)
print(stack, stack.peek(), len(stack), isinstance(stack, list), type(stack + [3]), stack == [1, 2])
tally = Tally("votes")
tally["a"] += 2
print(tally, tally["b"], tally.label)
print(Metres(2), Metres(2) + 1, Shout("hi").loud(), Shout("hi") + "?", len(Shout("abc")))
left, right = Pair(1, "x")
print(Pair(1, 2), left, right, Even(7), Even(7) * 2, [10, 20, 30][Even(3)], {6: "six"}[Even(7)])
