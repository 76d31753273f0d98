class A:
    def __init__(self):
        self.x = 1
        self.y = 2
class B:
    def __init__(self):
        self.y = 20
        self.x = 10
class C(B, A):
    pass
C()
for o in [A(), B()]:
    print(o.x)
o = B()
def show():
    print(o.y)
show()
o = A()
show()
