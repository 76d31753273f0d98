class Account:
    rate = 2
    opened = 0
    log = []

    def __init__(self, owner):
        self.owner = owner
        Account.opened += 1
        self.log.append(owner)


class Saver(Account):
    pass


plain, saver = Account("Ann"), Saver("Bob")
plain.rate += 1
print(plain.rate, saver.rate, Account.rate, Account.opened, Saver.log)
Account.rate = 5
print(plain.rate, saver.rate, Saver.rate)
Saver.rate = 7.5
print(saver.rate, Account.rate)
del plain.rate
del Saver.rate
print(plain.rate, saver.rate)
Account.bank = "North"
print(saver.bank)
try:
    del saver.rate
except AttributeError as error:
    print(error)
try:
    Account.missing
except AttributeError as error:
    print(error)


def greet(self):
    return "hello " + self.owner


Account.greet = greet
plain.wave = lambda: "wave"
print(saver.greet(), plain.wave())
plain.greet = lambda: "shadowed"
print(plain.greet(), Account.greet(plain))
