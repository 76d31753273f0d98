# flags: --brief
class Base:
    def size(self):
        return 1.0

class Derived(Base):
    def size(self):
        return super().size() + Base.size(self)

print(Derived().size())
