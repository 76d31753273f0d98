print(hash((1, "a")) == hash((1, "a")), hash(2.0), hash(-1))
print(hash((1, 2)))
