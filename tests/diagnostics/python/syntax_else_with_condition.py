if 1:
    pass
else 2 > 1:
    pass
