# flags: --brief
def adder(amount):
    return lambda x: x + amount

print(adder(1.0)(2.0))
