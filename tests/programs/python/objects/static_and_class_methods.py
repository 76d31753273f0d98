class Date:
    separator = "-"

    def __init__(self, day, month):
        self.day, self.month = day, month

    @classmethod
    def parse(cls, text):
        day, month = text.split(cls.separator)
        return cls(int(day), int(month))

    @staticmethod
    def is_month(number):
        return 1 <= number <= 12

    def twice(number):
        return number * 2

    twice = staticmethod(twice)

    @staticmethod
    def first():
        return 1

    start = first()

    def kind(cls):
        return cls.__name__

    kind = classmethod(kind)


class Dotted(Date):
    separator = "."

    @classmethod
    def parse(cls, text):
        return super().parse(text.strip())


for date in (Date.parse("3-4"), Dotted.parse(" 5.13 "), Dotted(1, 1).parse("7.8")):
    print(date.kind(), date.day, date.is_month(date.month), date.twice(date.day))
maker = Dotted.parse
print(maker("1.2").month, Date.twice(4), Date.start, Dotted.first(), Dotted.kind())
