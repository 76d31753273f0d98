# flags: --brief
def halves(x):
    yield x
    yield x * 0.5

for half in halves(8.0):
    print(half)
