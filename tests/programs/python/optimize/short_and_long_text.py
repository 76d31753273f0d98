# Lengths are counted eight bytes at a time, so every size around that, with a wide character at every place.
def checksum(text):
    total = len(text)
    for start in range(len(text)):
        part = text[start:start + 3]
        total += len(part) * ord(part[0]) + text.index(part)
    return total


for size in range(19):
    plain = "abcdefghijklmnopqrs"[:size]
    print(checksum(plain), [sum(checksum(plain[:at] + wide + plain[at:]) for at in range(size + 1)) for wide in "é€🙂"])
