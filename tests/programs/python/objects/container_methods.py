class Grid:
    def __init__(self):
        self.cells = {}

    def __getitem__(self, key):
        return key if isinstance(key, slice) else self.cells.get(key, 0)

    def __setitem__(self, key, value):
        self.cells[key] = value

    def __delitem__(self, key):
        del self.cells[key]

    def __contains__(self, key):
        return key in self.cells

    def __len__(self):
        return len(self.cells)


class Squares:
    def __getitem__(self, index):
        if index > 3:
            raise IndexError(index)
        return index * index


class Countdown:
    def __init__(self, left):
        self.left = left

    def __iter__(self):
        return self

    def __next__(self):
        if self.left == 0:
            raise StopIteration
        self.left -= 1
        return self.left


class Switch:
    def __init__(self, is_on):
        self.is_on = is_on

    def __bool__(self):
        return self.is_on

    def __len__(self):
        return 5

    def __call__(self, *labels, joiner="/"):
        return joiner.join(labels)


grid = Grid()
print(bool(grid), not grid)
grid[1, 2] += 5
print(grid[1, 2], (1, 2) in grid, 3 not in grid, len(grid), grid[1:], grid[::2], "full" if grid else "empty")
del grid[1, 2]
print(list(Squares()), 4 in Squares(), 5 in Squares(), list(Countdown(3)), 1 in Countdown(3))
first, *rest = Countdown(4)
print(first, rest, next(Countdown(0), "done"), sum(Countdown(5)))
print(bool(Switch(False)), (Switch(False) or "off"), Switch(True)("a", "b", joiner="+"))
for attempt in (lambda: len(Squares()), lambda: Switch(True)[0], lambda: iter(Switch(True)), lambda: grid()):
    try:
        attempt()
    except TypeError as error:
        print(error)
