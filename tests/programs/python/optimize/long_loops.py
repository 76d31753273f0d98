# A loop keeps its variables across rounds, and leaves by break, return or its end.

def first_multiple(limit, divisor):
    for i in range(1, limit):
        if i % divisor == 0:
            return i
        if i > 500:
            break
    else:
        return -1
    return -2


def last_seen():
    found = -1
    for i in range(100):
        if i * i < 30:
            found = i
    return found


def inlined_in_a_loop(n):
    total = 0
    for i in range(n):
        total += i
    return total


print(first_multiple(100, 37), first_multiple(10, 37), first_multiple(1000, 900), last_seen())
total = 0
text = ""
for round in range(50):
    total += inlined_in_a_loop(round)
    if round % 20 == 0:
        text += str(round)
print(total, text, round)
while True:
    total //= 3
    if total < 10:
        break
print(total)
