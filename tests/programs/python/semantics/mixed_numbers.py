def half(x): return x / 2 if x % 2 else x // 2
vals = [half(i) for i in range(5)]
print(vals, sum(vals), max(vals), -vals[1], -vals[2], abs(vals[1]), vals[0] == 0.0)
t = 0
for v in [1, 2.5, True]: t += v
print(t, True + True, True & False, True | 2, -True, ~True, 7 // -2, 7 % -2, 2 ** -1, 2 ** 10, (-8) ** 2, 0 * -1, -0.0, 1e16, 5 - 5)
b = 3 > 2
print(b + 1, b * 2.0, b is True, +b, [10, 20][b], 1 == 1.0, 1 is not None)
big = 2 ** 52
mixed = [big, "s", big + 1]
print(mixed, mixed[0] + 1, mixed[0] == big, {big: 1}[mixed[0]], mixed[0] is mixed[0])
n = float("nan")
print(n == n, n != n, not n < 1, [n] == [n], n in [n])
