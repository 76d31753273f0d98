# flags: --brief
class Wide:
    def __init__(self):
        self.width = 2.0

class Tall:
    def __init__(self):
        self.height = 3.0

class Block(Wide, Tall):
    def __init__(self):
        Wide.__init__(self)
        Tall.__init__(self)

Tall()
Block()
