# Recursive virtual calls: an expression tree is evaluated over and over.

class Expression:
    def evaluate(self, x):
        raise NotImplementedError


class Number(Expression):
    def __init__(self, value):
        self.value = value

    def evaluate(self, x):
        return self.value


class Variable(Expression):
    def evaluate(self, x):
        return x


class Operation(Expression):
    def __init__(self, left, right):
        self.left = left
        self.right = right


class Sum(Operation):
    def evaluate(self, x):
        return self.left.evaluate(x) + self.right.evaluate(x)


class Product(Operation):
    def evaluate(self, x):
        return self.left.evaluate(x) * self.right.evaluate(x) % 10007


def build(depth, seed):
    if depth == 0:
        return Variable() if seed % 2 == 0 else Number(seed % 9 + 1)
    left = build(depth - 1, seed * 2 + 1)
    right = build(depth - 1, seed * 3 + 2)
    return Product(left, right) if seed % 3 == 0 else Sum(left, right)


def run():
    tree = build(8, 1)
    checksum = 0
    for x in range(25000):
        checksum += tree.evaluate(x % 100)
    return checksum


print(run())
