# Closures
# A function that outlives its maker is an object too:
# its fields are the variables that it captured.


def make_total(total):
    def add(amount):
        nonlocal total
        total += amount
        return total

    return add


rain = make_total(0.0)
snow = make_total(10.0)
rain(1.5)
print(rain(2.0))
print(snow(0.5))
