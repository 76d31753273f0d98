x = None
for i in range(4):
    x = (i, x)
print(x)
y = []
for i in range(3):
    y = [y, i]
print(y)
def depth(t): return 0 if not isinstance(t, list) else 1 + max([depth(c) for c in t], default=0)
print(depth(y))
d = {}
cur = d
for w in "abc": cur = cur.setdefault(w, {})
print(d)
it = iter(range(3))
for _ in range(3): it = map(lambda v: v + 1, it)
print(list(it))
import itertools
c = [0]
for k in range(3): c = itertools.chain(c, [k])
print(list(c))
def flatten(v):
    for e in v:
        if isinstance(e, (list, tuple)): yield from flatten(e)
        else: yield e
print(list(flatten([1, [2, (3, [4.0, "x"])], None])))
z = [1, 2]
for _ in range(2): z = list(zip(z, z))
print(z)
import copy
w = copy.deepcopy({"a": [y, x], "b": d}); print(w)
