class Proxy:
    def __init__(self, target):
        self._target = target

    def __getattr__(self, name):
        print("forwarding", name)
        return getattr(self._target, name)


class Engine:
    power = 90

    def start(self, times):
        return "vroom " * times


class Watched:
    def __init__(self):
        self.size = 1

    def __setattr__(self, name, value):
        print("set", name, value)
        super().__setattr__(name, value)

    def __delattr__(self, name):
        print("delete", name)
        object.__delattr__(self, name)


class Counted:
    def __init__(self):
        self.size = 5

    def __getattribute__(self, name):
        print("get", name)
        return object.__getattribute__(self, name)

    def __getattr__(self, name):
        return "no " + name


proxy = Proxy(Engine())
print(proxy.power, proxy.start(2), hasattr(proxy, "wings"))
watched = Watched()
watched.size += 1
del watched.size
print(vars(watched), Counted().size, Counted().weight)
