# src/python/simplify gives each enum of the user's a _Table, and calls _add_member for each of its names.


class _Table:
    def __init__(self):
        self._names = []
        self._named = []  # beside _names, so with aliases
        self._members = []  # those that a loop gives
        self._known = []  # one for each value, combinations of flags included

    def _find(self, value):
        for member in self._known:
            if member._value_ == value:
                return member
        return None


def _table(cls):
    if not hasattr(cls, "_enum_table_"):
        _fail("NotSupportedError", "an enum is supported only as a class that names its base directly")
    return cls._enum_table_


class EnumType(type):
    def __call__(cls, value):
        if isinstance(value, cls):
            return value
        member = _table(cls)._find(value)
        if member is None:
            member = cls._missing_(value)
        if member is None:
            raise ValueError(f"{value!r} is not a valid {cls.__qualname__}")
        return member

    def __getitem__(cls, name):
        table = _table(cls)
        if name not in table._names:
            raise KeyError(name)
        return table._named[table._names.index(name)]

    def __getattr__(cls, name):
        raise AttributeError(name)

    def __iter__(cls):
        return iter(_table(cls)._members)

    def __reversed__(cls):
        return reversed(_table(cls)._members)

    def __len__(cls):
        return len(_table(cls)._members)

    def __bool__(cls):
        return True

    def __contains__(cls, member):
        if not isinstance(member, Enum):
            raise TypeError(
                "unsupported operand type(s) for 'in': '" + _type_name(member) + "' and 'EnumType'")
        return isinstance(member, cls)

    def __repr__(cls):
        return ("<flag '" if issubclass(cls, Flag) else "<enum '") + cls.__name__ + "'>"

    @property
    def __members__(cls):
        table = _table(cls)
        return dict(zip(table._names, table._named))


EnumMeta = EnumType


class Enum(metaclass=EnumType):
    def __init__(self, *values):
        pass

    @property
    def name(self):
        return self._name_

    @name.setter
    def name(self, name):
        raise AttributeError("<enum 'Enum'> cannot set attribute 'name'")

    @property
    def value(self):
        return self._value_

    @value.setter
    def value(self, value):
        raise AttributeError("<enum 'Enum'> cannot set attribute 'value'")

    @classmethod
    def _missing_(cls, value):
        return None

    def __repr__(self):
        return f"<{type(self).__name__}.{self._name_}: {self._value_!r}>"

    def __str__(self):
        return type(self).__name__ + "." + self._name_

    def __format__(self, spec):
        return format(str(self), spec)

    def __copy__(self):
        return self

    def __deepcopy__(self, memo):
        return self


class IntEnum(int, Enum):
    def __repr__(self):
        return Enum.__repr__(self)

    def __str__(self):
        return str(self._value_)


class StrEnum(str, Enum):
    def __repr__(self):
        return Enum.__repr__(self)

    def __str__(self):
        return self._value_


class Flag(Enum):
    @classmethod
    def _missing_(cls, value):
        if not isinstance(value, int):
            return None
        table = _table(cls)
        every_bit = _every_bit(table)
        if value < 0 or value & ~every_bit != 0:
            if value < 0 or issubclass(cls, int):
                _fail("NotSupportedError", "a flag with bits that no member has is not supported")
            _invalid_flag(cls, value, every_bit)
        combination = _new_member(cls, value)
        names = [member._name_ for member in table._members if member._value_ & value != 0]
        combination._name_ = "|".join(names) if value != 0 else None
        table._known.append(combination)
        return combination

    def __repr__(self):
        name = self._name_
        return f"<{type(self).__name__}{'' if name is None else '.' + name}: {self._value_}>"

    def __str__(self):
        name = self._name_
        return type(self).__name__ + ("(0)" if name is None else "." + name)

    def __bool__(self):
        return self._value_ != 0

    def __iter__(self):
        return iter([member for member in _table(type(self))._members if member._value_ & self._value_ != 0])

    def __len__(self):
        return self._value_.bit_count()

    def __contains__(self, other):
        if not isinstance(other, type(self)):
            raise TypeError(
                f"unsupported operand type(s) for 'in': '{_type_name(other)}' and '{_type_name(self)}'")
        return other._value_ & self._value_ == other._value_

    def __or__(self, other):
        return type(self)(self._value_ | other._value_) if isinstance(other, type(self)) else NotImplemented

    def __and__(self, other):
        return type(self)(self._value_ & other._value_) if isinstance(other, type(self)) else NotImplemented

    def __xor__(self, other):
        return type(self)(self._value_ ^ other._value_) if isinstance(other, type(self)) else NotImplemented

    def __invert__(self):
        return type(self)(_every_bit(_table(type(self))) & ~self._value_)


class IntFlag(int, Flag):
    def __repr__(self):
        return Flag.__repr__(self)

    def __str__(self):
        return str(self._value_)

    def __or__(self, other):
        return type(self)(self._value_ | _plain(other)) if isinstance(other, int) else NotImplemented

    def __and__(self, other):
        return type(self)(self._value_ & _plain(other)) if isinstance(other, int) else NotImplemented

    def __xor__(self, other):
        return type(self)(self._value_ ^ _plain(other)) if isinstance(other, int) else NotImplemented

    def __invert__(self):
        return Flag.__invert__(self)

    __ror__ = __or__
    __rand__ = __and__
    __rxor__ = __xor__


def _every_bit(table):
    bits = 0
    for member in table._named:
        bits |= member._value_
    return bits


def _invalid_flag(cls, value, every_bit):
    width = max(value.bit_length(), every_bit.bit_length())
    raise ValueError(f"{cls!r} invalid value {value}\n    given 0b0 {value:0{width}b}\n"
                     f"  allowed 0b0 {every_bit:0{width}b}")


@_unsupported
def auto():
    """auto() is supported only as the whole value of a member, in the body of an enum"""


def _next_number(name, start, count, last_values):
    return max(last_values) + 1


def _next_flag(name, start, count, last_values):
    return 1 << max(last_values).bit_length()


def _defined_twice(name, value):
    raise TypeError(f"'{name}' already defined as {value!r}")


def _new_member(cls, value):
    if issubclass(cls, int):
        member = int.__new__(cls, value)
    elif issubclass(cls, float):
        member = float.__new__(cls, value)
    elif issubclass(cls, str):
        member = str.__new__(cls, value)
    elif issubclass(cls, tuple):
        member = tuple.__new__(cls, value)
    else:
        member = object.__new__(cls)
    member._value_ = _plain(member) if issubclass(cls, (int, float, str)) else value
    return member


def _new_own_member(cls, value):
    member = cls.__new__(cls, *value) if isinstance(value, tuple) else cls.__new__(cls, value)
    if not hasattr(member, "_value_"):
        member._value_ = value
    return member


# Gives the member that the name now stands for: an earlier one, if that has the same value.
def _add_member(cls, member, name, value):
    member._name_ = name
    if isinstance(value, tuple):
        member.__init__(*value)
    else:
        member.__init__(value)
    table = _table(cls)
    earlier = table._find(member._value_)
    if earlier is not None:
        member = earlier
    else:
        table._known.append(member)
        if not isinstance(member, Flag) or member._value_.bit_count() == 1:
            table._members.append(member)
    table._names.append(name)
    table._named.append(member)
    return member


def unique(cls):
    table = _table(cls)
    aliases = [name + " -> " + member._name_ for name, member in zip(table._names, table._named)
               if name != member._name_]
    if aliases:
        raise ValueError(f"duplicate values found in {cls!r}: " + ", ".join(aliases))
    return cls
