xs = [3, 1, 2]
xs.append(5)
xs.insert(0, 9)
xs.insert(-1, 7)
xs.insert(100, 4)
print(xs, len(xs), xs[0], xs[-1], xs[True])
print(xs.pop(), xs.pop(0), xs.pop(-2), xs)
xs.extend(xs)
xs += range(2)
print(xs, xs.count(1), xs.index(2), xs.index(2, 3), 5 in xs, 6 in xs)
xs.remove(1)
xs.reverse()
print(xs, list(reversed(xs)))
copy = xs.copy()
xs.clear()
print(xs, copy, [0] * 3, 2 * [1, "a"], [1] * -1, [1] + [2.5])
print([1, 2] < [1, 3], [1, 2] < [1], [2] >= [1, 9], [1, 2] == [1, 2.0], [] != [], [1] == (1,))

rows = [[0] * 2] * 2
rows[0][0] = 1
print(rows)

growing = [1]
for item in growing:
    if item < 5:
        growing.append(item + 1)
print(growing)
