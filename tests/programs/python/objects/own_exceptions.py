class BankError(Exception):
    pass


class Overdrawn(BankError, ValueError):
    def __init__(self, missing):
        super().__init__(f"short by {missing}")
        self.missing = missing


class Quiet(BankError):
    def __init__(self, code, reason):
        self.code = code

    def __str__(self):
        return f"code {self.code}"


def attempt(error):
    try:
        if error is not None:
            raise error
    except (KeyError, ValueError) as caught:
        print("value:", caught, repr(caught), caught.args)
    except BankError as caught:
        print("bank:", caught, caught.args, type(caught).__name__)
    else:
        print("fine")
    finally:
        print("done")


for error in (Overdrawn(5), Quiet(7, "why"), BankError, KeyError("key"), None):
    attempt(error)
try:
    try:
        raise Overdrawn(1)
    except Overdrawn as error:
        raise BankError("wrapped") from error
except BankError as error:
    print(error, error.__cause__.missing, error.__context__ is error.__cause__)
try:
    try:
        assert 1 > 2, "one is small"
    except AssertionError:
        print("again")
        raise
except Exception as error:
    print(repr(error))
try:
    raise 5
except TypeError as error:
    print(error)
