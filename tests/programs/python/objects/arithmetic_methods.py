class Vector:
    def __init__(self, x):
        self.x = x

    def __repr__(self):
        return f"{type(self).__name__}({self.x})"

    def __add__(self, other):
        return Vector(self.x + other.x) if isinstance(other, Vector) else NotImplemented

    def __radd__(self, other):
        return self if other == 0 else NotImplemented

    def __mul__(self, factor):
        return Vector(self.x * factor)

    __rmul__ = __mul__

    def __isub__(self, other):
        self.x -= other.x
        return self

    def __matmul__(self, other):
        return self.x * other.x

    def __neg__(self):
        return Vector(-self.x)

    def __abs__(self):
        return abs(self.x)

    def __pow__(self, power):
        return Vector(self.x**power)

    def __rtruediv__(self, other):
        return other / self.x


class Favoured(Vector):
    def __radd__(self, other):
        return "the subclass goes first"


a = alias = Vector(2)
print(a + a, 3 * a, a * 0.5, a @ a, -a, abs(-a), a**3, 1 / a, sum([a, a, a]), a + Favoured(1))
a -= Vector(1)
print(a is alias, alias)
a += a
print(a is alias, a, alias)
for attempt in (lambda: a + 1, lambda: 1 + a, lambda: a - a, lambda: ~a, lambda: "s" + a):
    try:
        attempt()
    except TypeError as error:
        print(error)
try:
    a /= 2
except TypeError as error:
    print(error)
