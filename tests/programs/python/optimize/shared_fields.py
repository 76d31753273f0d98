# The library's fields are reached through the records of the user's subclasses too, and the other way round.

class Stack(list):
    def top(self):
        return self[-1]


class Table(dict):
    def __missing__(self, key):
        return len(key)


class Refusal(ValueError):
    def __init__(self, text, code):
        super().__init__(text)
        self.code = code


class Plank:
    def __init__(self, length):
        self.length = length


def fill(items):
    for i in range(6):
        items.append(i * i)
    return len(items), items[2], sum(items)


def count(table):
    table["a"] = 3
    return table["a"] + len(table)


def rename(error):
    before = error.args
    error.args = ("renamed",)
    return before, error.args


def evens(limit):
    for i in range(0, limit, 2):
        yield i


stack = Stack()
print([fill(items) for items in ([], stack)], stack.top())
print([count(table) for table in ({}, Table())], Table()["four"])
print([rename(error) for error in (ValueError("plain"), Refusal("own", 7))])
print([list(source) for source in (iter([1, 2]), iter("ab"), evens(5), iter((3.5,)), reversed([4, 5]))])
row = tuple(evens(9))
print(len(row), row[-1], [row[i] for i in range(len(row))], Plank(4).length)
