class Node:
    next = None


attempts = [
    lambda: Node().next.next,
    lambda: [1][1],
    lambda: {}["key"],
    lambda: 1 // 0,
    lambda: 1.5 / 0,
    lambda: int("x"),
    lambda: "a" + 1,
    lambda: 1 + "a",
    lambda: 1 < "a",
    lambda: None(),
    lambda: None[0],
    lambda: -"a",
    lambda: 1 in 2,
    lambda: [].pop(),
    lambda: (5).size,
    lambda: undefined_name,
]
for attempt in attempts:
    try:
        attempt()
    except Exception as error:
        print(type(error).__name__ + ":", error)
