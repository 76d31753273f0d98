class A:
    kind = "a"
    def __init__(self, **kw):
        for k, v in kw.items(): setattr(self, k, v)
        self.z = 0
    def total(self): return self.z + getattr(self, "n", 0)
class B(A):
    def __init__(self): super().__init__(n=4); self.m = [1]
class Plain:
    def __init__(self): self.z = 5
for o in (A(p=1, q="s"), B(), Plain()):
    o.z += 1
    print(o.z, vars(o) if not isinstance(o, Plain) else "")
print(B().total(), A(kind="x").kind, A().kind)
class Borg:
    _shared = {}
    def __init__(self): self.__dict__ = self._shared
b1, b2 = Borg(), Borg()
b1.v = 3
print(b2.v, b1 is b2)
