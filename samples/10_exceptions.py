# Exceptions
# `raise` sets a flag and returns. Each caller tests the
# flag, and returns too, until one has a handler.


class Overdrawn(Exception):
    pass


class Account:
    def __init__(self, balance):
        self.balance = balance

    def withdraw(self, amount):
        if amount > self.balance:
            raise Overdrawn()
        self.balance -= amount


account = Account(20.0)
try:
    account.withdraw(15.0)
    account.withdraw(15.0)
except Overdrawn:
    print("refused")
print(account.balance)
