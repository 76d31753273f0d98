# flags: --brief
class Constant:
    def __get__(self, instance, owner):
        return 42.0

class Answer:
    value = Constant()

print(Answer().value)
