class Body {
    vx: f64 = 0.0;
    vy: f64 = 0.0;

    constructor(public x: f64, public y: f64, public mass: f64) {}

    attract(other: Body, dt: f64): void {
        const dx = other.x - this.x;
        const dy = other.y - this.y;
        const square = dx * dx + dy * dy + 0.01;
        const pull = dt / (square * Math.sqrt(square));
        this.vx += dx * other.mass * pull;
        this.vy += dy * other.mass * pull;
        other.vx -= dx * this.mass * pull;
        other.vy -= dy * this.mass * pull;
    }

    move(dt: f64): void {
        this.x += this.vx * dt;
        this.y += this.vy * dt;
    }
}

class System {
    bodies: Body[] = [];

    constructor(count: i32) {
        for (let i = 0; i < count; i++) {
            this.bodies.push(new Body(f64(i) * 1.5, f64(i * i % 7) * 1.25, 1.0 + f64(i % 3)));
        }
    }

    step(dt: f64): void {
        const count = this.bodies.length;
        for (let i = 0; i < count; i++) {
            for (let j = i + 1; j < count; j++) this.bodies[i].attract(this.bodies[j], dt);
        }
        for (let i = 0; i < this.bodies.length; i++) this.bodies[i].move(dt);
    }
}

export function run(): i64 {
    const system = new System(16);
    for (let i = 0; i < 40000; i++) system.step(0.001);
    return i64(system.bodies[0].x * 1000000.0);
}
