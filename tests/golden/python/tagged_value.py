# flags: --brief
def pick(first):
    return 1.5 if first else "text"

print(isinstance(pick(True), str))
