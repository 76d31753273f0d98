# flags: --brief
class Ruler:
    def __getitem__(self, mark):
        return mark * 0.5

    def __call__(self):
        return 30.0

    def __str__(self):
        return "a ruler"

ruler = Ruler()
print(ruler[4.0] + ruler())
print(ruler)
