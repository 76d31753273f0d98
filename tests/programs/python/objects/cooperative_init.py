class Named:
    def __init__(self, name, **rest):
        super().__init__(**rest)
        self.name = name


class Aged:
    def __init__(self, age=0, **rest):
        super().__init__(**rest)
        self.age = age

    def birthday(self):
        self.age += 1


class Pupil(Named, Aged):
    def __init__(self, school, **rest):
        super().__init__(**rest)
        self.school = school


class Tree(Aged, Named):
    pass


things = [Pupil(school="Hill", name="Ada", age=9), Tree(name="Oak"), Aged(70)]
for thing in things:
    thing.birthday()
    print(vars(thing))
try:
    Pupil(school="Hill", name="Bo", height=2)
except TypeError as error:
    print(error)
