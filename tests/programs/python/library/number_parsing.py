def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


for text in ["42", " -7\n", "+1_000", "007", "", "1.5", "1__0", "0x1f", "9007199254740991"]:
    attempt(lambda: int(text))
for text, base in [("ff", 16), ("0XfF", 16), ("-0b101", 0), ("0o17", 0), ("010", 0), ("z", 36), ("2", 2), ("1", 1)]:
    attempt(lambda: int(text, base))
for text in ["1.5", " -2e3 ", ".5", "5.", "1_0.2_5", "-Infinity", "nan", "1e400", "0.1e", "1_", "abc"]:
    attempt(lambda: float(text))
attempt(lambda: (int(-2.9), int(True), float(3), int(), float(), bool("0"), bool([]), str()))
attempt(lambda: int(None))
attempt(lambda: int(float("nan")))
attempt(lambda: int(float("inf")))
