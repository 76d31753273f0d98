import operator
from functools import cached_property, cmp_to_key, lru_cache, partial, reduce

print(reduce(operator.mul, range(1, 6)), reduce(lambda text, n: text + str(n), [1, 2], ">"))
print(partial(int, base=2)("101"), partial(pow, 2)(5))
print(sorted([1, 3, 2], key=cmp_to_key(lambda a, b: b - a)), max([(1, 5), (2, 3)], key=operator.itemgetter(1)))


@lru_cache(maxsize=None)
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


print(fibonacci(70), fibonacci.cache_info(), fibonacci.__name__)


class Circle:
    def __init__(self, radius):
        self.radius = radius

    @cached_property
    def area(self):
        print("computing")
        return 3 * self.radius ** 2


circle = Circle(2)
print(circle.area, circle.area, operator.attrgetter("radius")(circle))


def labelled(function):
    function.label = "pure"
    return function


@lru_cache
@labelled
def square(number):
    return number * number


print(square(4), square.label)
