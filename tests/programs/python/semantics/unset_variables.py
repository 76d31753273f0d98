def f(c):
    if c: v = 1
    return v
print(f(1))
try: f(0)
except UnboundLocalError as e: print(e)
def g(): return later
try: g()
except NameError as e: print(e)
later = 2
print(g())
for i in []: pass
try: print(i)
except NameError as e: print(e)
