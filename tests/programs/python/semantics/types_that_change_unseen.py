def f(x):
    while x is not None:
        y = x
        x = None if isinstance(x, str) else str(x)
    return y
print(f(3))
def g(v):
    if isinstance(v, int):
        def h():
            nonlocal v; v = "s"
        h()
        return v + v
print(g(1))
k = 1
def chg():
    global k; k = [k]
if isinstance(k, int):
    chg(); print(k)
def gen():
    yield z
    yield z
z = 1; it = gen(); print(next(it)); z = "two"; print(next(it))
class M:
    def __enter__(s): return s
    def __exit__(s, *a): print(a[0]); return True
w = 0
with M():
    w = 1.5
    int("x")
    w = "never"
print(w)
r = None
for i in range(3):
    try:
        r = i if i else "zero"
        if i == 1: raise KeyError
    except KeyError: print("k", r)
    else: print("ok", r)
t = 0
for v in (1, "a", 2.0):
    t = v
    if t == "a": break
else: t = None
print(t)
