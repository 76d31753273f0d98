# flags: --brief
class Door:
    def __enter__(self):
        print("open")

    def __exit__(self, kind, error, trace):
        print("shut")

with Door():
    print("inside")
