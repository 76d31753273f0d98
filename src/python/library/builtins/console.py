# Talking to whoever runs the program.


@_shortcut
def print(*values, sep=None, end=None, file=None, flush=False):
    separator = _print_mark(sep, "sep", " ")
    ending = _print_mark(end, "end", "\n")
    is_first = True
    for value in values:
        if not is_first:
            _write(file, separator)
        is_first = False
        _write(file, _text_of(value))
    _write(file, ending)
    if flush:
        _flush() if file is None else file.flush()


def _print_mark(given, name, usual):
    if given is None:
        return usual
    if not isinstance(given, str):
        raise TypeError(name + " must be None or a string, not " + _type_name(given))
    return given


def _write(file, text):
    if file is None:
        _print_string(text)
    else:
        file.write(text)


# Numbers are left to the host to write, as they are where the compiler knows their type.
def _print_value(value):
    if type(value) is int:
        print(value, end="")
    elif type(value) is float:
        print(value, end="")
    elif type(value) is bool:
        print(value, end="")
    else:
        _print_string(_text_of(value))


def input(prompt=_missing, /):
    if prompt is not _missing:
        _print_string(str(prompt))
    line = _read_line()
    if line == "":
        raise EOFError("EOF when reading a line")
    return line.removesuffix("\n")


def exit(code=None):
    raise SystemExit(code)


quit = exit
