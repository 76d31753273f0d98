# The arithmetic that is more than one instruction, and the built-in functions on numbers.


def abs(number, /):
    if type(number) is int or type(number) is float:
        return _absolute(number)
    if not _has(number, "__abs__"):
        raise TypeError("bad operand type for abs(): '" + _type_name(number) + "'")
    return _special(number, "__abs__")


_magnitude = abs  # for modules that define an abs of their own


def round(number, ndigits=None):
    if not _has(number, "__round__"):
        raise TypeError("type " + _type_name(number) + " doesn't define __round__ method")
    if ndigits is None:
        return _special(number, "__round__")
    return _special(number, "__round__", ndigits)


def divmod(left, right, /):
    if _has(left, "__divmod__"):
        result = _special(left, "__divmod__", right)
        if result is not NotImplemented:
            return result
    if _has(right, "__rdivmod__"):
        reflected = _special(right, "__rdivmod__", left)
        if reflected is not NotImplemented:
            return reflected
    raise TypeError(
        f"unsupported operand type(s) for divmod(): '{_type_name(left)}' and '{_type_name(right)}'")


def pow(base, exp, mod=None):
    if mod is None:
        return base ** exp
    if _has(base, "__pow__"):
        result = _special(base, "__pow__", exp, mod)
        if result is not NotImplemented:
            return result
    if isinstance(exp, float) or isinstance(mod, float):
        raise TypeError("pow() 3rd argument not allowed unless all arguments are integers")
    raise TypeError("unsupported operand type(s) for ** or pow(): "
                    f"'{_type_name(base)}', '{_type_name(exp)}', '{_type_name(mod)}'")


def bin(number, /):
    return _with_prefix(_index(number), "0b", 2)


def oct(number, /):
    return _with_prefix(_index(number), "0o", 8)


def hex(number, /):
    return _with_prefix(_index(number), "0x", 16)


def _with_prefix(number, prefix, base):
    return ("-" if number < 0 else "") + prefix + _u64_to_base(_absolute(number), base)


@_checks_overflow
def _check_int(number):
    if _absolute(number) >= 9007199254740992.0:
        raise OverflowError("int too large: the limit is 2**53 - 1")
    return number


def _is_finite(number):
    return _absolute(number) < _INFINITY


# The int that equals a float with no fraction.
def _whole(number):
    if _absolute(number) < _INT_LIMIT:
        return _to_int(number + 0.0)  # the sum turns -0.0 into 0.0
    if number != number:
        raise ValueError("cannot convert float NaN to integer")
    if not _is_finite(number):
        raise OverflowError("cannot convert float infinity to integer")
    raise OverflowError("int too large: the limit is 2**53 - 1")


# Beyond these bounds rounding changes nothing, or everything.
def _decimal_places(digits):
    places = _index(digits)
    return 400 if places > 400 else -400 if places < -400 else places


def _shift_count(count):
    if count < 0:
        raise ValueError("negative shift count")
    return count if count < 64 else 64


# The exponent is not negative.
def _int_power(base, exponent):
    result = 1
    while True:
        if exponent & 1:
            result *= base
        exponent = _floor_divide(exponent, 2)
        if exponent == 0:
            return result
        base *= base


def _modular_power(base, exponent, modulus):
    if modulus == 0:
        raise ValueError("pow() 3rd argument cannot be 0")
    size = _absolute(modulus)
    base %= size
    if exponent < 0:
        base = _modular_inverse(base, size)
        exponent = -exponent
    result = 1 % size
    while exponent > 0:
        if exponent & 1:
            result = _modular_product(result, base, size)
        base = _modular_product(base, base, size)
        exponent //= 2
    return result % modulus


# Doubles and adds where the plain product would not fit in an int.
def _modular_product(left, right, modulus):
    if _to_float(left) * right < _INT_LIMIT:
        return left * right % modulus
    half = _modular_product(left, right // 2, modulus)
    result = (half - modulus + half) % modulus
    return (result - modulus + left) % modulus if right & 1 else result


def _modular_inverse(number, modulus):
    factor = 1
    next_factor = 0
    remainder = modulus
    while remainder != 0:
        factor, next_factor = next_factor, factor - number // remainder * next_factor
        number, remainder = remainder, number % remainder
    if number != 1:
        raise ValueError("base is not invertible for the given modulus")
    return factor % modulus


def _float_remainder(left, right):
    remainder = _math_fmod(left, right)
    if remainder == 0:
        return _copy_sign(0.0, right)
    return remainder + right if (remainder < 0) != (right < 0) else remainder


def _float_quotient(left, right):
    remainder = _math_fmod(left, right)
    quotient = _divide(left - remainder, right)
    if remainder != 0 and (remainder < 0) != (right < 0):
        quotient -= 1
    if quotient == 0:
        return _copy_sign(0.0, _divide(left, right))
    whole = _floor(quotient)
    return whole + 1 if quotient - whole > 0.5 else whole


def _float_power(base, exponent):
    result = _math_pow(base, exponent)
    if _is_finite(result) or not _is_finite(base) or not _is_finite(exponent):
        return result
    if base == 0:
        raise ZeroDivisionError("0.0 cannot be raised to a negative power")
    if result != result:
        _fail("NotSupportedError",
              "a negative number to a fractional power is complex, which is not supported")
    raise OverflowError(34, "Numerical result out of range")
