def never_called():
    return missing


def reads_missing():
    return missing


try:
    print(unicode)
except NameError as error:
    print(error)
try:
    reads_missing()
except NameError as error:
    print(error)
