class L(list):
    def __init__(s, *a): super().__init__(a); s._items = "mine"; s._length = -1
    def _grow(s): return "grow"
    def append(s, v): print("app"); super().append(v)
l = L(1, 2); l.append(3); l += [4]; l.extend([5])
print(l, len(l), l._items, l._length, l._grow(), type(l + l), l == [1, 2, 3, 4, 5], vars(l))
class D(dict):
    def __getattr__(s, k):
        try: return s[k]
        except KeyError: raise AttributeError(k)
    def __setattr__(s, k, v): s[k] = v
d = D(a=1); d.b = 2; print(d, d.a, hasattr(d, "c"), getattr(d, "b"))
class I(int):
    def __add__(s, o): return I(int(s) + int(o) + 1)
print(I(1) + 1, 1 + I(1), I(4) // 2, -I(2), [0, 1][I(1)], I(0) or "z", list(range(I(2))), I(3) * 1.5, f"{I(3):03}")
class T(str):
    def up(s): return T(s.upper())
print(T("a").up() + "b", len(T("ab")), T("a") == "a", {T("k"): 1}["k"], "x".join([T("a"), "b"]), T("") or 0)
class A:
    def __init__(s): s.x = 1
    def __getattr__(s, n): return lambda *a: (n, a)
print(A().foo(1), A().x)
def deco(f):
    def w(*a, **k):
        w.calls += 1
        return f(*a, **k)
    w.calls = 0
    return w
@deco
def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
class K:
    @deco
    def m(s, a, b=2): return a * b
print(fib(10), fib.calls, K().m("a"), K().m(b=1.5, a=2), K.m.calls, K().m.calls)
