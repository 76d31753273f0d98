# flags: --brief
class Safe:
    def __init__(self):
        self.__code = 1234

print(Safe()._Safe__code)
