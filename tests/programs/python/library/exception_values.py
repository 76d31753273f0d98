for error in [ValueError(), ValueError("bad"), ValueError("bad", 2), KeyError("k"), OSError(2, "gone")]:
    print(repr(error), str(error), error.args, sep=" | ")
print(StopIteration(3).value, SystemExit(2).code, OSError(2, "gone").errno)
print(issubclass(KeyError, LookupError), issubclass(ZeroDivisionError, ArithmeticError))
print(issubclass(KeyboardInterrupt, Exception), issubclass(NotImplementedError, RuntimeError))
missing = FileNotFoundError(2, "No such file", "a.txt")
print(missing, missing.args, missing.filename, OSError("plain").errno, SyntaxError("bad").msg)


class Halt(StopIteration):
    def __init__(self, value):
        self.value = value


class Refused(ConnectionError):
    def __init__(self, host):
        super().__init__("refused by " + host)
        self.errno = 111


print(Halt(4).value, Refused("db"), Refused("db").errno)
