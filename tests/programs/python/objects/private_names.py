class Safe:
    __count = 0

    def __init__(self, code):
        self.__code = code
        Safe.__count += 1

    def __check(self, __guess):
        return __guess == self.__code

    def opens(self, guess):
        return self.__check(guess)

    def codes(self):
        return [self.__code for _ in range(Safe.__count)]


class _Vault(Safe):
    def __init__(self):
        super().__init__(1)
        self.__code = 2

    def __check(self, guess):
        return True


vault = _Vault()
print(vault.opens(1), vault.opens(2), vault.__dict__, vault._Safe__code, vault.codes())
try:
    vault.__code
except AttributeError as error:
    print(error)
vault.__code = 3
print(vars(vault))
