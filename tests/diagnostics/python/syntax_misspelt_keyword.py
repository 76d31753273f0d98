def a():
    whlie True:
        pass
def b():
    if 1:
        pass
    Else:
        pass
class C:
    area(self):
        pass
