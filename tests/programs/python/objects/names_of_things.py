class A:
    """Doc."""
    def m(self): "mdoc"
    class In: pass
def f(): pass
print(A, A.In, A.m.__qualname__, A().m.__name__, A.__doc__, A().m.__doc__, type(f), type(A().m), type(A), type(None), type(len), type(x for x in []), type(lambda: 0).__name__)
print(type(3), type([]), type(iter([])), type({}.keys()), type(range(1)), int, A().__class__.__name__, isinstance(A, type), isinstance(f, object), type([].append))
import collections
print(collections.deque, collections.OrderedDict, collections.Counter, type(collections), ValueError.__mro__)
