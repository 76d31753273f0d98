name = "global"
size = 1


class Shelf:
    before = name
    name = "class"
    size = size + 1
    letters = [name for _ in name[:2]]
    print(before, name, letters, __qualname__, __module__)

    def which(self, default=name):
        return name, default, __class__.__name__

    for index in range(2):
        size += index
    if size > 2:
        def grown(self):
            return True
    del before


print(Shelf().which(), Shelf.size, Shelf.index, size, Shelf().grown(), hasattr(Shelf, "before"))


def build():
    name = "function"
    other = "enclosing"

    class Local:
        seen = name, other
        name = "local class"

        def which(self):
            return name

    return Local.seen, Local().which()


print(build())
