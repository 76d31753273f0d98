print("known: é".upper())
print("ǆ".upper())
