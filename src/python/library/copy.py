# Shallow and deep copies. A container says how to copy what it holds with its method _copy_items.


class Error(Exception): ...


def _unchanged(value):
    return value


def _fill(result, value, convert):
    if _has(value, "__reduce__") or _has(value, "__getstate__") or _has(value, "__setstate__"):
        _fail("NotSupportedError", "copying by __reduce__ or __getstate__ is not supported; define __copy__")
    if isinstance(value, _generator):
        raise TypeError("cannot pickle 'generator' object")
    _copy_attributes(value, result, convert)
    if _has(value, "_copy_items"):
        result._copy_items(value, convert)
    return result


def copy(x):
    if _has(x, "__copy__"):
        return _special(x, "__copy__")
    if type(x) is list or type(x) is dict or type(x) is set:
        return x.copy()
    if x is None or isinstance(x, (int, float, str, tuple, bytes, frozenset, range, slice, type)):
        return x
    if x is Ellipsis or x is NotImplemented or isinstance(x, (property, _function, _method)):
        return x
    return _fill(_blank_like(x), x, _unchanged)


def deepcopy(x, memo=None):
    return _deep_copy(x, {} if memo is None else memo)


def _deep_copy(value, memo):
    if value is None or isinstance(value, (range, slice, type, _function, _Slots)):
        return value
    if value is Ellipsis or value is NotImplemented or isinstance(value, property):
        return value
    if isinstance(value, _method):
        is_built_in = value.__func__.__module__ == "builtins"
        return value if is_built_in else _bound_to(value.__func__, _deep_copy(value.__self__, memo))
    if isinstance(value, (int, float, str, bytes)) and not _has(value, "__deepcopy__"):
        return value
    if id(value) in memo:
        return memo[id(value)]
    if _has(value, "__deepcopy__"):
        result = _special(value, "__deepcopy__", memo)
        memo[id(value)] = result
        return result
    if isinstance(value, tuple):
        return _deep_copy_tuple(value, memo)
    blank = _blank_like(value)
    memo[id(value)] = blank
    return _fill(blank, value, lambda item: _deep_copy(item, memo))


def _deep_copy_tuple(items, memo):
    copies = [_deep_copy(item, memo) for item in _plain(items)]
    if id(items) in memo:  # it holds itself, and was copied on the way
        return memo[id(items)]
    if type(items) is tuple and all([copies[at] is items[at] for at in range(len(copies))]):
        return items
    result = _wrap(type(items), tuple(copies))
    memo[id(items)] = result
    return result
