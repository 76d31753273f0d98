def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


for spec in ["d", "+", "=5", ",", "5.", "ab"]:
    attempt(lambda: format("text", spec))
attempt(lambda: format(1, ".2"))
attempt(lambda: format(1.5, "x"))
attempt(lambda: format([1], ">5"))
for template in ["{", "}", "{0}{}", "{2}", "{key}", "{0!x}"]:
    attempt(lambda: template.format(1))
attempt(lambda: "%d" % "1")
attempt(lambda: "%s %s" % (1,))
attempt(lambda: "%s" % (1, 2))
attempt(lambda: "%q" % 1)
attempt(lambda: "a".split(""))
attempt(lambda: "a".index("b"))
attempt(lambda: ",".join(["a", 1]))
attempt(lambda: 1 in "a")
attempt(lambda: ord("ab"))
attempt(lambda: chr(-1))
