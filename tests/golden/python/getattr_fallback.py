# flags: --brief
class Anything:
    def __getattr__(self, name):
        return name

print(Anything().colour)
