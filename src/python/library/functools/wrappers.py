@_unsupported
def total_ordering(cls):
    """total_ordering is supported only as a decorator directly above a 'class'"""


def update_wrapper(wrapper, wrapped):
    if hasattr(wrapped, "__name__"):
        wrapper.__name__ = wrapped.__name__
    if hasattr(wrapped, "__qualname__"):
        wrapper.__qualname__ = wrapped.__qualname__
    if hasattr(wrapped, "__module__"):
        wrapper.__module__ = wrapped.__module__
    wrapper.__doc__ = wrapped.__doc__
    if isinstance(wrapped, _function):
        _copy_attributes(wrapped, wrapper, None)
    wrapper.__wrapped__ = wrapped
    return wrapper


def wraps(wrapped):
    return lambda wrapper: update_wrapper(wrapper, wrapped)
