class Animal:
    def __init__(self):
        self.legs = 4

class Dog(Animal):
    def __init__(self):
        self.tricks = 0

print(Dog().legs)
