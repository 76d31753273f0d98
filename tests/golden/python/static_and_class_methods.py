# flags: --brief
class Unit:
    scale = 2.0

    @staticmethod
    def half(x):
        return x * 0.5

    @classmethod
    def scaled(cls, x):
        return x * cls.scale

print(Unit.scaled(Unit.half(3.0)))
