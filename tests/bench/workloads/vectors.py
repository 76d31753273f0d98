# Operator overloading: particles on springs, with a new vector for every operation.

class Vector:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other):
        return Vector(self.x - other.x, self.y - other.y)

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor)

    def dot(self, other):
        return self.x * other.x + self.y * other.y


class Particle:
    def __init__(self, position):
        self.position = position
        self.velocity = Vector(0.0, 1.0)

    def step(self, anchor, dt):
        self.velocity = self.velocity + (anchor - self.position) * dt
        self.position = self.position + self.velocity * dt


def run():
    particles = [Particle(Vector(i * 0.5, 1.0)) for i in range(100)]
    anchor = Vector(3.0, 4.0)
    energy = 0.0
    for _ in range(8000):
        for particle in particles:
            particle.step(anchor, 0.01)
            energy += particle.velocity.dot(particle.velocity)
    return int(energy)


print(run())
