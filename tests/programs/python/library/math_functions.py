def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


import math

print(math.sqrt(2), math.pi, math.e, math.exp(1), math.log(10), math.log(8, 2), math.log10(1000), math.log2(10))
print(math.sin(1), math.cos(math.pi), math.tan(0.5), math.atan2(1, -1), math.asin(0.5), math.pow(2, 0.3))
print(math.floor(-2.5), math.ceil(-0.5), math.trunc(2.9), math.fabs(-2), math.copysign(3, -0.0), math.fmod(-7, 3))
print(math.hypot(3, 4), math.hypot(1, 2, 3), math.dist((0, 0), (1, 1)), math.degrees(1), math.radians(90))
print(math.gcd(12, -18), math.lcm(4, 6), math.factorial(18), math.comb(52, 26), math.perm(5, 2), math.isqrt(99))
print(math.fsum([0.1] * 10), math.prod([2, 3.5]), math.modf(-1.5), math.frexp(10), math.remainder(7, 2))
print(math.isclose(0.1 + 0.2, 0.3), math.isnan(math.nan), math.isinf(-math.inf), math.isfinite(1))
attempt(lambda: math.sqrt(-1))
attempt(lambda: math.log(0))
attempt(lambda: math.exp(1000))
attempt(lambda: math.sin(math.inf))
attempt(lambda: math.sqrt("4"))
attempt(lambda: math.factorial(-1))
for number in [0.0, 1.0, -2.0, 0.1, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308, math.inf]:
    print(number.hex(), math.ulp(number), math.nextafter(number, math.inf), math.nextafter(number, -math.inf))
