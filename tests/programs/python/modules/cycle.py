from lib.cycle.even import is_even

print(is_even(10), is_even(7))
