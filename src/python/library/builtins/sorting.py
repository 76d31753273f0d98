# A stable merge sort. Short stretches are sorted by binary insertion, with the same comparisons in the same
# order as CPython makes, so that a __lt__ which prints or fails behaves alike.
#
# `keys` are compared. `values` move along with them, and are None when the keys are the values.

_SHORT_STRETCH = 63


def sorted(iterable, /, *, key=None, reverse=_missing):
    result = list(iterable)
    _sort_list(result, key, reverse)
    return result


def _sort_list(target, key, reverse):
    items = target._items
    count = target._length
    if key is None:
        _sort_slots(items, None, count, reverse)
    else:
        keys = _new_slots(count)
        for at in range(count):
            _store(keys, at, key(_load(items, at)))
        _sort_slots(keys, items, count, reverse)
    if target._length != count:
        raise ValueError("list modified during sort")


# Reversing before and after keeps equal items in their first order.
def _sort_slots(keys, values, count, reverse):
    if reverse is not _missing and _index(reverse) != 0:
        _reverse_both(keys, values, 0, count)
        _sort_slots(keys, values, count, _missing)
        _reverse_both(keys, values, 0, count)
    elif count > 1:
        spare = count if count > _SHORT_STRETCH else 0
        _merge_sort(keys, values, 0, count, _new_slots(spare), None if values is None else _new_slots(spare))


def _reverse_both(keys, values, start, stop):
    _reverse_slots(keys, start, stop)
    if values is not None:
        _reverse_slots(values, start, stop)


@_no_overflow
def _merge_sort(keys, values, start, stop, spare_keys, spare_values):
    if stop - start <= _SHORT_STRETCH:
        _insertion_sort(keys, values, start, stop)
        return
    middle = _floor_divide(start + stop, 2)
    _merge_sort(keys, values, start, middle, spare_keys, spare_values)
    _merge_sort(keys, values, middle, stop, spare_keys, spare_values)
    if _load(keys, middle) < _load(keys, middle - 1):
        _merge(keys, values, start, middle, stop, spare_keys, spare_values)


# Nothing moves until the last comparison is made, so one that raises loses no item.
@_no_overflow
def _merge(keys, values, start, middle, stop, spare_keys, spare_values):
    left = start
    right = middle
    count = 0
    while left < middle:
        if right < stop and _load(keys, right) < _load(keys, left):
            taken = right
            right += 1
        else:
            taken = left
            left += 1
        _store(spare_keys, count, _load(keys, taken))
        if values is not None:
            _store(spare_values, count, _load(values, taken))
        count += 1
    _move(keys, start, spare_keys, 0, count)
    if values is not None:
        _move(values, start, spare_values, 0, count)


# Where the ordered run at `start` ends. One that falls strictly is turned round.
@_no_overflow
def _ordered_run(keys, values, start, stop):
    end = start + 2
    if _load(keys, start + 1) < _load(keys, start):
        while end < stop and _load(keys, end) < _load(keys, end - 1):
            end += 1
        _reverse_both(keys, values, start, end)
    else:
        while end < stop and not _load(keys, end) < _load(keys, end - 1):
            end += 1
    return end


@_no_overflow
def _insertion_sort(keys, values, start, stop):
    for at in range(_ordered_run(keys, values, start, stop), stop):
        key = _load(keys, at)
        low = start
        high = at
        while low < high:
            middle = _floor_divide(low + high, 2)
            if key < _load(keys, middle):
                high = middle
            else:
                low = middle + 1
        _move_back(keys, at, low)
        if values is not None:
            _move_back(values, at, low)


@_no_overflow
def _move_back(slots, source, target):
    item = _load(slots, source)
    _move(slots, target + 1, slots, target, source - target)
    _store(slots, target, item)
