class Point:
    x = 1.5
    tags = {"kind": "dot", 0: "zero"}


width, name = 7, "é"
print(f"{Point.x:{width}.{2}f}|{name!r}|{name!a:>8}|{width=}|{width + 1 = :03}|{{}}|{'in' + f'{width}'}" f"" "!")
print("{} {!r} {:>{}}".format(1, "a", "b", 4), "{1}{0}{1}{{{0}}}".format("x", "y"))
print("{p.x:.2f} {p.tags[kind]} {p.tags[0]} {0[1]}".format([5, 6], p=Point), "plain".format(1))
attempts = [
    lambda: "{} {}".format(1),
    lambda: "{a}".format(b=1),
    lambda: "{} {0}".format(1),
    lambda: "}".format(),
]
for attempt in attempts:
    try:
        attempt()
    except (IndexError, KeyError, ValueError) as error:
        print(type(error).__name__, error)
