# Talking to whoever runs the program. print is an intrinsic.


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
