def averager():
    total = count = 0
    while True:
        try:
            value = yield total / count if count else None
        except ValueError:
            total = count = 0
            continue
        except GeneratorExit:
            print("closed at", total)
            raise
        total += value
        count += 1


def relay():
    yield from averager()


for average in (averager(), relay()):
    print(next(average), average.send(4), average.send(8), average.throw(ValueError()), average.send(1))
    average.close()
    print(next(average, "over"))


def leaks():
    yield next(iter([]))


try:
    list(leaks())
except RuntimeError as error:
    print(error)
