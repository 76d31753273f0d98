for error in [ValueError(), ValueError("bad"), ValueError("bad", 2), KeyError("k"), OSError(2, "gone")]:
    print(repr(error), str(error), error.args, sep=" | ")
print(StopIteration(3).value, SystemExit(2).code, OSError(2, "gone").errno)
print(issubclass(KeyError, LookupError), issubclass(ZeroDivisionError, ArithmeticError))
print(issubclass(KeyboardInterrupt, Exception), issubclass(NotImplementedError, RuntimeError))
