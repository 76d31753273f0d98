class Dog:
    def __init__(self, name):
        self.name = name

    def greet(self):
        print(name)

Dog("Rex").greet()
