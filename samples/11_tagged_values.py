# Tagged values
# A field whose type varies carries the type with it:
# a float is itself, and the rest hide inside a NaN.


class Cell:
    def __init__(self, content):
        self.content = content


number = Cell(1.5)
count = Cell(7)
label = Cell("seven")
empty = Cell(None)
print(number.content)
print(count.content)
print(label.content)
print(empty.content)
