class E(Exception):
    def __init__(self, code, msg="m"):
        super().__init__(f"{code}:{msg}")
        self.code = code
class F(E):
    def __str__(self): return "F" + str(self.code)
class G(Exception):
    def __init__(self, a, b): self.a = a
for e in (E(1), F(2), G(1, 2), ValueError(), KeyError("k"), StopIteration(3)):
    try: raise e
    except (F, KeyError) as x: print("first", x, repr(x))
    except Exception as x: print(type(x).__name__, x, x.args, getattr(x, "code", None))
try:
    try: 1 / 0
    except ZeroDivisionError: [][0]
except LookupError as e: print(e, type(e.__context__))
