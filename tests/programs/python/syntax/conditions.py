def note(value):
    print("<", value, ">", end=" ")
    return value


print(note(1) < note(2) <= note(2) != note(3))
print(note(3) < note(2) < note(1))
print(1 in [1] in [[1]], 1 is not None is not False, not 1 == 2)
print(note(0) or note("") or note([]), note(1) and note(0.0) and note(2))
print(note("yes") if note(None) else note("no"))
items = [3, 4]
while (size := len(items)) > 0:
    items.pop()
else:
    print("emptied", size)
for number in range(3):
    if number == 1:
        break
else:
    print("never")
print(number)
