if len("abc" > 2:
    pass
