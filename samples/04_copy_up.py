# Copy-up inheritance
# A subclass keeps its base's fields first, at the same
# offsets, so it can reuse the base's very functions.


class Vehicle:
    def __init__(self, speed):
        self.speed = speed

    def distance(self, hours):
        return self.speed * hours


class Truck(Vehicle):
    def load(self, tonnes):
        self.cargo = tonnes


truck = Truck(80.0)
truck.load(7.5)
print(truck.distance(2.0))
