# flags: --brief
class Cat:
    pass

def make(kind):
    return kind()

print(type(make(Cat)).__name__)
