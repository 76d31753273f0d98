# A sum that stays in an f64 keeps its check, although the range of its operand is known.

class Meter:
    def __init__(self, reading):
        self.reading = reading

    def tick(self):
        if self.reading > 9007199254740989:
            self.reading += 1


meters = [Meter(9007199254740990)]
for _ in range(3):
    meters[0].tick()
    print(meters[0].reading)
