class Duck:
    """Says quack."""

    def speak(self):
        return "quack"


class Robot:
    def __init__(self):
        self.charge = 3

    def speak(self, volume=1):
        return "beep" * volume


class Rock:
    pass


for thing in [Duck(), Robot(), Rock(), 5, None]:
    try:
        print(type(thing).__name__, thing.speak())
    except AttributeError as error:
        print(error)

makers = {"duck": Duck, "robot": Robot}
print([makers[key]().speak() for key in makers])
speak = Robot().speak
unbound = Robot.speak
print(speak(2), unbound(Robot(), volume=3), speak.__name__, speak.__self__.charge)
duck = Duck()
print(type(duck), duck.__class__ is Duck, type(duck) == Robot, Duck.__doc__, Rock.__doc__, duck.__doc__)
print(duck.speak == duck.speak, duck.speak == Duck().speak, Duck.speak.__qualname__, Duck.__module__)
print(callable(Duck), callable(duck), callable(speak), type(Duck), type(type))
