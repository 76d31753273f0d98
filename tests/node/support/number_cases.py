"""Usage: number_cases.py COUNT. Prints seeded cases as JSON, with CPython's answers."""

import ctypes
import json
import math
import random
import struct
import sys
from decimal import Decimal, getcontext

getcontext().prec = 1200
COUNT = int(sys.argv[1])
EDGES = [0.0, -0.0, 1.0, -1.0, 0.5, 2.0, -2.0, 3.0, -3.0, 10.0, 23.0, 0.1, 2.5, 1e15, 1e16, 1e22, 1e23, 1e-4,
         1e-5, 5e-324, 2.2250738585072014e-308, 2.225073858507201e-308, 1.7976931348623157e308, 2.0**53,
         999.9995, 709.9, -745.0, math.pi, math.pi / 2, math.inf, -math.inf, math.nan]
libm = ctypes.CDLL("libm.so.6")
rng = random.Random(1)


def any_bits():
    return struct.unpack("d", rng.randbytes(8))[0]


def everyday():
    return round(rng.uniform(-1, 1) * 10 ** rng.randint(-3, 8), rng.randint(0, 18))


def numbers():
    return EDGES + [rng.choice([any_bits, everyday, everyday])() for _ in range(COUNT)]


def finite():
    return [x for x in numbers() if math.isfinite(x)]


def text_cases():
    for x in numbers() + [2.0**n for n in range(-1074, 1024)] + [float(f"1e{n}") for n in range(-323, 309)]:
        yield "float_to_string", [x], repr(x)
    for x in numbers() + [n / 16 for n in range(200)]:
        decimals = rng.choice([0, 1, 2, 3, 6, 17, 25, 400, 1100])
        yield "format_fixed", [x, decimals], "%.*f" % (decimals, x)
        yield "format_exponent", [x, decimals], "%.*e" % (decimals, x)
    for x in finite() + [n * 12.5 for n in range(200)]:
        decimals = rng.choice([rng.randint(-4, 6), rng.randint(-330, 330)])
        if abs(x) < 1e307:
            yield "round_decimal", [x, decimals], round(x, decimals)


def parse_cases():
    for x in finite():
        halfway = (Decimal(x) + Decimal(math.nextafter(x, 0))) / 2
        nudged = format(halfway, ".900e").replace("0e", "1e")
        for text in repr(x), str(halfway), nudged, "%.*e" % (rng.randint(0, 25), x):
            yield "parse_float", [text], float(text)
    many_zeros = "0." + "0" * 900 + "1e901"
    for text in ".5", "5.", "+1E+2", "-0", "1e999999999999", "1e-999999999999", "0e999", many_zeros:
        yield "parse_float", [text], float(text)
    for text in "", ".", "-", "e5", "1e", "1e+", "1.2.3", " 1", "1_0", "inf", "--1":
        yield "parse_float", [text], math.nan


def in_c(name, *arguments):
    function = getattr(libm, name)
    function.restype = ctypes.c_double
    return function(*(ctypes.c_double(x) if isinstance(x, float) else x for x in arguments))


def math_cases():
    for name in ("exp expm1 log log2 log10 log1p cbrt sin cos tan asin acos atan "
                 "sinh cosh tanh asinh acosh atanh").split():
        for x in numbers() + [rng.uniform(-1, 1) * rng.choice([1, 4, 50]) for _ in range(COUNT)]:
            yield "math_" + name, [x], in_c(name, x)
    for name in "pow", "atan2", "hypot", "fmod":
        pairs = [(x, y) for x in EDGES for y in EDGES] + list(zip(numbers(), reversed(numbers())))
        pairs += [(rng.uniform(0, 20), rng.uniform(-200, 200)) for _ in range(COUNT)]
        pairs += [(everyday(), float(rng.randint(-45, 45))) for _ in range(COUNT)]
        for x, y in pairs:
            yield "math_" + name, [x, y], in_c(name, x, y)
    for x in numbers():
        exponent = rng.choice([rng.randint(-2200, 2200), -2**31, 2**31 - 1])
        yield "math_ldexp", [x, exponent], in_c("ldexp", x, exponent)
        yield "math_exponent", [x], math.frexp(x)[1]


def whole_cases():
    for _ in range(COUNT):
        left, right = (rng.choice([-1, 1]) * rng.getrandbits(rng.choice([2, 8, 30, 53])) for _ in range(2))
        yield "int_to_string", [left], str(left)
        if right:
            yield "floor_divide", [left, right], left // right
            yield "floor_modulo", [left, right], left % right


def hash_cases():
    usable = [x for x in numbers() if x == x]
    for x in usable:
        items = rng.sample(usable, rng.randint(0, 4))
        yield "hash", [x], str(hash(x))
        yield "hash_tuple", items, str(hash(tuple(items)))
        yield "hash_frozenset", list(set(items)), str(hash(frozenset(items)))


def encode(value):
    """JSON has no infinity or NaN, so a number travels as text in a list."""
    return value if isinstance(value, str) else [repr(value).replace("inf", "Infinity")]


table = {}
for cases in text_cases, parse_cases, math_cases, whole_cases, hash_cases:
    for name, arguments, expected in cases():
        table.setdefault(name, []).append([encode(value) for value in [expected, *arguments]])
json.dump(table, sys.stdout)
