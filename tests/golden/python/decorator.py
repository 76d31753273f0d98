# flags: --brief
def doubled(function):
    def wrapper(x):
        return function(x) * 2.0
    return wrapper

@doubled
def successor(x):
    return x + 1.0

print(successor(1.0))
