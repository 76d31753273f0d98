# An error in a function that was inlined is reported at its own line.
class Stack:
    def __init__(self):
        self.items = [1]

    def pop(self):
        return self.items.pop()


stack = Stack()
total = 0
for _ in range(2):
    total += stack.pop()
