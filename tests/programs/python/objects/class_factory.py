def make(n):
    class Box:
        size = n
        def get(self): return n * 2
    return Box
A = make(1); B = make(2)
print(A.size, B.size, A().get(), B().get(), A is B, isinstance(A(), B))
