# Shallow and deep copies. A container says how to copy what it holds with its method _copy_items.


class Error(Exception): ...


_ATOMS = (bool, bytes, range, slice, type, property, _function, _Slots, _ellipsis, _NotImplementedType)


def copy(x):
    if type(x) is int or type(x) is float or type(x) is str or type(x) is tuple or type(x) is frozenset:
        return x
    if x is None or isinstance(x, _ATOMS) or isinstance(x, _method):
        return x
    if type(x) is list or type(x) is dict or type(x) is set:
        return x.copy()
    if _has(x, "__copy__"):
        return _special(x, "__copy__")
    return _fill(_new_like(x), x, lambda item: item)


def deepcopy(x, memo=None):
    return _deep_copy(x, {} if memo is None else memo)


def _deep_copy(value, memo):
    if type(value) is int or type(value) is float or type(value) is str:
        return value
    if value is None or isinstance(value, _ATOMS):
        return value
    if isinstance(value, _method):
        is_built_in = value.__func__.__module__ == "builtins"
        return value if is_built_in else _bound_to(value.__func__, _deep_copy(value.__self__, memo))
    if id(value) in memo:
        return memo[id(value)]
    if _has(value, "__deepcopy__"):
        result = _special(value, "__deepcopy__", memo)
        memo[id(value)] = result
        return result
    if type(value) is tuple:
        return _deep_copy_tuple(value, memo)
    blank = _new_like(value)
    memo[id(value)] = blank
    return _fill(blank, value, lambda item: _deep_copy(item, memo))


def _deep_copy_tuple(items, memo):
    copies = [_deep_copy(item, memo) for item in items]
    if id(items) in memo:  # it holds itself, and was copied on the way
        return memo[id(items)]
    if all([copies[at] is items[at] for at in range(len(copies))]):
        return items
    result = tuple(copies)
    memo[id(items)] = result
    return result


# A class's own __new__ has its say, so that the copy of a singleton is the singleton.
def _new_like(value):
    if isinstance(value, _generator):
        raise TypeError("cannot pickle 'generator' object")
    if _has(value, "__reduce__") or _has(value, "__reduce_ex__"):
        _fail("NotSupportedError", "copying by __reduce__ is not supported; define __copy__ and __deepcopy__")
    cls = type(value)
    if not _has(value, "__getstate__") and not _has(value, "__setstate__"):
        if (cls.__new__ is object.__new__ or isinstance(value, (BaseException, _Iterator))
                or _has(value, "_fields")):
            return _blank_like(value)
    if _has(value, "__getnewargs__"):
        return cls.__new__(cls, *value.__getnewargs__())
    if isinstance(value, (int, float, str, tuple)):
        return cls.__new__(cls, _plain(value))
    return cls.__new__(cls)


def _fill(result, value, convert):
    if _has(value, "__getstate__") or _has(value, "__setstate__"):
        _pass_state(result, value, convert)
    elif type(result) is type(value):
        _copy_attributes(value, result, convert)
    else:
        _fail("NotSupportedError", "an object cannot be copied if its __new__ gives one of another class")
    if _has(value, "_copy_items"):
        result._copy_items(value, convert)
    return result


def _pass_state(result, value, convert):
    state = value.__getstate__() if _has(value, "__getstate__") else value.__dict__ or None
    if state is None:
        return
    if _has(result, "__setstate__"):
        result.__setstate__(convert(state))
    else:
        result.__dict__.update(convert(state))
