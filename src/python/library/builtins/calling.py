# What src/python/lower calls for `*` and `**` in a call. A list of names is one str, with spaces around each.


def _spread(iterable):
    if not (_has(iterable, "__iter__") or _has(iterable, "__getitem__")):
        raise TypeError("Value after * must be an iterable, not " + _type_name(iterable))
    return tuple(iterable)


def _joined(first, rest):
    return rest if len(first) == 0 else first + rest


def _items_after(items, start):
    return tuple([items[index] for index in range(start, len(items))])


def _too_many_arguments(complaint, count, spread, also_by_name):
    given = count + len(spread)
    if also_by_name != "":
        plural = "" if given == 1 else "s"
        raise TypeError(f"{complaint} but {given} positional argument{plural}{also_by_name} were given")
    raise TypeError(complaint + " but " + str(given) + (" was given" if given == 1 else " were given"))


def _add_keywords(keywords, mapping):
    if not _has(mapping, "keys"):
        raise TypeError("argument after ** must be a mapping, not " + _type_name(mapping))
    for name in mapping.keys():
        if not isinstance(name, str):
            raise TypeError("keywords must be strings")
        _add_keyword(keywords, name, mapping[name])


def _add_keyword(keywords, name, value):
    if name in keywords:
        raise TypeError("got multiple values for keyword argument '" + name + "'")
    keywords[name] = value


def _is_among(name, names):
    return " " + name + " " in names


def _add_other_keywords(keywords, mapping, taken):
    for name in mapping:
        if not _is_among(name, taken):
            _add_keyword(keywords, name, mapping[name])


def _refuse_repeats(mapping, title, filled):
    for name in mapping:
        if _is_among(name, filled):
            raise TypeError(title + " got multiple values for argument '" + name + "'")


def _refuse_strangers(mapping, title, accepted):
    for name in mapping:
        if not _is_among(name, accepted):
            raise TypeError(title + " got an unexpected keyword argument '" + name + "'")


def _require_keywords(mapping, title, required, how):
    missing = ["'" + name + "'" for name in required.split() if name not in mapping]
    if len(missing) == 1:
        raise TypeError(title + " missing 1 required " + how + " argument: " + missing[0])
    if missing:
        last = missing.pop()
        listed = ", ".join(missing) + (" and " if len(missing) == 1 else ", and ") + last
        raise TypeError(f"{title} missing {len(missing) + 1} required {how} arguments: {listed}")


def _has_keyword(mapping, name):
    return name in mapping


def _keyword(mapping, name):
    return mapping[name]
