# flags: --brief
class Empty(Exception):
    pass

def take():
    raise Empty

try:
    take()
except Empty:
    print("empty")
finally:
    print("done")
