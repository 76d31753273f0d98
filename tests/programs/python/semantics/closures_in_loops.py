fs = [lambda: i for i in range(3)]
print([f() for f in fs])
gs = []
for j in range(3):
    def g(k=j): return k + j
    gs.append(g)
print([g() for g in gs])
def counter():
    c = 0
    def a():
        nonlocal c; c += 1; return c
    def r():
        nonlocal c; c = "reset"
    return a, r
a, r = counter(); a2, _ = counter()
print(a(), a(), a2()); r()
try: a()
except TypeError as e: print(e)
def acc(x, into=[]):
    into.append(x); return into
acc(1); print(acc("a"))
def rec(n):
    def inner(): return n
    return inner if n == 0 else (lambda: inner() + rec(n - 1)())
print(rec(3)())
