class C:
    def __init__(self): self.v = 1
    def bump(self):
        self.v += 1
        return self.v
c = C()
print(c.v, c.bump(), c.v, c.v + c.bump(), [c.v, c.bump(), c.v], (c.v, c.bump()))
g = 1
def inc():
    global g
    g += 1
    return g
print(g, inc(), g + inc(), g)
def outer():
    n = 0
    def f():
        nonlocal n
        n += 1
        return n
    return n, f(), n + f(), n
print(outer())
xs = [1,2,3]
print(xs[0], xs.pop(0), xs[0], len(xs), xs.pop(), len(xs))
class P:
    def __str__(self):
        c.v = 100
        return "p"
print(P(), c.v)
a, b = 1, 2
a, b = b, a + b
t = (a, b)
t, u = t
print(a, b, t, u)
x = 5
print(x, (x := 7), x)
