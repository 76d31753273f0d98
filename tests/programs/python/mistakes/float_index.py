ages = [3, 1, 2, 4]
print(ages[len(ages) / 2])
