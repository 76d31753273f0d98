# Cutting strings apart, trimming them and padding them. A negative `limit` is no limit.


def _separator(value, demand):
    if not isinstance(value, str):
        raise TypeError(demand + ", not " + _type_name(value))
    if _string_size(value) == 0:
        raise ValueError("empty separator")
    return _plain(value)


@_no_overflow
def _split_at(text, separator, limit, parts):
    size = _string_size(text)
    start = 0
    while len(parts) != limit:
        end = _string_find(text, separator, start, size)
        if end < 0:
            break
        parts.append(_string_cut(text, start, end))
        start = end + _string_size(separator)
    parts.append(_string_cut(text, start, size))
    return parts


@_no_overflow
def _split_back_at(text, separator, limit, parts):
    end = _string_size(text)
    while len(parts) != limit:
        start = _string_find_last(text, separator, 0, end)
        if start < 0:
            break
        parts.append(_string_cut(text, start + _string_size(separator), end))
        end = start
    parts.append(_string_cut(text, 0, end))
    parts.reverse()
    return parts


def _skip_space(text, offset):
    while offset < _string_size(text) and _is_space(_string_code_at(text, offset)):
        offset = _string_next(text, offset)
    return offset


def _split_at_space(text, limit, parts):
    size = _string_size(text)
    start = _skip_space(text, 0)
    while start < size:
        end = size if len(parts) == limit else start
        while end < size and not _is_space(_string_code_at(text, end)):
            end = _string_next(text, end)
        parts.append(_string_cut(text, start, end))
        start = _skip_space(text, end)
    return parts


def _split_back_at_space(text, limit, parts):
    for part in _split_at_space(text[::-1], limit, []):
        parts.append(part[::-1])
    parts.reverse()
    return parts


def _split_lines(text, keep_ends, lines):
    start = 0
    offset = 0
    while offset < _string_size(text):
        following = offset + 2 if _string_matches_at(text, "\r\n", offset) else _string_next(text, offset)
        if _is_line_break(_string_code_at(text, offset)):
            lines.append(_string_cut(text, start, following if keep_ends else offset))
            start = following
        offset = following
    if start < offset:
        lines.append(_string_cut(text, start, offset))
    return lines


@_no_overflow
def _parts_around(text, separator, offset):
    after = offset + _string_size(separator)
    return (_string_cut(text, 0, offset), separator, _string_cut(text, after, _string_size(text)))


def _strip_argument(characters, method):
    if characters is None:
        return None
    if not isinstance(characters, str):
        raise TypeError(method + " arg must be None or str")
    return _plain(characters)


def _is_stripped(code, characters):
    return _is_space(code) if characters is None else _string_of_code(code) in characters


def _strip(text, characters, left, right):
    start = 0
    end = _string_size(text)
    while left and start < end and _is_stripped(_string_code_at(text, start), characters):
        start = _string_next(text, start)
    while right and start < end:
        last = _string_previous(text, end)
        if not _is_stripped(_string_code_at(text, last), characters):
            break
        end = last
    return _string_cut(text, start, end)


def _fill_argument(fill):
    if not isinstance(fill, str):
        raise TypeError("The fill character must be a unicode character, not " + _type_name(fill))
    if _string_length(fill) != 1:
        raise TypeError("The fill character must be exactly one character long")
    return _plain(fill)


# `align` is "<", ">" or "^".
@_no_overflow
def _pad(text, width, fill, align):
    margin = width - _string_length(text)
    if margin <= 0:
        return text
    left = 0 if align == "<" else margin if align == ">" else _floor_divide(margin, 2)
    return _string_repeat(fill, left) + text + _string_repeat(fill, margin - left)


@_no_overflow
def _expand_tabs(text, tab_size):
    result = _builder_new()
    column = 0
    for character in text:
        if character != "\t":
            _builder_add(result, character)
            column = 0 if character == "\n" or character == "\r" else column + 1
        elif tab_size > 0:
            _builder_add(result, _string_repeat(" ", tab_size - column % tab_size))
            column = 0
    return _builder_finish(result)
