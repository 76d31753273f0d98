class Node:
    def __init__(self, key, next=None):
        self.key, self.next = key, next


a, b = 0, 1
for _ in range(10):
    a, b = b, a + b
a, b, c = b, "c", a
a, a = 1, 2
print(a, b, c)
node, previous = Node(1, Node(2, Node(3))), None
while node:
    node.next, previous, node = previous, node, node.next
print(previous.key, previous.next.key, previous.next.next.key)
items = [1, 0, 5]
items[0], items[items[0]] = items[items[0]], items[0]
print(items)
x = y = []
x.append(1)
x = x[0] = [9]
print(y, x)
