const STEP: i32 = 3

gene Tally {
  has count: i32
  fun bump() { this.count = this.count + STEP }
}

fun half(n: i32) -> f64 { n as f64 / 2.0 }

class Meter:
    def __init__(self):
        self.tally = Tally(0)

    def read(self):
        self.tally.bump()
        return half(self.tally.count)

meter = Meter()
print(meter.read(), meter.read(), STEP)
