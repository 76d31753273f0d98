# flags: --brief
class Meter:
    def __init__(self):
        self.level = 1.0

    def read(self):
        return self.level

read = Meter().read
print(read())
