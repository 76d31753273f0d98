def a(x=1, y): pass
def b(x, x): pass
def c(*): pass
def d(**k, x): pass
