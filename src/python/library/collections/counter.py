# Counter: a dict from things to how many of each there are.


class Counter(dict):
    @_optional_keywords
    def __init__(self, source=None, /, **keywords):
        self._tally(source, 1)
        self._tally(keywords, 1)

    @_optional_keywords
    def update(self, source=None, /, **keywords):
        self._tally(source, 1)
        self._tally(keywords, 1)

    @_optional_keywords
    def subtract(self, source=None, /, **keywords):
        self._tally(source, -1)
        self._tally(keywords, -1)

    def _tally(self, source, sign):
        if isinstance(source, dict) or _has(source, "_matches_as_mapping"):
            if sign > 0 and len(self) == 0:
                _update_dict(self, source)
                return
            for key, count in source.items():
                self[key] = self.get(key, 0) + sign * count
        elif source is not None:
            for item in source:
                self[item] = self.get(item, 0) + sign

    def __missing__(self, key):
        return 0

    def __delitem__(self, key):
        dict.pop(self, key, None)

    @classmethod
    def fromkeys(cls, keys, value=None):
        raise NotImplementedError("Counter.fromkeys() is undefined.  Use Counter(iterable) instead.")

    def total(self):
        return sum(self.values())

    def most_common(self, n=None):
        ranked = sorted(self.items(), key=lambda pair: pair[1], reverse=True)
        return ranked if n is None else ranked[:n if n >= 0 else 0]

    def elements(self):
        for key, count in self.items():
            for _ in range(count):
                yield key

    def copy(self):
        return type(self)(self)

    # Only positive counts are kept.
    def _combine(self, other, operation):
        if not isinstance(other, Counter):
            return NotImplemented
        result = Counter()
        for key in list(self) + [key for key in other if key not in self]:
            count = operation(self[key], other[key])
            if count > 0:
                result[key] = count
        return result

    def _combine_in_place(self, other, operation):
        result = self._combine(Counter(other), operation)
        self.clear()
        _update_dict(self, result)
        return self

    def __add__(self, other):
        return self._combine(other, _plus)

    def __sub__(self, other):
        return self._combine(other, _minus)

    def __or__(self, other):
        return self._combine(other, max)

    def __and__(self, other):
        return self._combine(other, min)

    def __iadd__(self, other):
        return self._combine_in_place(other, _plus)

    def __isub__(self, other):
        return self._combine_in_place(other, _minus)

    def __ior__(self, other):
        return self._combine_in_place(other, max)

    def __iand__(self, other):
        return self._combine_in_place(other, min)

    def __pos__(self):
        return self + Counter()

    def __neg__(self):
        return Counter() - self

    def __eq__(self, other):
        if not isinstance(other, Counter):
            return dict.__eq__(self, other)
        return all([self[key] == other[key] for key in list(self) + list(other)])

    def __le__(self, other):
        if not isinstance(other, Counter):
            return NotImplemented
        return all([self[key] <= other[key] for key in list(self) + list(other)])

    def __lt__(self, other):
        return self <= other and self != other if isinstance(other, Counter) else NotImplemented

    def __repr__(self):
        if len(self) == 0:
            return _type_name(self) + "()"
        return f"{_type_name(self)}({dict(self.most_common())!r})"


def _plus(left, right):
    return left + right


def _minus(left, right):
    return left - right
