class Box:
    def size(self):
        return 3

print(Box().size + 1)
