class Report:
    def __init__(self, title, /, width=10, *sections, bold=False, **extras):
        print(title, width, sections, bold, extras)


Report("a")
Report("b", 5, "x", "y", bold=True, colour="red", title="not the title")
Report(*["c", 6], *("z",), **{"bold": 1}, size=2)


def scale(value, factor=2, *, offset):
    return value * factor + offset


print(scale(offset=1, value=3), scale(3, 4, offset=0.5))
attempts = [
    lambda: scale(),
    lambda: scale(1),
    lambda: scale(1, 2, 3),
    lambda: scale(1, value=2, offset=0),
    lambda: scale(1, offset=0, shift=1),
    lambda: scale(*[1, 2, 3], offset=0),
    lambda: Report(),
]
for attempt in attempts:
    try:
        attempt()
    except TypeError as error:
        print(error)


class Forgetful:
    def greet():
        return "hello"


try:
    Forgetful().greet()
except TypeError as error:
    print(error)
try:
    Forgetful(1)
except TypeError as error:
    print(error)
print(Forgetful.greet())
