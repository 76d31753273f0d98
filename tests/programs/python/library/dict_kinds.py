from collections import ChainMap, Counter, OrderedDict, defaultdict

groups = defaultdict(list)
for word in ["ant", "bee", "ape"]:
    groups[word[0]].append(word)
print(groups, groups.get("z"), groups["z"], len(groups))

letters = Counter("mississippi")
letters.update("sip")
print(letters, letters["z"], letters.most_common(2), letters.total(), "".join(letters.elements()))
print(Counter(a=3, b=1) - Counter(a=1, b=2), Counter("ab") + Counter("bc"), Counter("aab") & Counter("abb"))

recent = OrderedDict(a=1, b=2, c=3)
recent.move_to_end("a")
recent.move_to_end("c", last=False)
print(recent, recent.keys())
print(recent.popitem(last=False), recent.popitem(), recent)
print(OrderedDict(a=1, b=2) == OrderedDict(b=2, a=1), OrderedDict(a=1, b=2) == {"b": 2, "a": 1})

settings = ChainMap({"size": 2}, {"size": 1, "colour": "red"})
inner = settings.new_child()
inner["colour"] = "blue"
print(inner, dict(inner), len(inner), inner.parents["colour"], inner.get("shape"), "size" in inner)
