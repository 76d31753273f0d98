def f():
    """Says nothing.
    pass

def g(:
