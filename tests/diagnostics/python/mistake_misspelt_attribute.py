class Dog:
    def __init__(self):
        self.tricks = 3

print(Dog().trikcs)
