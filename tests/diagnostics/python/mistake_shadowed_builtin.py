sum = 0
print(sum([1, 2]))
