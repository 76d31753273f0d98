# A field that was just read or written may change under another name, in a call, or in a later round.

class Box:
    def __init__(self, value):
        self.value = value


def write_both(a, b):
    a.value = 1
    b.value = 2
    return a.value


def read_around_call(box, change):
    before = box.value
    change(box)
    return box.value - before


def double(box):
    box.value *= 2


def sum_while_writing(a, b):
    total = a.value
    for _ in range(3):
        total += a.value
        b.value += 1
    return total


def write_then_raise(box):
    box.value = 70
    raise ValueError("late")


def read_after_failure(box):
    box.value = 7
    try:
        write_then_raise(box)
    except ValueError:
        pass
    return box.value


def slots(xs, ys):
    xs[0] = 5
    ys[0] = 6
    return xs[0]


def bump():
    global counter
    counter += 1
    return counter


one, other = Box(0), Box(0)
print(write_both(one, other), write_both(one, one))
print(read_around_call(one, double))
print(sum_while_writing(one, other), sum_while_writing(one, one))
print(read_after_failure(one))
row = [0]
print(slots(row, [0]), slots(row, row))
counter = 1
print(counter + bump() + counter * bump())
