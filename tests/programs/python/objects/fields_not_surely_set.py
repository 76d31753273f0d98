class A:
    def __init__(self): self.setup(); self.z = 1
    def setup(self): self.items = []
class B(A):
    def setup(self): pass
for o in A(), B():
    try: print(o.items, o.z)
    except AttributeError as e: print(e)
class P:
    def __init__(self, a):
        self.a = a
P.__init__ = lambda self: None
try: print(P().a)
except AttributeError as e: print(e)
class E:
    def __init__(self, ok):
        for _ in range(ok): self.v = 5
        try: self.w = 10 // ok
        except ZeroDivisionError: pass
for n in 0, 1: print(hasattr(E(n), "v"), getattr(E(n), "w", None))
class F:
    def __init__(s): s.q = 1
    def drop(s): del s.q
f = F(); f.drop(); print(hasattr(f, "q"))
class G:
    def __init__(s): s.k = s.helper()
    def helper(s): return getattr(s, "k", "early")
print(G().k)
class H:
    x = "cls"
    def __init__(s): print(s.x); s.x = 2; print(s.x)
H()
def shadow():
    class X: pass
    return X()
print(type(shadow()).__qualname__)
print = lambda *a: None
print("hidden")
