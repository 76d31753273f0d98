class Singleton(type):
    instances = {}

    def __call__(cls, *arguments, **keywords):
        if cls not in cls.instances:
            cls.instances[cls] = super().__call__(*arguments, **keywords)
        return cls.instances[cls]


class Config(metaclass=Singleton):
    def __init__(self, level):
        self.level = level


class Cache(Config):
    pass


print(Config(1) is Config(2), Config(3).level, Cache(level=4).level, Cache(5) is Config(6))
print(type(Config), type(Cache).__name__, isinstance(Config, Singleton), isinstance(Config(0), Singleton))


class Described(type):
    def __repr__(cls):
        return f"the class {cls.__name__}"

    def __len__(cls):
        return 3

    def describe(cls):
        return cls.__name__.lower()


class Thing(metaclass=Described):
    pass


print(Thing, len(Thing), Thing.describe(), hasattr(Thing(), "describe"))
