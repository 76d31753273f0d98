# Allocation and recursion: search trees of random keys.

class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, limit):
        self.state = self.state * 48271 % 2147483647
        return self.state % limit


class Tree:
    def __init__(self, key):
        self.key = key
        self.left = None
        self.right = None

    def insert(self, key):
        if key < self.key:
            if self.left is None:
                self.left = Tree(key)
            else:
                self.left.insert(key)
        elif self.right is None:
            self.right = Tree(key)
        else:
            self.right.insert(key)

    def height(self):
        left = 0 if self.left is None else self.left.height()
        right = 0 if self.right is None else self.right.height()
        return 1 + max(left, right)


def run():
    random = Random(42)
    checksum = 0
    for _ in range(10000):
        tree = Tree(500)
        for _ in range(100):
            tree.insert(random.below(1000))
        checksum += tree.height()
    return checksum


print(run())
