# `run --invoke` may give a function values that the program itself never does.
best = None


# expect: third(7) = 2
fun third(number: i64) -> i64 { number / 3 }


class Stack:
    def __init__(self):
        self.items = [1, 2]

    @staticmethod
    def limit(size: int):
        return size * 2


# expect: area(1.5, 3) = 4.5
# expect: area("ab", 2) = abab
# expect: area(None, 2) fails: TypeError: unsupported operand type(s) for *: 'NoneType' and 'int'
def area(width, height):
    return width * height


# expect: halve(3) = 1.5
def halve(number: float):
    return number / 2


# expect: remember(7) = (None, '7')
def remember(word: str):
    global best
    previous, best = best, word
    return previous, best


# expect: either(7) = int
# expect: either(7.5) = str
def either(value: "int | str"):
    return type(value).__name__


# expect: Stack__limit(4) = 8
# expect: items() = [1, 2]
def items():
    return Stack().items


# expect: nothing() = None
def nothing():
    pass


# expect: alloc.2(2) = 3
def alloc(size: int):
    return size + 1


# expect: größe(2) = 4
größe = lambda side: side * side


# expect: forever(0) fails: RecursionError: maximum recursion depth exceeded
def forever(depth: int):
    return forever(depth + 1) + 1


assert area(2, 3) == 6 and best is None
