# Whatever is assigned to an exception's `args` becomes a tuple.
class Refused(RuntimeError):
    def __init__(self, reason):
        self.args = reason


for reason in ("no", [1, 2], (3,), 7):
    try:
        raise Refused(reason)
    except (Refused, TypeError) as error:
        print(repr(error), error, error.args)

error = ValueError("bad")
error.args += ("worse",)
print(error, vars(error))
