def classify(value):
    match value:
        case None | True:
            return "a singleton"
        case 0 | -1 | 2.5 | "zero":
            return "a literal"
        case []:
            return "empty"
        case [("pair", a, b)]:
            return f"nested {a} {b}"
        case [first, *_, last] if first == last:
            return "round trip"
        case (first, *rest):
            return f"{first} then {rest}"
        case {"kind": "move", "to": [x, y], **others}:
            return f"move {x} {y} {others}"
        case {}:
            return "a mapping"
        case other:
            return f"just {other!r}"


values = [None, True, 1, False, -1, "zero", "text", (), [("pair", 1, "b")], [1, 2, 1], (1, 2, 3), range(1)]
for value in values + [{"kind": "move", "to": (1, 2), "fast": True}, {"kind": "stop"}]:
    print(classify(value))
kept = "untouched"
match [1, 2]:
    case [kept, 3]:
        pass
    case [bound, 2] if bound > 1:
        pass
print(kept, bound)
