class Dog:
    def bark(self):
        print("woof")

    def greet(self):
        bark()

Dog().greet()
