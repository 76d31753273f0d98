class Dog:
    def bark(self):
        print("woof")

rex = Dog
rex.bark()
