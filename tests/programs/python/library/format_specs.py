for spec in ["", "8", "<8", "*^9", "+", " d", "08", "=+8", ",", "012,", "#x", "#010b", "_b", "#o", "X", ".2f", "e"]:
    print(repr(spec), format(1234, spec), format(-7, spec), sep="|")
for spec in ["", "10", ".3", ".0f", "#.0f", "+.2f", "010.2f", ",.1f", "e", ".2E", "g", ".10g", "#g", ".1%", "z.1f"]:
    print(repr(spec), *[format(x, spec) for x in (1234.5, -0.04, 1e16, 100.0, float("inf"))], sep="|")
for spec in ["", "6", ">6", "é^7", ".2", "6.1s"]:
    print(repr(spec), format("añb", spec), "", sep="|")
width = 7
print(f"{3.14159:{width}.{2}f}|{True}|{True:>5}|{None!s:>6}|{'x'!r:^5}|{65:c}|{2.675:.2f}|{0.5:.0f}")
