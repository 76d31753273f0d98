class Counter:
    count = 0
    items = []
    def __init__(self):
        type(self).count += 1
        self.items.append(self.count)
class Sub(Counter): pass
Counter(); Sub(); Counter(); Sub()
print(Counter.count, Sub.count, Sub.items)
c = Counter(); c.count += 10
print(c.count, Counter.count)
class K:
    a = 1
    b = a + 1
    def m(self): return 1
    alias = m
    if a: c = 2
    else: d = 3
print(K.b, K().alias(), K.c, hasattr(K, "d"), K.m(None), K.m(5))
