class Vector {
    constructor(public x: f64, public y: f64) {}

    @operator("+")
    add(other: Vector): Vector { return new Vector(this.x + other.x, this.y + other.y); }

    @operator("-")
    subtract(other: Vector): Vector { return new Vector(this.x - other.x, this.y - other.y); }

    @operator("*")
    scale(factor: f64): Vector { return new Vector(this.x * factor, this.y * factor); }

    dot(other: Vector): f64 { return this.x * other.x + this.y * other.y; }
}

class Particle {
    velocity: Vector = new Vector(0.0, 1.0);

    constructor(public position: Vector) {}

    step(anchor: Vector, dt: f64): void {
        this.velocity = this.velocity + (anchor - this.position) * dt;
        this.position = this.position + this.velocity * dt;
    }
}

export function run(): i64 {
    const particles: Particle[] = [];
    for (let i = 0; i < 100; i++) particles.push(new Particle(new Vector(f64(i) * 0.5, 1.0)));
    const anchor = new Vector(3.0, 4.0);
    let energy = 0.0;
    for (let round = 0; round < 8000; round++) {
        for (let i = 0; i < particles.length; i++) {
            const particle = particles[i];
            particle.step(anchor, 0.01);
            energy += particle.velocity.dot(particle.velocity);
        }
    }
    return i64(energy);
}
