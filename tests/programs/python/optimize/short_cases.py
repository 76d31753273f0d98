# The cases that -O writes in line, each beside one that it leaves to the runtime.

def spaces(text):
    return sum(1 for i in range(len(text)) if text[i] == " ")


def kind_of(word):
    if word == "":
        return "empty"
    if word == "a":
        return "article"
    if word == "é":
        return "accent"
    return "fish" if word == "cod" else "other"


def twice(number):
    return number * 2.0


def product(left, right):
    return left * right


for text in ("a b c", "é ü z", ""):
    print(spaces(text), [ord(character) for character in text], text[::-1], "<" + text + ">" + text + "!")
print([kind_of(word) for word in ("", "a", "b", "é", "ab", "cod", "cot", None)])
print([twice(number) for number in (3, 2.5, True, 2 ** 51, float("nan"), -0.0)])
print([(x ** 2, x ** 0.5) for x in (0.0, -0.0, 2.25, float("inf"))])
factors = [(2 ** 26, 2 ** 26), (-2 ** 26, 2 ** 26), (94906265, -94906265), (2 ** 52, 1), (0, 2 ** 52)]
print([product(left, right) for left, right in factors])
print([n - 1 for n in (2 ** 49, 2 ** 49 + 1, -2 ** 49 + 1, -2 ** 49)])
