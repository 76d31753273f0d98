from abc import ABC, abstractmethod
class S(ABC):
    n = 0
    def __init_subclass__(cls, tag=None, **kw): super().__init_subclass__(**kw); cls.tag = tag; S.n += 1
    @abstractmethod
    def area(self): ...
    def __lt__(s, o): return s.area() < o.area()
    def __repr__(s): return f"{type(s).__name__}({s.area():.1f})"
    @classmethod
    def unit(cls): return cls(1)
class C(S, tag="c"):
    def __init__(s, r): s.r = r
    def area(s): return 3.14 * s.r ** 2
class Q(S):
    def __init__(s, a): s.a = a
    def area(s, k=1): return s.a * s.a * k
class R(Q):
    def area(s): return 7
xs = [c.unit() for c in (C, Q, R)] + [Q(3)]
print(sorted(xs), [x.area() for x in xs], [x.tag for x in xs], S.n, {x.__class__: 1 for x in xs})
try: S()
except TypeError as e: print(e)
for x in xs:
    try: print(x.area(2))
    except TypeError as e: print(e)
ops = {"+": lambda a, b: a + b, "max": max, "q": Q, "m": xs[1].area}
print(ops["+"](1, 2), ops["+"]("a", "b"), ops["max"](1, 2.5), ops["q"](2), ops["m"](k=5))
