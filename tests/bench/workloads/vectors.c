#include "support.h"

// Vectors are values, as in the DOL twin.
typedef struct {
    double x, y;
} Vector;

typedef struct {
    Vector position, velocity;
} Particle;

static Vector add(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }
static Vector subtract(Vector a, Vector b) { return (Vector){a.x - b.x, a.y - b.y}; }
static Vector scale(Vector a, double factor) { return (Vector){a.x * factor, a.y * factor}; }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }

static void step(Particle* self, Vector anchor, double dt) {
    self->velocity = add(self->velocity, scale(subtract(anchor, self->position), dt));
    self->position = add(self->position, scale(self->velocity, dt));
}

int64_t run(void) {
    ARRAY(Particle*) particles = {0};
    for (int i = 0; i < 100; i++) {
        Particle* particle = NEW(Particle);
        *particle = (Particle){{i * 0.5, 1.0}, {0.0, 1.0}};
        PUSH(particles, particle);
    }
    const Vector anchor = {3.0, 4.0};
    double energy = 0.0;
    for (int round = 0; round < 8000; round++) {
        for (int i = 0; i < particles.length; i++) {
            Particle* particle = particles.items[i];
            step(particle, anchor, 0.01);
            energy += dot(particle->velocity, particle->velocity);
        }
    }
    return (int64_t)energy;
}
