# flags: --brief
class Animal:
    pass

class Dog(Animal):
    pass

def is_dog(animal):
    return isinstance(animal, Dog)

print(is_dog(Animal()))
print(is_dog(Dog()))
