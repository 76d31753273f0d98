ages = {"ann": 31, "bob": 25}
ages["cy"] = 40
ages["ann"] += 1
del ages["bob"]
ages["bob"] = 26
print(ages, len(ages), "cy" in ages, ages.get("dee"), ages.get("dee", 0))
print(ages.setdefault("dee", 5), ages.pop("cy"), ages.pop("cy", None), ages.popitem())
keys = ages.keys()
ages.update([("eve", 1)], flo=2)
print(keys, ages.values(), ages.items(), list(reversed(ages)), sep="\n")
print(("eve", 1) in ages.items(), 26 in ages.values(), keys & {"eve", "zed"}, keys == set(ages))
print(dict(a=1), dict(zip("xy", (1, 2))), dict.fromkeys("ab", 0), {1: 2} | {1: 3, 4: 5})
print({1: "a", 2: "b"} == {2: "b", 1: "a"}, {1: "int", 1.0: "float", True: "bool"}, {-1: 0, -2: 1, 2: 2})
print({(1, 2): "pair", None: "none", 2.5: "float"}[1, 2])

squares = {n: n * n for n in range(1000)}
for n in range(0, 1000, 2):
    del squares[n]
for n in range(5000):
    squares[-1] = n
    del squares[-1]
print(len(squares), sum(squares.values()), list(squares)[:3], squares[999])

churn = {}
for step in range(300):
    churn[step * 4096] = step
    if step % 3:
        del churn[(step - 1) * 4096]
    if step % 50 == 49:
        print(len(churn), churn.popitem(), sum(churn.values()), 8192 in churn)
        churn[step * 4096] = 0
churn.clear()
churn[8192.0] = "again"
print(churn, churn[8192], 4096 in churn)
