class Plugin:
    registry = {}

    def __init_subclass__(cls, key=None, **rest):
        super().__init_subclass__(**rest)
        cls.key = key or cls.__name__.lower()
        Plugin.registry[cls.key] = cls
        print("registered", cls.key)


class Reader(Plugin):
    def run(self):
        return "reads"


class Writer(Plugin, key="out"):
    def run(self):
        return "writes"


class FastWriter(Writer):
    pass


for key, cls in Plugin.registry.items():
    print(key, cls.key, cls().run())
print(hasattr(Plugin, "key"))
