x = "outer"
print([x * y for x in range(3) if x for y in range(x, 3) if y != 1], x)
print({key: len(key) for key in ("a", "bc")}, {n % 3 for n in range(9)}, [x for x in x])
print([[cell + row for cell in range(row)] for row in range(3)])
print([last := n * 2 for n in range(3)], last)


def running_totals(values):
    total = 0
    lazy = ((total := total + value) for value in values)
    return list(lazy), total


print(running_totals([1, 2, 3]))
source = [1, 2]
factor = 1
lazy = (item * factor for item in source)
source = []
factor = 10
print(list(lazy), list(lazy))
try:
    (item for item in 5)
except TypeError as error:
    print(error)
batches = []
for size in (1, 2):
    batches.append([lambda: n for n in range(size)])
print([[call() for call in batch] for batch in batches])
print({8, 16, 0, 24, 1}, {100, 4, 36, 68})
