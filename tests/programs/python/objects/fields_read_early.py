class Base:
    def __init__(self):
        self.show()
        self.x = 1
    def show(self):
        try: print(self.x)
        except AttributeError as e: print(e)
class D(Base):
    def __init__(self, flag):
        if flag: self.y = 2.5
        super().__init__()
    def show(self):
        print(getattr(self, "y", None), hasattr(self, "x"))
Base(); D(True); D(False)
reg = []
class R:
    def __init__(self, bad):
        reg.append(self)
        if bad: raise ValueError
        self.n = 3
try: R(True)
except ValueError: pass
R(False)
for r in reg: print(getattr(r, "n", "none"))
