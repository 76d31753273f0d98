import itertools as it

print(list(it.islice(it.count(5, 2), 3)), list(it.islice(it.cycle("ab"), 1, 6, 2)), list(it.repeat(0, 2)))
print(list(it.chain([1], "ab")), list(it.chain.from_iterable([[1], [2, 3]])), list(it.accumulate([1, 2, 3])))
print(list(it.takewhile(bool, [1, 0, 2])), list(it.dropwhile(bool, [1, 0, 2])), list(it.compress("abc", [1, 0, 1])))
print([(key, list(group)) for key, group in it.groupby("aabca")], list(it.pairwise(range(3))))
print(list(it.zip_longest("ab", [1], fillvalue="-")), list(it.starmap(pow, [(2, 3)])))
print(list(it.product("ab", [0, 1])), list(it.product([0, 1], repeat=2)))
print(["".join(p) for p in it.permutations("abc")], ["".join(p) for p in it.permutations("abcd", 2)])
print(list(it.combinations(range(4), 3)), list(it.combinations_with_replacement("ab", 2)))
left, right = it.tee(n * n for n in range(3))
print(list(left), list(right))
print([type(each).__name__ for each in (it.chain("a"), it.product("a"), it.cycle("a"), reversed("a"))], it.repeat("a", 2))
