# A priority queue of objects that compare themselves, driven from the top level.

class Event:
    def __init__(self, time, number):
        self.time = time
        self.number = number

    def __lt__(self, other):
        return self.time < other.time or (self.time == other.time and self.number < other.number)


class Queue:
    def __init__(self):
        self.items = []

    def push(self, event):
        items = self.items
        items.append(event)
        i = len(items) - 1
        while i > 0 and items[i] < items[(i - 1) // 2]:
            parent = (i - 1) // 2
            items[i], items[parent] = items[parent], items[i]
            i = parent

    def pop(self):
        items = self.items
        first = items[0]
        items[0] = items[-1]
        items.pop()
        i = 0
        while 2 * i + 1 < len(items):
            child = 2 * i + 1
            if child + 1 < len(items) and items[child + 1] < items[child]:
                child += 1
            if not items[child] < items[i]:
                break
            items[i], items[child] = items[child], items[i]
            i = child
        return first


queue = Queue()
for n in range(1000):
    queue.push(Event(n * 37 % 1009, n))
checksum = 0
for n in range(400000):
    event = queue.pop()
    checksum = (checksum * 31 + event.number) % 1000003
    queue.push(Event(event.time + 1 + checksum % 997, n))
print(checksum)
