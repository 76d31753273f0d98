# Ints give the same results in integer registers: signs of // and %, and values near the limit.

class Holder:
    def __init__(self, value):
        self.value = value


def by_constants(n):
    return n // 8, n % 8, n // 7, n % 7, n // -7, n % -7, n // 1, n % 1, abs(n), -n


def by_variable(n, d):
    return n // d, n % d


def product(a, b):
    return a * b


def countdown(n):
    steps = 0
    while n > -20:
        n -= 7
        steps += n % 4 + n // 3
    return steps


def halving(n):
    seen = 0
    for _ in range(6):
        seen += n % 5
        n = n // 2 - 3
    return seen


for n in [0, 1, -1, 7, -7, 8, -8, 55, -55, 9007199254740991, -9007199254740991]:
    print(by_constants(n), by_variable(n, 3), by_variable(n, -3), by_variable(n, 2**40))
print(product(94906265, 94906265), product(2**40, -4096), product(0, 2**52), product(-1, 0))
print(countdown(10), halving(40))
holder = Holder(0)
holder.value = holder.value * -3
print(holder.value, holder.value * 1.0)
for wide in [2**49 - 1, 2**49, -2**49, -2**49 - 1]:
    print([wide, "mixed"][0], (wide, 0.5))
