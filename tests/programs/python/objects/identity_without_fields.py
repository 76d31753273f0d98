class S:
    def hi(self): return 1
a, b = S(), S()
print(a is b, a == b, a is a, a != b, len({a, b}), [a].index(a), b in [a])
class T: pass
def pick(f): return T() if f else None
print(pick(True) is None, pick(False) is None, bool(pick(True)))
def mk():
    def f(): return 1
    return f
print(mk() is mk(), mk()())
o1, o2 = object(), object()
print(o1 is o2, o1 == o1)
class U: pass
d = {}
d[U()] = 1; d[U()] = 2
print(len(d))
