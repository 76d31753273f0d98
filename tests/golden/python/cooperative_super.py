# flags: --brief
class Top:
    def rank(self):
        return 1.0

class Left(Top):
    def rank(self):
        return super().rank() + 10.0

class Right(Top):
    def rank(self):
        return super().rank() + 100.0

class Bottom(Left, Right):
    pass

print(Left().rank())
print(Bottom().rank())
