# Links are followed at addresses of many magnitudes, and to None.
class Node:
    def __init__(self, key, padding):
        self.key = key
        self.padding = "-" * padding
        self.left = None
        self.right = None


def insert(root, new):
    node = root
    while True:
        child = node.left if new.key < node.key else node.right
        if child is None:
            break
        node = child
    if new.key < node.key:
        node.left = new
    else:
        node.right = new


def depth(node, key):
    steps = 0
    while node is not None and node.key != key:
        node = node.left if key < node.key else node.right
        steps += 1
    return steps if node else -1


def every_other_on_the_right(node):
    while node:
        print(node.key, end=" ")
        node = node.right.right


root = Node(10, 0)
for power in range(24):
    insert(root, Node(power * 7 % 24, 2**power))
print([depth(root, key) for key in range(-1, 26)])
try:
    every_other_on_the_right(root)
except AttributeError as error:
    print(error)
