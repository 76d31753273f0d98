def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


xs = [1, 2, 3]
attempt(lambda: xs[3])
attempt(lambda: xs[-4])
attempt(lambda: xs["0"])
attempt(lambda: xs[1.0])
attempt(lambda: xs[::0])
attempt(lambda: xs.index(7))
attempt(lambda: xs.remove(7))
attempt(lambda: xs.pop(3))
attempt(lambda: [].pop())
attempt(lambda: xs + (1,))
attempt(lambda: xs * 1.5)
attempt(lambda: xs.__setitem__(slice(None, None, 2), [0]))
attempt(lambda: (1, 2)[2])
attempt(lambda: (1, 2).index(3))
attempt(lambda: "ab"[2])
attempt(lambda: "a" + 1)
attempt(lambda: range(3)[3])
attempt(lambda: range(1, 2, 0))
attempt(lambda: range(1.5))
attempt(lambda: sorted([1, "a"]))
attempt(lambda: max([]))
