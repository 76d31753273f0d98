xs = list(range(8))
print(xs[2:5], xs[:-6], xs[-3:], xs[::3], xs[::-1], xs[6:1:-2], xs[5:2], xs[-99:99])
xs[1:3] = "abc"
print(xs)
xs[1:5] = []
xs[len(xs):] = xs
print(xs)
xs[::2] = [None] * 5
del xs[1::4]
del xs[0]
print(xs)
del xs[::-3]
print(xs)
print((1, 2, 3, 4)[1:], (1, 2, 3)[::-1], "héllo wörld"[1:9:2], "abc"[::-1], "abc"[5:])
print(range(0, 20, 3)[1:5:2], range(5)[::-1], range(5)[-1])
part = slice(1, None, -1)
print(part, part.start, part.indices(4), slice(3) == slice(None, 3))
