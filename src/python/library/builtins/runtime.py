# The functions of runtime-wat that the library calls. Each is described where it is defined.


# Strings. An offset counts bytes and an index counts code points. Nothing checks a range.

@_runtime
def _string_size(text: str) -> i32: ...


@_runtime
def _string_byte(text: str, offset: i32) -> i32: ...


@_runtime
def _string_length(text: str) -> i32: ...


@_runtime
def _string_is_ascii(text: str) -> bool: ...


@_runtime
def _string_offset(text: str, index: i32) -> i32: ...


@_runtime
def _string_index(text: str, offset: i32) -> i32: ...


@_runtime
def _string_item(text: str, index: i32) -> str: ...


@_runtime
def _string_slice(text: str, start: i32, stop: i32) -> str: ...


@_runtime
def _string_cut(text: str, start: i32, stop: i32) -> str: ...


@_runtime
def _string_code_at(text: str, offset: i32) -> i32: ...


@_runtime
def _string_next(text: str, offset: i32) -> i32: ...


@_runtime
def _string_previous(text: str, offset: i32) -> i32: ...


@_runtime
def _string_of_code(code: i32) -> str: ...


@_runtime
def _string_concat(left: str, right: str) -> str: ...


@_runtime
def _string_repeat(text: str, count: int) -> str: ...


@_runtime
def _string_equal(left: str, right: str) -> bool: ...


@_runtime
def _string_compare(left: str, right: str) -> i32: ...


@_runtime
def _string_find(text: str, part: str, start: i32, stop: i32) -> i32: ...


@_runtime
def _string_find_last(text: str, part: str, start: i32, stop: i32) -> i32: ...


@_runtime
def _string_matches_at(text: str, part: str, offset: i32) -> bool: ...


@_runtime
def _string_hash(text: str) -> i32: ...


@_runtime
def _string_ascii_upper(text: str) -> str: ...


@_runtime
def _string_ascii_lower(text: str) -> str: ...


@_runtime
def _builder_new() -> u32: ...


@_runtime
def _builder_add(builder: u32, text: str) -> None: ...


@_runtime
def _builder_add_code(builder: u32, code: i32) -> None: ...


@_runtime
def _builder_add_cut(builder: u32, text: str, start: i32, stop: i32) -> None: ...


@_runtime
def _builder_finish(builder: u32) -> str: ...


# The index of a dict.

@_runtime
def _table_new(capacity: i32) -> u32: ...


@_runtime
def _table_clear(table: u32, capacity: i32) -> None: ...


@_runtime
def _table_find(table: u32, hash: i64, entry: i32) -> i32: ...


@_runtime
def _table_add(table: u32, hash: i64, entry: i32) -> None: ...


@_runtime
def _table_remove(table: u32, entry: i32) -> None: ...


# Numbers as text.

@_runtime
def _int_to_string(number: int) -> str: ...


@_runtime
def _u64_to_base(number: i64, base: i32) -> str: ...


@_runtime
def _float_to_string(number: float) -> str: ...


@_runtime
def _decimal_point() -> i32: ...


@_runtime
def _format_fixed(number: float, decimals: i32) -> str: ...


@_runtime
def _format_exponent(number: float, decimals: i32) -> str: ...


@_runtime
def _round_decimal(number: float, decimals: i32) -> float: ...


@_runtime
def _parse_float(text: str) -> float: ...


# Mathematics, as in C: a domain or range error gives a NaN or an infinity.

@_runtime
def _math_fmod(x: float, y: float) -> float: ...


@_runtime
def _math_pow(x: float, y: float) -> float: ...


@_runtime
def _math_atan2(y: float, x: float) -> float: ...


@_runtime
def _math_hypot(x: float, y: float) -> float: ...


@_runtime
def _math_ldexp(x: float, exponent: i32) -> float: ...


@_runtime
def _math_exponent(x: float) -> i32: ...


@_runtime
def _math_exp(x: float) -> float: ...


@_runtime
def _math_expm1(x: float) -> float: ...


@_runtime
def _math_log(x: float) -> float: ...


@_runtime
def _math_log2(x: float) -> float: ...


@_runtime
def _math_log10(x: float) -> float: ...


@_runtime
def _math_log1p(x: float) -> float: ...


@_runtime
def _math_cbrt(x: float) -> float: ...


@_runtime
def _math_sin(x: float) -> float: ...


@_runtime
def _math_cos(x: float) -> float: ...


@_runtime
def _math_tan(x: float) -> float: ...


@_runtime
def _math_asin(x: float) -> float: ...


@_runtime
def _math_acos(x: float) -> float: ...


@_runtime
def _math_atan(x: float) -> float: ...


@_runtime
def _math_sinh(x: float) -> float: ...


@_runtime
def _math_cosh(x: float) -> float: ...


@_runtime
def _math_tanh(x: float) -> float: ...


@_runtime
def _math_asinh(x: float) -> float: ...


@_runtime
def _math_acosh(x: float) -> float: ...


@_runtime
def _math_atanh(x: float) -> float: ...


# CPython's 64-bit hashes. Each function returns the low half and leaves the high one for _hash_high.

@_runtime
def _hash_high() -> u32: ...


@_runtime
def _note_hash(note: i32) -> None: ...


@_runtime
def _take_hash_notes() -> i32: ...


@_runtime
def _hash_int(number: i64) -> u32: ...


@_runtime
def _hash_number(number: float) -> u32: ...


@_runtime
def _hash_tuple_start() -> u32: ...


@_runtime
def _hash_tuple_step(high: u32, low: u32, item_high: u32, item_low: u32) -> u32: ...


@_runtime
def _hash_tuple_finish(high: u32, low: u32, length: i32) -> u32: ...


@_runtime
def _hash_frozenset_item(high: u32, low: u32) -> u32: ...


@_runtime
def _hash_frozenset_finish(high: u32, low: u32, length: i32) -> u32: ...


@_runtime
def _hash_shifted(high: u32, low: u32, shift: i32) -> u32: ...


# Input and output.

@_runtime
def _print_string(text: str) -> None: ...


@_runtime
def _print_error(text: str) -> None: ...


@_runtime
def _flush() -> None: ...


@_runtime
def _exit(status: i32) -> None: ...


@_runtime
def _read_line() -> str: ...
