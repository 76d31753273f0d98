# flags: --brief
class Animal:
    def __init__(self, weight):
        self.weight = weight

class Dog(Animal):
    pass

class Puppy(Dog):
    def grow(self):
        self.weight *= 2.0

Puppy(1.5).grow()
