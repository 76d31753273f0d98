# flags: --brief
def outer():
    total = 0.0

    def add():
        nonlocal total
        total += 1.0
    add()
    return total

print(outer())
