first, *middle, last = range(5)
(a, b), [c, *d] = "xy", (1,)
*start, end = "ab"
print(first, middle, last, a, b, c, d, start, end)
for index, (key, *values) in enumerate([("k", 1, 2), ("l",)]):
    print(index, key, values)
print([*"ab", 0, *range(2)], (*middle, 9), {**{"a": 1}, "b": 2, **{"a": 3}}, sorted({*middle, 7}))
for source in ([1], [1, 2, 3], 5, None, "a", iter([1, 2, 3])):
    try:
        one, two = source
    except (TypeError, ValueError) as error:
        print(error)
try:
    one, *others, two = [1]
except ValueError as error:
    print(error)
try:
    {**[(1, 2)]}
except TypeError as error:
    print(error)
