class Section:
    def __init__(self, name, swallows=False):
        self.name = name
        self.swallows = swallows

    def __enter__(self):
        print("enter", self.name)
        return self.name, len(self.name)

    def __exit__(self, kind, error, traceback):
        print("exit", self.name, kind, error, traceback is None)
        return self.swallows


with Section("outer") as pair, Section("inner") as (name, size):
    print(pair, name, size)
with Section("quiet", True):
    raise KeyError("lost")
try:
    with Section("loud"):
        1 / 0
except ZeroDivisionError:
    print("passed on")


def leave_early():
    for index in range(3):
        with Section(f"round {index}"):
            if index == 0:
                continue
            return index


print(leave_early())
try:
    with 5:
        pass
except TypeError as error:
    print(error)
