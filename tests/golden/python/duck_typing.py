# flags: --brief
class Duck:
    def legs(self):
        return 2

class Table:
    def legs(self):
        return 4

def count(thing):
    return thing.legs()

print(count(Duck()))
print(count(Table()))
