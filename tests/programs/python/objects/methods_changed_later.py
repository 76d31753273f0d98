class A:
    def f(self): return "class"
a = A()
print(a.f())
a.f = lambda: "instance"
print(a.f(), A().f())
del a.f
print(a.f())
A.f = lambda self: "replaced"
print(a.f())
def g(self, n): return n * 2
A.g = g
print(a.g(4))
class B(A): pass
B.f = lambda self: "b"
print(B().f(), a.f())
del B.f
print(B().f())
