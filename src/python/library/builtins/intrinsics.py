# What the library cannot say in the dialect itself. docs/library.md describes how the library is compiled.
# A function marked @_intrinsic has no body: src/python/lower writes its code at each call.


# Marks. They are read at compile time and never called.

def _intrinsic(function): ...


# src/python/lower handles most calls before their arguments are bound, and leaves the rest to the body.
def _shortcut(function): ...


# The function of runtime-wat with this name, less the underscore. Annotations give its signature:
# str, bool, float, int (in an f64), i32, u32 or i64 (an int in the dialect), and None.
def _runtime(function): ...


# On a function or class: its int +, - and * work on lengths and positions, and cannot overflow.
def _no_overflow(function): ...


# Its ** parameter is None, and no dict is made, when the call has no keywords.
def _optional_keywords(function): ...


# CPython has it and we do not. The docstring says so, and what to write instead: it is a compile error
# where the program surely reaches it, and a stop at run time elsewhere.
def _unsupported(function): ...


# On a class: anything that has all of its abstract methods is an instance of it.
def _structural(cls): ...


# On a class: it has one instance, which needs no allocation.
def _singleton(cls): ...


# On a property's getter: an attribute of the instance's own may hide it.
def _overridable(function): ...


# On the one function that -O may replace with its own test of an int's size.
def _checks_overflow(function): ...


# Classes and attributes. The tests fold when the types decide them, and narrow a variable when not.

@_intrinsic
def isinstance(value, classes): ...


@_intrinsic
def issubclass(cls, classes): ...


@_shortcut
def getattr(value, name, default=_missing, /):
    return getattr(value, name) if default is _missing else getattr(value, name, default)


@_intrinsic
def hasattr(value, name): ...


@_intrinsic
def setattr(value, name, item): ...


@_intrinsic
def delattr(value, name): ...


@_intrinsic
def len(value, /): ...


@_intrinsic
def _class_of(value): ...


@_intrinsic
def _type_name(value): ...


# The `__name__`, `__qualname__`, `__module__` or `__doc__` of a class, function or module.
@_intrinsic
def _fact_about(subject, aspect): ...


@_intrinsic
def _lookup_order(cls): ...


@_intrinsic
def _bases(cls): ...


# These call visit(name, value) for each attribute that the class's body gave it, and for each added later.
@_intrinsic
def _visit_members(cls, visit): ...


@_intrinsic
def _visit_added_members(cls, visit): ...


@_intrinsic
def _visit_subclasses(cls, visit): ...


# Whether it and its ancestors have no annotations, slots, metaclass or built-in base other than object.
@_intrinsic
def _is_plain_class(cls): ...


# "Unset" is how the compiler says that an attribute is absent. It cannot be kept in a variable.
@_intrinsic
def _unset(): ...


@_intrinsic
def _or_missing(perhaps_unset): ...


@_intrinsic
def _dict_or_unset(value): ...


@_intrinsic
def _replace_dict(value, entries): ...


# Whether it is one of the library's iterators, with __next__ as the library wrote it.
@_intrinsic
def _steps_itself(iterator): ...


# Runs a generator to its next `yield`, and says whether it reached one.
@_intrinsic
def _resume(generator): ...


# Whether the class of `value` defines `name`, a literal, as something other than None.
@_intrinsic
def _has(value, name): ...


# Calls the method `name`, a literal, found on the class of `value` as special methods are.
@_shortcut
def _special(value, name, *arguments): ...


# An int below 2^32 that no other live object has. Not for numbers, strings or None.
@_intrinsic
def _address(value): ...


# An instance of a subclass of int, float, str or tuple wraps a plain value. Intrinsics, runtime functions
# and the operators inside the classes int and float look through the wrapper by themselves.
@_intrinsic
def _plain(value): ...


# `value` itself if `cls` is its own class, else a new instance of `cls` that wraps it.
@_intrinsic
def _wrap(cls, value): ...


# Numbers. Between ints, bools and floats, the operators + - * & | ^ ~ and the comparisons are single
# instructions. The others call the special methods of int, or of float if either side is one.

@_intrinsic
def _to_float(number): ...


# The number is whole and in range.
@_intrinsic
def _to_int(number): ...


# IEEE division, with no test for zero.
@_intrinsic
def _divide(left, right): ...


# For ints, with a divisor that is not 0.
@_intrinsic
def _floor_divide(left, right): ...


@_intrinsic
def _floor_modulo(left, right): ...


# An int for an int, a float for a float.
@_intrinsic
def _absolute(number): ...


# From float to float, one instruction each.
@_intrinsic
def _square_root(number): ...


@_intrinsic
def _floor(number): ...


@_intrinsic
def _ceiling(number): ...


@_intrinsic
def _truncate(number): ...


@_intrinsic
def _nearest(number): ...


@_intrinsic
def _copy_sign(number, sign): ...


# Slots: a row of values that does not know its length and checks nothing. Its element type is whatever
# is stored in it anywhere. Reading a slot that was never written is a fault in the library.

class _Slots: ...


@_intrinsic
def _new_slots(count): ...


@_intrinsic
def _load(slots, index): ...


@_intrinsic
def _store(slots, index, value): ...


# The rows may overlap. From here on they have one element type.
@_intrinsic
def _move(target, at, source, start, count): ...


# Tuples. Inference knows the type at each position, and the length where it is fixed.

@_intrinsic
def _tuple_length(items): ...


# The index is in range and not negative.
@_intrinsic
def _tuple_item(items, index): ...


@_intrinsic
def _tuple_of(slots, count): ...


# A new object of the class of `value`, with the same attributes, each passed through `convert`. The
# first only allocates, so that a deep copy can be remembered before it is filled.
@_intrinsic
def _blank_like(value): ...


@_intrinsic
def _copy_attributes(source, target, convert): ...


# Stops the program; nothing can catch it. For a limit of ours, `error` is "NotSupportedError".
@_intrinsic
def _fail(error, message): ...
