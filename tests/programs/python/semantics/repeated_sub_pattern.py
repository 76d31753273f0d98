class Span:
    __match_args__ = ("start", "end")

    def __init__(self, start, end):
        self.start = start
        self.end = end


try:
    match Span(1, 2):
        case Span(first, end=5):
            print("to five from", first)
        case Span(first, start=1):
            print("from one")
except TypeError as error:
    print(error)
