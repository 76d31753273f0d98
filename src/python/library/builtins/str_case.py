# The methods of str that change case or test what kind of characters a string has.

_CAPITAL_SIGMA = 0x3A3
_FINAL_SIGMA = 0x3C2
_SHARP_S = 0xDF


def _add_upper(builder, code):
    if code == _SHARP_S:
        _builder_add(builder, "SS")
    else:
        _builder_add_code(builder, _upper_code(code))


def _add_title(builder, code):
    if code == _SHARP_S:
        _builder_add(builder, "Ss")
    else:
        _builder_add_code(builder, _upper_code(code))


def _add_lower(builder, text, offset):
    code = _string_code_at(text, offset)
    is_final = code == _CAPITAL_SIGMA and _ends_word(text, offset)
    _builder_add_code(builder, _FINAL_SIGMA if is_final else _lower_code(code))


# Whether the character at `offset` has a cased one before it and none after it.
def _ends_word(text, offset):
    before = offset
    while before > 0 and _is_case_ignorable(_string_code_at(text, _string_previous(text, before))):
        before = _string_previous(text, before)
    after = _string_next(text, offset)
    while after < _string_size(text) and _is_case_ignorable(_string_code_at(text, after)):
        after = _string_next(text, after)
    if before == 0 or not _is_cased(_string_code_at(text, _string_previous(text, before))):
        return False
    return after == _string_size(text) or not _is_cased(_string_code_at(text, after))


def _upper_text(text):
    result = _builder_new()
    offset = 0
    while offset < _string_size(text):
        _add_upper(result, _string_code_at(text, offset))
        offset = _string_next(text, offset)
    return _builder_finish(result)


def _lower_from(text, offset, result):
    while offset < _string_size(text):
        _add_lower(result, text, offset)
        offset = _string_next(text, offset)
    return _builder_finish(result)


def _lower_text(text):
    return _lower_from(text, 0, _builder_new())


def _capitalize(text):
    if text == "":
        return text
    result = _builder_new()
    _add_title(result, _string_code_at(text, 0))
    return _lower_from(text, _string_next(text, 0), result)


def _title(text):
    result = _builder_new()
    in_word = False
    offset = 0
    while offset < _string_size(text):
        code = _string_code_at(text, offset)
        if in_word:
            _add_lower(result, text, offset)
        else:
            _add_title(result, code)
        in_word = _is_cased(code)
        offset = _string_next(text, offset)
    return _builder_finish(result)


def _swap_case(text):
    result = _builder_new()
    offset = 0
    while offset < _string_size(text):
        code = _string_code_at(text, offset)
        if _lower_code(code) != code:
            _add_lower(result, text, offset)
        else:
            _add_upper(result, code)
        offset = _string_next(text, offset)
    return _builder_finish(result)


def _fold_case(text):
    return "".join([letter if letter == "ı" else letter.upper().lower() for letter in text])


def _is_title(text):
    in_word = False
    for character in text:
        kind = _kind_of(ord(character))
        if kind == (_UPPER if in_word else _LOWER):
            return False
        in_word = kind & _CASED != 0
    return _kinds_in(text) & _CASED != 0


# The kinds of all the characters, as one set of bits.
def _kinds_in(text):
    kinds = 0
    offset = 0
    while offset < _string_size(text):
        kinds |= _kind_of(_string_code_at(text, offset))
        offset = _string_next(text, offset)
    return kinds


def _only_kinds(text, allowed):
    kinds = _kinds_in(text)
    return kinds != 0 and kinds & ~allowed == 0


def _is_numeric(text):
    for character in text:
        if _is_ideograph(ord(character)):  # some of them are numerals
            _unknown_character(ord(character))
    return _only_kinds(text, _DECIMAL | _DIGIT | _NUMERIC)
