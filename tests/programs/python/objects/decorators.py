from functools import wraps


def logged(function):
    @wraps(function)
    def wrapper(*arguments, **keywords):
        wrapper.calls += 1
        result = function(*arguments, **keywords)
        print(function.__name__, "gave", result)
        return result

    wrapper.calls = 0
    return wrapper


def repeated(times):
    return lambda function: lambda *arguments: [function(*arguments) for _ in range(times)]


class Cached:
    def __init__(self, function):
        self.function = function
        self.known = {}

    def __call__(self, number):
        if number not in self.known:
            self.known[number] = self.function(number)
        return self.known[number]


def with_label(cls):
    cls.label = cls.__name__.upper()
    return cls


@with_label
class Adder:
    @logged
    def add(self, left, right=1):
        """Adds."""
        return left + right

    @staticmethod
    @repeated(2)
    @logged
    def shout(word):
        return word + "!"


@Cached
def fibonacci(number):
    return number if number < 2 else fibonacci(number - 1) + fibonacci(number - 2)


Adder().add(1, right=2)
Adder().add("a", "b")
print(Adder.shout("hi"), Adder.add.calls, Adder.add.__name__, Adder.add.__doc__, Adder.label, fibonacci(60))
