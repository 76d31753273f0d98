print([1, "a", 2.0, None, True, (1,), {"k": [()]}, {3}])
print(["it's", 'say "hi"', "both ' and \"", "tab\t\n\\", "\x00\x7f\xa0é\u200b😀"], ascii("é€😀"))
loop = [1]
loop.append(loop)
table = {"loop": loop}
table["self"] = table
pair = ([],)
pair[0].append(pair)
print(loop, table, pair, [loop, loop], sep="\n")


class Broken:
    def __repr__(self):
        raise ValueError("no repr")


items = [Broken()]
try:
    print(items)
except ValueError as error:
    print(error)
items[0] = 1
print(items)
