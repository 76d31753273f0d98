#include "support.h"

typedef struct {
    double x, y, vx, vy, mass;
} Body;

typedef struct {
    ARRAY(Body*) bodies;
} System;

static void attract(Body* self, Body* other, double dt) {
    const double dx = other->x - self->x;
    const double dy = other->y - self->y;
    const double square = dx * dx + dy * dy + 0.01;
    const double pull = dt / (square * __builtin_sqrt(square));
    self->vx += dx * other->mass * pull;
    self->vy += dy * other->mass * pull;
    other->vx -= dx * self->mass * pull;
    other->vy -= dy * self->mass * pull;
}

static void move(Body* self, double dt) {
    self->x += self->vx * dt;
    self->y += self->vy * dt;
}

static void step(System* self, double dt) {
    const int count = self->bodies.length;
    for (int i = 0; i < count; i++) {
        for (int j = i + 1; j < count; j++) attract(self->bodies.items[i], self->bodies.items[j], dt);
    }
    for (int i = 0; i < count; i++) move(self->bodies.items[i], dt);
}

int64_t run(void) {
    System* system = NEW(System);
    for (int i = 0; i < 16; i++) {
        Body* body = NEW(Body);
        *body = (Body){i * 1.5, i * i % 7 * 1.25, 0.0, 0.0, 1.0 + i % 3};
        PUSH(system->bodies, body);
    }
    for (int i = 0; i < 40000; i++) step(system, 0.001);
    return (int64_t)(system->bodies.items[0]->x * 1000000.0);
}
