from collections import UserList
from collections.abc import Hashable, Iterable, Iterator, Mapping, MutableMapping, Sequence


class Squares(Sequence):
    def __len__(self):
        return 4

    def __getitem__(self, index):
        if index >= 4:
            raise IndexError(index)
        return index * index


class Folded(MutableMapping):
    def __init__(self):
        self.table = {}

    def __getitem__(self, key):
        return self.table[key.lower()]

    def __setitem__(self, key, value):
        self.table[key.lower()] = value

    def __delitem__(self, key):
        del self.table[key.lower()]

    def __iter__(self):
        return iter(self.table)

    def __len__(self):
        return len(self.table)


squares = Squares()
print(list(squares), list(reversed(squares)), 4 in squares, squares.index(9))
folded = Folded()
folded.update({"A": 1}, B=2)
print(list(folded.items()), folded.get("b"), folded.pop("a"), "A" in folded, folded == {"b": 2})
for value in ([], "", {}, 1, iter(()), squares):
    print(isinstance(value, Iterable), isinstance(value, Iterator), isinstance(value, Sequence),
          isinstance(value, Mapping), isinstance(value, Hashable))
print(UserList([2, 1]) + [3])
