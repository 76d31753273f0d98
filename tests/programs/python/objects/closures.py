class Button:
    def __init__(self):
        self.clicks = 0

    def handler(self, step):
        def click():
            self.clicks += step
            return self.clicks

        return click


button = Button()
once, tenfold = button.handler(1), button.handler(10)
print(once(), tenfold(), button.clicks)


def account(balance):
    def deposit(amount):
        nonlocal balance
        balance += amount

    return deposit, lambda: balance


deposit, balance = account(1)
other_deposit, other_balance = account(100)
deposit(0.5)
print(balance(), other_balance())


def remember(value):
    global remembered
    remembered = value


remember("kept")
print(remembered)
late = [lambda: index for index in range(3)]
early = [lambda index=index: index for index in range(3)]
print([call() for call in late], [call() for call in early])
