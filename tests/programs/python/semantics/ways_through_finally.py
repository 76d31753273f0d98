def f(n):
    for i in range(3):
        try:
            if i == n: return i
            if i == 1: continue
            print("body", i)
        finally:
            print("fin", i)
    else:
        print("else")
    return "end"
print(f(0), f(2), f(5))
def g():
    try: return 1
    finally: return "two"
print(g())
def h():
    x = 1
    try:
        x = "s"
        raise KeyError(x)
    except KeyError as e:
        print(x, e, e.args)
        try: raise ValueError("v") from e
        except ValueError as v: print(repr(v.__cause__), repr(v.__context__))
h()
def gen():
    try:
        yield 1
        yield 2
    finally:
        print("closed")
for v in gen():
    print(v)
x = gen(); next(x); x.close()
