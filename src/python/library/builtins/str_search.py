# Finding and replacing parts of a string. The work is done on byte offsets.


# Past the size of the text when `start` is past its end, so that not even "" is found there.
@_no_overflow
def _start_offset(text, start):
    if start is None:
        return 0
    length = _string_length(text)
    index = _bound(start, length, 0, length + 1)
    return _string_size(text) + 1 if index > length else _string_offset(text, index)


def _end_offset(text, end):
    if end is None:
        return _string_size(text)
    length = _string_length(text)
    return _string_offset(text, _bound(end, length, 0, length))


def _find_text(text, part, start, end):
    first = _start_offset(text, start)
    last = _end_offset(text, end)
    offset = _string_find(text, part, first, last) if first <= last else -1
    return -1 if offset < 0 else _string_index(text, offset)


def _find_last_text(text, part, start, end):
    first = _start_offset(text, start)
    last = _end_offset(text, end)
    offset = _string_find_last(text, part, first, last) if first <= last else -1
    return -1 if offset < 0 else _string_index(text, offset)


def _found(index):
    if index < 0:
        raise ValueError("substring not found")
    return index


@_no_overflow
def _count_text(text, part, start, end):
    first = _start_offset(text, start)
    last = _end_offset(text, end)
    if first > last:
        return 0
    if part == "":
        return _string_index(text, last) - _string_index(text, first) + 1
    count = 0
    offset = _string_find(text, part, first, last)
    while offset >= 0:
        count += 1
        offset = _string_find(text, part, offset + _string_size(part), last)
    return count


@_no_overflow
def _has_affix(text, affix, start, end, at_end):
    if isinstance(affix, str):
        first = _start_offset(text, start)
        last = _end_offset(text, end) - _string_size(affix)
        return first <= last and _string_matches_at(text, affix, last if at_end else first)
    method = "endswith" if at_end else "startswith"
    if not isinstance(affix, tuple):
        raise TypeError(f"{method} first arg must be str or a tuple of str, not {_type_name(affix)}")
    for choice in affix:
        if not isinstance(choice, str):
            raise TypeError(f"tuple for {method} must only contain str, not {_type_name(choice)}")
        if _has_affix(text, choice, start, end, at_end):
            return True
    return False


@_no_overflow
def _replace(text, old, new, count):
    size = _string_size(text)
    result = _builder_new()
    copied = 0
    offset = _string_find(text, old, 0, size)
    while offset >= 0 and count != 0:
        _builder_add_cut(result, text, copied, offset)
        _builder_add(result, new)
        copied = offset + _string_size(old)
        count -= 1
        if _string_size(old) > 0:
            offset = _string_find(text, old, copied, size)
        else:
            offset = _string_next(text, offset) if offset < size else -1
    _builder_add_cut(result, text, copied, size)
    return _builder_finish(result)


def _translate(text, table):
    result = _builder_new()
    for character in text:
        try:
            replacement = table[ord(character)]
        except LookupError:
            replacement = character
        if isinstance(replacement, str):
            _builder_add(result, replacement)
        elif isinstance(replacement, int):
            _builder_add(result, chr(replacement))
        elif replacement is not None:
            raise TypeError("character mapping must return integer, None or str")
    return _builder_finish(result)


def _translation_table(source, target, removed):
    if target is _missing:
        if not isinstance(source, dict):
            raise TypeError("if you give only one argument to maketrans it must be a dict")
        return {ord(key) if isinstance(key, str) else key: value for key, value in source.items()}
    if len(source) != len(target):
        raise ValueError("the first two maketrans arguments must have equal length")
    table = {ord(old): ord(new) for old, new in zip(source, target)}
    for character in removed:
        table[ord(character)] = None
    return table
