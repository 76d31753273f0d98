def a(x):
    match x:
        case y: pass
        case 1: pass
def b(x):
    match x:
        case [y, y]: pass
def c(x):
    match x:
        case [y] | [z]: pass
