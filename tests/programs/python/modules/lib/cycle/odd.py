import lib.cycle.even


def is_odd(n):
    return n != 0 and lib.cycle.even.is_even(n - 1)
