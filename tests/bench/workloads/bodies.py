# Float fields: bodies that attract each other.
import math


class Body:
    def __init__(self, x, y, mass):
        self.x = x
        self.y = y
        self.vx = 0.0
        self.vy = 0.0
        self.mass = mass

    def attract(self, other, dt):
        dx = other.x - self.x
        dy = other.y - self.y
        square = dx * dx + dy * dy + 0.01
        pull = dt / (square * math.sqrt(square))
        self.vx += dx * other.mass * pull
        self.vy += dy * other.mass * pull
        other.vx -= dx * self.mass * pull
        other.vy -= dy * self.mass * pull

    def move(self, dt):
        self.x += self.vx * dt
        self.y += self.vy * dt


class System:
    def __init__(self, count):
        self.bodies = []
        for i in range(count):
            self.bodies.append(Body(i * 1.5, i * i % 7 * 1.25, 1.0 + i % 3))

    def step(self, dt):
        count = len(self.bodies)
        for i in range(count):
            for j in range(i + 1, count):
                self.bodies[i].attract(self.bodies[j], dt)
        for body in self.bodies:
            body.move(dt)


def run():
    system = System(16)
    for _ in range(40000):
        system.step(0.001)
    return int(system.bodies[0].x * 1000000.0)


print(run())
