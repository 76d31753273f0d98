def logged(cls):
    class Wrapper(cls):
        def hello(self):
            print("calling")
            return super().hello()
    return Wrapper
@logged
class A:
    def hello(self): return "a"
@logged
class B:
    def hello(self): return "b"
print(A().hello(), B().hello())
