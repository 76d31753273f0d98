# Functions of floats. The run time computes them; here their NaNs and infinities become exceptions.

pi = 3.141592653589793
tau = 6.283185307179586
e = 2.718281828459045
inf = _INFINITY
nan = _NAN


# For a function whose only infinities are poles, as the logarithm's is at zero.
def _in_domain(result, x):
    if not _is_finite(result) and (_is_finite(x) or (result != result and x == x)):
        raise ValueError("math domain error")
    return result


def _in_range(result, x):
    if not _is_finite(result) and _is_finite(x):
        raise OverflowError("math range error")
    return result


def sqrt(x, /):
    number = _real(x)
    if number < 0:
        raise ValueError("math domain error")
    return _square_root(number)


def exp(x, /):
    number = _real(x)
    return _in_range(_math_exp(number), number)


def expm1(x, /):
    number = _real(x)
    return _in_range(_math_expm1(number), number)


def sinh(x, /):
    number = _real(x)
    return _in_range(_math_sinh(number), number)


def cosh(x, /):
    number = _real(x)
    return _in_range(_math_cosh(number), number)


def log2(x, /):
    number = _real(x)
    return _in_domain(_math_log2(number), number)


def log10(x, /):
    number = _real(x)
    return _in_domain(_math_log10(number), number)


def log1p(x, /):
    number = _real(x)
    return _in_domain(_math_log1p(number), number)


def sin(x, /):
    number = _real(x)
    return _in_domain(_math_sin(number), number)


def cos(x, /):
    number = _real(x)
    return _in_domain(_math_cos(number), number)


def tan(x, /):
    number = _real(x)
    return _in_domain(_math_tan(number), number)


def asin(x, /):
    number = _real(x)
    return _in_domain(_math_asin(number), number)


def acos(x, /):
    number = _real(x)
    return _in_domain(_math_acos(number), number)


def acosh(x, /):
    number = _real(x)
    return _in_domain(_math_acosh(number), number)


def atanh(x, /):
    number = _real(x)
    return _in_domain(_math_atanh(number), number)


def cbrt(x, /):
    return _math_cbrt(_real(x))


def atan(x, /):
    return _math_atan(_real(x))


def tanh(x, /):
    return _math_tanh(_real(x))


def asinh(x, /):
    return _math_asinh(_real(x))


def exp2(x, /):
    return pow(2.0, x)


def log(x, base=_missing, /):
    number = _real(x)
    result = _in_domain(_math_log(number), number)
    return result if base is _missing else result / log(base)


def pow(x, y, /):
    base = _real(x)
    exponent = _real(y)
    result = _math_pow(base, exponent)
    if _is_finite(result) or not _is_finite(base) or not _is_finite(exponent):
        return result
    if result != result or base == 0:
        raise ValueError("math domain error")
    raise OverflowError("math range error")


def atan2(y, x, /):
    return _math_atan2(_real(y), _real(x))


def degrees(x, /):
    return _real(x) * (180 / pi)


def radians(x, /):
    return _real(x) * (pi / 180)


def fabs(x, /):
    return _absolute(_real(x))


def copysign(x, y, /):
    return _copy_sign(_real(x), _real(y))


def floor(x, /):
    return _special(x, "__floor__") if _has(x, "__floor__") else _whole(_floor(_real(x)))


def ceil(x, /):
    return _special(x, "__ceil__") if _has(x, "__ceil__") else _whole(_ceiling(_real(x)))


def trunc(x, /):
    if not _has(x, "__trunc__"):
        raise TypeError("type " + _type_name(x) + " doesn't define __trunc__ method")
    return _special(x, "__trunc__")


def fmod(x, y, /):
    left = _real(x)
    right = _real(y)
    result = _math_fmod(left, right)
    if result != result and left == left and right == right:
        raise ValueError("math domain error")
    return result


def remainder(x, y, /):
    left = _real(x)
    size = _absolute(_real(y))
    below = _absolute(fmod(left, size))
    above = size - below
    even = _math_fmod(0.5 * (_absolute(left) - below), size) == 0
    return _copy_sign(1.0, left) * (below if below < above or (below == above and even) else -above)


def modf(x, /):
    number = _real(x)
    whole = _truncate(number)
    return (_copy_sign(0.0 if isinf(number) else number - whole, number), whole)


def frexp(x, /):
    number = _real(x)
    exponent = _math_exponent(number)
    return (_math_ldexp(number, -exponent), exponent)


def ldexp(x, i, /):
    if not isinstance(i, int):
        raise TypeError("Expected an int as second argument to ldexp.")
    number = _real(x)
    return _in_range(_math_ldexp(number, max(-4000, min(_to_int(i), 4000))), number)


def isfinite(x, /):
    return _is_finite(_real(x))


def isinf(x, /):
    return _absolute(_real(x)) == inf


def isnan(x, /):
    number = _real(x)
    return number != number


def isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0):
    left = _real(a)
    right = _real(b)
    relative = _real(rel_tol)
    absolute = _real(abs_tol)
    if relative < 0 or absolute < 0:
        raise ValueError("tolerances must be non-negative")
    if left == right or not _is_finite(left) or not _is_finite(right):
        return left == right
    gap = _absolute(left - right)
    return gap <= relative * max(_absolute(left), _absolute(right)) or gap <= absolute


@_unsupported
def gamma(*numbers):
    """math.gamma is not supported"""


@_unsupported
def lgamma(*numbers):
    """math.lgamma is not supported"""


@_unsupported
def erf(*numbers):
    """math.erf is not supported"""


@_unsupported
def erfc(*numbers):
    """math.erfc is not supported"""


def ulp(x, /):
    size = _absolute(_real(x))
    if not _is_finite(size):
        return size
    return max(_math_ldexp(1.0, _math_exponent(size) - 53), 5e-324) if size != 0 else 5e-324


# Just below a power of two the floats lie twice as close.
def nextafter(x, y, /):
    start = _real(x)
    goal = _real(y)
    if start == goal or start != start or goal != goal:
        return goal if start == start else start
    size = _absolute(start)
    if start == 0:
        return _copy_sign(5e-324, goal)
    if (goal > start) == (start > 0):
        return _copy_sign(size + ulp(size), start)
    return _copy_sign(size - ulp(size * 0.9999999999999999) if size < inf else 1.7976931348623157e308, start)
