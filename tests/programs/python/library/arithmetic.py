def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


print(divmod(-7, 2), divmod(7.5, -2), 7 // -2, -7 % 3, -7.5 // 2, 6.0 % -3, 1 / 4)
print(2 ** 10, (-3) ** 3, 2 ** -2, 4 ** 0.5, 0 ** 0, pow(3, 200, 1000000007), pow(3, -1, 7), pow(7, 99, 2 ** 52 + 1))
print(1 << 40, -9 >> 1, 5 >> 70, 6 & -3, 6 | 9, 6 ^ 3, ~5, True & False, True + True)
print(round(2.5), round(3.5), round(-0.5), round(2.675, 2), round(1250, -2), round(7, 1), round(1234.5, -2))
print(abs(-3), abs(-0.0), abs(True), bin(-5), oct(64), hex(255), (255).bit_length(), (7).bit_count())
print((2.0).is_integer(), (0.75).as_integer_ratio(), (5).__add__(2), (5).__add__(2.0), sum([0.5, 1], 2))
attempt(lambda: 1 / 0)
attempt(lambda: 1 // 0)
attempt(lambda: 1 % 0)
attempt(lambda: 1.0 / 0)
attempt(lambda: 1.0 % 0)
attempt(lambda: 0 ** -1)
attempt(lambda: 10.0 ** 400)
attempt(lambda: 1 << -1)
attempt(lambda: abs("a"))
