print("counter starts as", __name__)
count = 0


def bump(by=1):
    global count
    count += by
    return count


if __name__ == "__main__":
    print("never")
