print("loading", __name__)
total = 0


def add(amount):
    global total
    total += amount


def current():
    return total


if __name__ == "__main__":
    print("never")
