# Remembering results.

from collections import OrderedDict


class _CacheInfo(tuple):
    @property
    def hits(self):
        return self[0]

    @property
    def misses(self):
        return self[1]

    @property
    def maxsize(self):
        return self[2]

    @property
    def currsize(self):
        return self[3]

    def __repr__(self):
        return f"CacheInfo(hits={self[0]}, misses={self[1]}, maxsize={self[2]}, currsize={self[3]})"


class _Cache:
    def __init__(self, limit):
        self._limit = limit if limit is None else max(limit, 0)
        self._results = OrderedDict()
        self._hits = 0
        self._misses = 0

    def _recall(self, key):
        self._hits += 1
        if self._limit is not None:
            self._results.move_to_end(key)
        return self._results[key]

    def _remember(self, key, result):
        self._results[key] = result
        limit = self._limit
        if limit is not None and len(self._results) > limit:
            self._results.popitem(last=False)
        return result

    def _info(self):
        return _CacheInfo((self._hits, self._misses, self._limit, len(self._results)))

    def _clear(self):
        self._results.clear()
        self._hits = 0
        self._misses = 0


# As in CPython, a lone int or str is its own key, so f(1) and f(1.0) are remembered apart.
def _cache_key(args, keywords, typed):
    if keywords is not None:
        return (_missing, tuple(keywords), _cache_key((*args, *keywords.values()), None, typed))
    if len(args) == 1 and (type(args[0]) is int or type(args[0]) is str):
        return args[0]
    if typed is _missing or not typed:
        return args
    return (args, tuple([type(value) for value in args]))


def _cached(function, limit, typed):
    table = _Cache(limit)

    @_optional_keywords
    def wrapper(*args, **keywords):
        key = _cache_key(args, keywords, typed)
        if key in table._results:
            return table._recall(key)
        table._misses += 1
        return table._remember(key, function(*args) if keywords is None else function(*args, **keywords))

    wrapper.cache_info = table._info
    wrapper.cache_clear = table._clear
    return update_wrapper(wrapper, function)


def lru_cache(maxsize=128, typed=_missing):
    if maxsize is None or isinstance(maxsize, int):
        return lambda function: _cached(function, maxsize, typed)
    return _cached(maxsize, 128, typed)


def cache(function, /):
    return _cached(function, None, _missing)


# It has no __set__, so the attribute that it sets on the instance hides it from then on.
class cached_property:
    def __init__(self, func):
        self.func = func
        self.attrname = ""

    def __set_name__(self, owner, name):
        self.attrname = name

    def __get__(self, instance, owner=None):
        if instance is None:
            return self
        value = self.func(instance)
        object.__setattr__(instance, self.attrname, value)
        return value
