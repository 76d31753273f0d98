# flags: --brief
class Maths:
    def half(self, x):
        return x * 0.5

print(Maths().half(3.0))
