def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__ + ":", error)


def grow_dict():
    table = {1: 1}
    for key in table:
        table[key + 1] = 1


def grow_set():
    members = {1}
    for member in members:
        members.add(member + 1)


attempt(grow_dict)
attempt(grow_set)
attempt(lambda: {}["missing"])
attempt(lambda: {}[(1, 2)])
attempt(lambda: {}.popitem())
attempt(lambda: {[1]: 2})
attempt(lambda: {(1, [2])})
attempt(lambda: dict([(1, 2, 3)]))
attempt(lambda: set().pop())
attempt(lambda: {1}.remove(2))
attempt(lambda: {1} | [2])
