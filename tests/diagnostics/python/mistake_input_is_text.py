age = input("age? ")
if age > 17:
    print("adult")
