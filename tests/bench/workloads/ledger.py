# Dicts: accounts by name, and totals by day.

class Account:
    def __init__(self):
        self.balance = 0


class Ledger:
    def __init__(self):
        self.accounts = {}
        self.by_day = {}

    def deposit(self, name, day, amount):
        if name not in self.accounts:
            self.accounts[name] = Account()
        self.accounts[name].balance += amount
        self.by_day[day] = self.by_day.get(day, 0) + amount


def run():
    names = ["account" + str(i) for i in range(500)]
    checksum = 0
    for round in range(20):
        ledger = Ledger()
        for i in range(100000):
            ledger.deposit(names[i * 7 % 500], i * 31 % 3650, i % 100)
        checksum += ledger.accounts[names[round]].balance + ledger.by_day[round] + len(ledger.by_day)
    return checksum


print(run())
