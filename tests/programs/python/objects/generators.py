class Tree:
    def __init__(self, key, left=None, right=None):
        self.key, self.left, self.right = key, left, right

    def __iter__(self):
        if self.left:
            yield from self.left
        yield self.key
        if self.right:
            yield from self.right


print(list(Tree(2, Tree(1), Tree(4, Tree(3)))))


def noisy():
    print("started")
    try:
        yield 1
        yield "two"
    finally:
        print("finished")
    return 3.0


steps = noisy()
print("made")
print(next(steps), next(steps))
try:
    next(steps)
except StopIteration as stop:
    print(stop.value)
print(next(steps, "spent"), list(steps))


def outer():
    result = yield from noisy()
    yield result


print(list(outer()))
