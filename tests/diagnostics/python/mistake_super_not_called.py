class Animal:
    def speak(self):
        print("...")


class Dog(Animal):
    def __init__(self):
        super.__init__(self)


class Cat(Animal):
    def speak(self):
        super.speak()


if input() == "dog":
    Dog()
else:
    Cat().speak()
