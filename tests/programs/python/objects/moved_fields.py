class A:
    def __init__(self): self.a = 1; super().__init__()
    def ga(self): return self.a
class B:
    def __init__(self): self.b = 2.5; self.c = "c"; super().__init__()
    def gb(self): return self.b
    @property
    def pc(self): return self.c
    def gen(self): yield self.b
    def clo(self): return lambda: self.c
class C(A, B): pass
class D(B, A): pass
class E(C):
    def __init__(self): self.e = 0; super().__init__()
for o in (B(), C(), D(), E()):
    o.b += 1
    m = o.gb
    print(o.gb(), o.pc, list(o.gen()), o.clo()(), m(), B.gb(o), o.ga() if isinstance(o, A) else "")
