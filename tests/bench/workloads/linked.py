# A linked list that is built, summed and reversed.

class Node:
    def __init__(self, value, next):
        self.value = value
        self.next = next


class LinkedList:
    def __init__(self):
        self.head = None
        self.size = 0

    def push(self, value):
        self.head = Node(value, self.head)
        self.size += 1

    def total(self):
        total = 0
        node = self.head
        while node is not None:
            total += node.value
            node = node.next
        return total

    def reverse(self):
        previous = None
        node = self.head
        while node is not None:
            following = node.next
            node.next = previous
            previous = node
            node = following
        self.head = previous


def run():
    checksum = 0
    for round in range(2000):
        items = LinkedList()
        for i in range(1000):
            items.push(i + round)
        for _ in range(3):
            checksum += items.total() + items.head.value
            items.reverse()
    return checksum


print(run())
