#include "support.h"

// A tag and a switch, as in the DOL twin: quicker than a table of functions.
typedef struct {
    enum { CIRCLE, RECTANGLE, TRIANGLE } kind;
    double a, b;
} Shape;

static double area(const Shape* shape) {
    switch (shape->kind) {
        case CIRCLE: return 3.14159 * shape->a * shape->a;
        case RECTANGLE: return shape->a * shape->b;
        default: return 0.5 * shape->a * shape->b;
    }
}

static double weight(const Shape* shape) {
    return shape->kind == TRIANGLE ? area(shape) + 1.0 : area(shape) * 0.5;
}

static Shape* make_shape(int i) {
    const double size = i % 10 + 0.5;
    Shape* shape = NEW(Shape);
    if (i % 3 == 0) *shape = (Shape){CIRCLE, size, 0.0};
    else if (i % 3 == 1) *shape = (Shape){RECTANGLE, size, 2.0};
    else *shape = (Shape){TRIANGLE, size, 3.0};
    return shape;
}

int64_t run(void) {
    ARRAY(Shape*) shapes = {0};
    for (int i = 0; i < 1000; i++) PUSH(shapes, make_shape(i));
    double total = 0.0;
    for (int round = 0; round < 10000; round++) {
        for (int i = 0; i < shapes.length; i++) total += area(shapes.items[i]) + weight(shapes.items[i]);
    }
    return (int64_t)total;
}
