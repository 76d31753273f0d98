# The operators as functions.


def lt(a, b, /):
    return a < b


def le(a, b, /):
    return a <= b


def eq(a, b, /):
    return a == b


def ne(a, b, /):
    return a != b


def ge(a, b, /):
    return a >= b


def gt(a, b, /):
    return a > b


def is_(a, b, /):
    return a is b


def is_not(a, b, /):
    return a is not b


def add(a, b, /):
    return a + b


def sub(a, b, /):
    return a - b


def mul(a, b, /):
    return a * b


def matmul(a, b, /):
    return a @ b


def truediv(a, b, /):
    return a / b


def floordiv(a, b, /):
    return a // b


def mod(a, b, /):
    return a % b


def pow(a, b, /):
    return a ** b


def lshift(a, b, /):
    return a << b


def rshift(a, b, /):
    return a >> b


def and_(a, b, /):
    return a & b


def or_(a, b, /):
    return a | b


def xor(a, b, /):
    return a ^ b


def iadd(a, b, /):
    a += b
    return a


def isub(a, b, /):
    a -= b
    return a


def imul(a, b, /):
    a *= b
    return a


def itruediv(a, b, /):
    a /= b
    return a


def ifloordiv(a, b, /):
    a //= b
    return a


def imod(a, b, /):
    a %= b
    return a


def ipow(a, b, /):
    a **= b
    return a


def iand(a, b, /):
    a &= b
    return a


def ior(a, b, /):
    a |= b
    return a


def ixor(a, b, /):
    a ^= b
    return a


def ilshift(a, b, /):
    a <<= b
    return a


def irshift(a, b, /):
    a >>= b
    return a


def imatmul(a, b, /):
    a @= b
    return a


def neg(a, /):
    return -a


def pos(a, /):
    return +a


def invert(a, /):
    return ~a


def not_(a, /):
    return not a


def truth(a, /):
    return bool(a)


def index(a, /):
    return _index(a)


def abs(a, /):
    return _magnitude(a)


inv = invert


def concat(a, b, /):
    return _concatenable(a) + b


def iconcat(a, b, /):
    return iadd(_concatenable(a), b)


def _concatenable(value):
    if not _has(value, "__getitem__"):
        raise TypeError("'" + _type_name(value) + "' object can't be concatenated")
    return value


def call(function, /, *arguments, **keywords):
    return function(*arguments, **keywords)


def indexOf(container, item, /):
    for at, candidate in enumerate(container):
        if _same(candidate, item):
            return at
    raise ValueError("sequence.index(x): x not in sequence")


def contains(container, item, /):
    return item in container


def countOf(container, item, /):
    return list(container).count(item)


def getitem(container, key, /):
    return container[key]


def setitem(container, key, value, /):
    container[key] = value


def delitem(container, key, /):
    del container[key]


def itemgetter(first, second=_missing, /, *rest):
    if second is _missing:
        return lambda value: value[first]
    if len(rest) == 0:
        return lambda value: (value[first], value[second])
    return lambda value: tuple([value[key] for key in (first, second, *rest)])


def _follow(value, path):
    head, dot, tail = path.partition(".")
    return _follow(getattr(value, head), tail) if dot else getattr(value, head)


def attrgetter(first, /, *rest):
    if len(rest) == 0:
        return lambda value: _follow(value, first)
    return lambda value: tuple([_follow(value, path) for path in (first, *rest)])


def methodcaller(name, /, *arguments, **keywords):
    return lambda value: getattr(value, name)(*arguments, **keywords)
