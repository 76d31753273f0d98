def a():
    2nd = 1
def b():
    return 007
