print(list(enumerate("ab", 1)), list(zip([1, 2, 3], "ab")), list(zip("ab", "cd", range(5))), list(zip()))
print(list(zip(*[[1, 2], [3, 4], [5, 6], [7, 8]])), list(zip([1])))
print(list(map(str, [1, 2])), list(map(pow, [2, 3], [3, 2])), list(filter(None, [0, 1, "", "a"])))
print(all([]), any([0, ""]), all(n > 0 for n in (1, 2)), sum(range(5)), sum([[1], [2]], []))

numbers = iter([1, 2, 3, 4, 5])
print(next(numbers), list(zip(numbers, numbers)), next(numbers, "done"))

lazy = map(print, ["first", "second"])
print("nothing yet")
next(lazy)

try:
    list(zip([1], [1, 2], strict=True))
except ValueError as error:
    print(error)
print(type(iter("abc")).__name__, type(iter("añb")).__name__, type(reversed({})).__name__)


class Shelf:
    def __iter__(self):
        print("asked for items")
        return iter("ab")

    def __len__(self):
        print("asked for a length")
        return 2


print(list(Shelf()), sorted(Shelf()), sum(1 for _ in Shelf()))
