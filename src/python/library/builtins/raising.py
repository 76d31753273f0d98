# What src/python/lower calls around `raise` and `except`.


def _uncaught(error):
    if isinstance(error, SystemExit):
        _exit_with(error.code)
    _fail(_type_name(error), _text_of(error))


def _exit_with(code):
    if code is None:
        _exit(0)
    elif isinstance(code, int):
        _exit(_to_int(code) & 0xFF)
    else:
        _print_error(_text_of(code) + "\n")
        _exit(1)


def _not_an_exception(cls, made):
    raise TypeError(f"calling {cls!r} should have returned an instance of BaseException, not {type(made)!r}")


def _note_cause(error, cause):
    error.__cause__ = cause
    error.__suppress_context__ = True


# The exceptions being handled, innermost first. Only a program that can tell keeps them.
class _Handling:
    def __init__(self, error, outer):
        self._error = error
        self._outer = outer


_handling = _Handling(None, None)


def _begin_handling(error):
    _handling._outer = _Handling(error, _handling._outer)


def _end_handling():
    link = _handling._outer
    if link is not None:
        _handling._outer = link._outer


def _handled():
    link = _handling._outer
    return None if link is None else link._error


def _note_context(error):
    context = _handled()
    if context is not None and context is not error:
        error.__context__ = context


def _raise_handled():
    error = _handled()
    if error is None:
        raise RuntimeError("No active exception to reraise")
    raise error
