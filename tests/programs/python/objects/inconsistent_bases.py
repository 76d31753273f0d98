class Animal:
    pass


class Dog(Animal):
    pass


try:
    class Puzzle(Animal, Dog):
        pass
except TypeError as error:
    print(error)
try:
    class Twice(Dog, Dog):
        pass
except TypeError as error:
    print(error)
