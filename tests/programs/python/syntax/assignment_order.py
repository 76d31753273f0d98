def note(label, value):
    print(label, end=" ")
    return value


class Box:
    pass


box, items = Box(), [0, 0, 0]
note("object", box).size = note("value", 1)
note("list", items)[note("index", 0)] = note("value", 2)
note("first", box).a = note("second", items)[1] = note("value", 3)
note("left", box).a, note("right", box).b = note("one", 4), note("two", 5)
note("list", items)[note("index", 2)] += note("step", 6)
print({note("key", 1): note("value", 2), note("key", 3): note("value", 4)})
print(dict(a=note("keyword", 1), *note("star", [])))
index = 0
index, items[index] = 1, "after"
items[index], index = "before", 2
print(items, vars(box))


def rebind():
    global box
    box = Box()
    return "new box"


old = box
box.label = rebind()
print(vars(box), hasattr(old, "label"))
