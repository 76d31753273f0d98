name = input("name? ")
numbers = [int(word) for word in input().split()]
print(name, sum(numbers), repr(input()))
try:
    input()
except EOFError as error:
    print(error)
