point = (1, "two", 3.0)
print(point, (), (1,), len(point), point[-1], point + (4,), (0,) * 3, tuple("ab"))
print(point.index("two"), (1, 1, 2).count(1), 3 in point, (1, 2) < (1, 2, 0), (2,) > (1, 9))
print(list(reversed(point)), point == (1.0, "two", 3))

steps = range(10, 0, -3)
print(steps, list(steps), len(steps), 4 in steps, 5 in steps, 4.0 in steps, steps.index(4))
print(list(reversed(steps)), range(0) == range(5, 2), range(3), bool(range(0)), steps.step)
