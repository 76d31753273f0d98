# Functions of ints.


def _common_divisor(left, right):
    while right != 0:
        left, right = right, left % right
    return _absolute(left)


def gcd(*integers):
    result = 0
    for integer in integers:
        result = _common_divisor(result, _index(integer))
    return result


def lcm(*integers):
    result = 1
    for integer in integers:
        size = _absolute(_index(integer))
        result = 0 if size == 0 else result // _common_divisor(result, size) * size
    return result


def isqrt(n, /):
    number = _index(n)
    if number < 0:
        raise ValueError("isqrt() argument must be nonnegative")
    root = _to_int(_floor(_square_root(_to_float(number))))
    return root - 1 if root * root > number else root


def factorial(n, /):
    if _index(n) < 0:
        raise ValueError("factorial() not defined for negative values")
    return perm(n, n)


def _size_argument(value, name):
    size = _index(value)
    if size < 0:
        raise ValueError(name + " must be a non-negative integer")
    return size


def perm(n, k=None, /):
    if k is None:
        return factorial(n)
    total = _size_argument(n, "n")
    chosen = _size_argument(k, "k")
    return 0 if chosen > total else prod(range(total - chosen + 1, total + 1))


# Divides before it multiplies, so that no step is larger than the result.
def comb(n, k, /):
    total = _size_argument(n, "n")
    chosen = _size_argument(k, "k")
    if chosen > total:
        return 0
    result = 1
    for step in range(1, min(chosen, total - chosen) + 1):
        shared = _common_divisor(result, step)
        result = result // shared * ((total - step + 1) // (step // shared))
    return result
