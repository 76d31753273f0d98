# Strings: lines are put together, then cut into words.

class Scanner:
    def __init__(self, text):
        self.text = text
        self.position = 0

    def has_more(self):
        return self.position < len(self.text)

    def next_word(self):
        start = self.position
        while self.has_more() and self.text[self.position] != " ":
            self.position += 1
        word = self.text[start:self.position]
        self.position += 1
        return word


def make_line(i):
    return "move " + str(i % 1000) + " crates from dock " + str(i % 7) + " to the north shed"


def run():
    checksum = 0
    for i in range(200000):
        scanner = Scanner(make_line(i))
        while scanner.has_more():
            word = scanner.next_word()
            checksum += 100 if word == "dock" else len(word)
    return checksum


print(run())
