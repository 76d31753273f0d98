# Sums, products and distances over many numbers.


# The sum so far is held exactly, as floats that do not overlap, from the smallest up.
def fsum(iterable, /):
    parts = []
    unbounded = 0.0
    infinities = 0.0
    for item in iterable:
        number = _real(item)
        if _is_finite(number):
            _add_exactly(parts, number)
        else:
            unbounded += number
            infinities += number if number == number else 0.0
    if infinities != infinities:
        raise ValueError("-inf + inf in fsum")
    return _round_parts(parts) if unbounded == 0 else unbounded


def _add_exactly(parts, number):
    kept = 0
    for part in parts:
        total = number + part
        lost = part - (total - number) if _absolute(number) >= _absolute(part) else number - (total - part)
        if lost != 0:
            parts[kept] = lost
            kept += 1
        number = total
    if not _is_finite(number):
        raise OverflowError("intermediate overflow in fsum")
    while len(parts) > kept:
        parts.pop()
    if number != 0:
        parts.append(number)


def _round_parts(parts):
    total = 0.0
    lost = 0.0
    while parts and lost == 0:
        part = parts.pop()
        lost = part - (total + part - total)
        total += part
    # What looked like a tie is none if more of the same sign follows.
    if parts and (lost < 0) == (parts[-1] < 0) and total + 2 * lost - total == 2 * lost:
        return total + 2 * lost
    return total


def prod(iterable, /, *, start=1):
    product = start
    for item in iterable:
        product = product * item
    return product


def hypot(x=0.0, y=0.0, /, *rest):
    if len(rest) == 0:
        return _math_hypot(_real(x), _real(y))
    return _norm([_real(number) for number in (x, y, *rest)])


def dist(p, q, /):
    start = [_real(number) for number in p]
    end = [_real(number) for number in q]
    if len(start) != len(end):
        raise ValueError("both points must have the same number of dimensions")
    return _norm([start[at] - end[at] for at in range(len(start))])


# Takes the root of the exact sum of squares, then corrects it by what its own square misses.
def _norm(numbers):
    largest = 0.0
    for number in numbers:
        largest = _math_hypot(largest, number)
    if largest == 0 or not _is_finite(largest):
        return largest
    scale = _math_exponent(largest)
    terms = []
    for number in numbers:
        _add_square(terms, _math_ldexp(number, -scale), 1.0)
    root = _square_root(fsum(terms))
    _add_square(terms, root, -1.0)
    return _math_ldexp(root + fsum(terms) / (2 * root), scale)


# The halves of a float have 26 bits each, so their products are exact.
def _add_square(terms, number, sign):
    spread = number * 134217729.0
    high = spread - (spread - number)
    low = number - high
    terms.extend([sign * high * high, sign * 2 * high * low, sign * low * low])
