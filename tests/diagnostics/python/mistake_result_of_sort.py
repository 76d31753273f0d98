ages = [3, 1, 2].sort()
print(ages[0])
