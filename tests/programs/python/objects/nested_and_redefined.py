class Tree:
    class Node:
        def __init__(self, key):
            self.key = key

    def make(self, key):
        return self.Node(key)


print(Tree().make(1).key, Tree.Node, Tree.Node.__name__, Tree.Node.__qualname__)


class Greeter:
    def greet(self):
        return "first"


old = Greeter()


class Greeter(Greeter):
    def greet(self):
        return "second after " + super().greet()


print(old.greet(), Greeter().greet(), isinstance(old, Greeter), isinstance(Greeter(), type(old)))


def counter_class(step):
    class Counter:
        total = 0

        def bump(self):
            Counter.total += step
            return Counter.total

    return Counter


Tens = counter_class(10)
print(Tens().bump(), Tens().bump(), Tens)
