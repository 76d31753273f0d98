# What looks the same in each round, or in two tests, is worked out again if it may have changed.

class Dot:
    def size(self):
        return 1

    def grow(self):
        return Line()


class Line:
    def size(self):
        return 10

    def grow(self):
        return Dot()


class Holder:
    def __init__(self, items):
        self.items = items


def sizes(shapes):
    total = 0
    for shape in shapes:
        total += shape.size() + shape.size()
        shape = shape.grow()
        total += 100 * shape.size()
    return total


def total_of(holder, count):
    total = 0
    for i in range(count):
        total += holder.items[0]
    return total


def drain(holder):
    seen = []
    for item in holder.items:
        seen.append(len(holder.items) + item)
        holder.items.pop()
    return seen


def quotients(top, bottom, count):
    total = 0
    for i in range(count):
        if i % 2 == 0:
            continue
        total += top // bottom + i
    return total


def pick(items, index):
    try:
        return items[index]
    except IndexError:
        return "none"


for outer in [1]:
    for inner in [2]:
        print(outer, inner)
print(sizes([Dot(), Line(), Line()]))
print(total_of(None, 0), total_of(Holder([]), 0), total_of(Holder([4]), 3))
print(drain(Holder([1, 2, 3, 4, 5])))
print(quotients(7, 0, 1), quotients(-7, 2, 6))
print([pick([5, 6], index) for index in (-2 ** 40, -3, -2, -1, 0, 1, 2, 2 ** 32, 2 ** 52)])
