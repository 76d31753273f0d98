def unused():
    return lenght


def used(length):
    return lenght


used(1)
try:
    print(optional)
except ValueError:
    print(message)
