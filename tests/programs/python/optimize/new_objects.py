# Stores that fill in a new object may be merged, but not across anything that could see the object.

class Cell:
    def __init__(self):
        self.value = 0
        self.next = None


kept = []


def refuse(flag):
    if flag:
        raise ValueError("refused")


def interrupted(flag):
    try:
        cell = Cell()
        cell.value = 1
        refuse(flag)
        cell.value = 2
    except ValueError:
        pass
    kept.append(cell)
    return cell.value


def left_early(flag):
    while True:
        cell = Cell()
        if flag:
            break
        cell.value = 2
        break
    kept.append(cell)
    return cell.value


def set_back():
    cell = Cell()
    cell.value = 5
    refuse(len(kept) > 100)
    cell.value = 0
    kept.append(cell)
    return kept[-1].value


def halve(n):
    if n % 2 == 1:
        return None
    cell = Cell()
    cell.value = n // 2
    return cell


def sum_of_halves(limit):
    total = 0
    last = None
    for n in range(limit):
        half = halve(n)
        if half is None:
            total += 100 if last is None else last.value
        else:
            total += half.value
        last = half
    return total


print([interrupted(flag) for flag in (True, False)], [left_early(flag) for flag in (True, False)])
print(set_back(), sum_of_halves(9))
