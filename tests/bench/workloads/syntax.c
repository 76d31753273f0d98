#include "support.h"

// A tag and a switch, as in the DOL twin: quicker than a table of functions.
typedef struct Expression {
    enum { NUMBER, VARIABLE, SUM, PRODUCT } kind;
    int64_t value;
    struct Expression *left, *right;
} Expression;

static int64_t evaluate(const Expression* self, int64_t x) {
    switch (self->kind) {
        case NUMBER: return self->value;
        case VARIABLE: return x;
        case SUM: return evaluate(self->left, x) + evaluate(self->right, x);
        default: return evaluate(self->left, x) * evaluate(self->right, x) % 10007;
    }
}

static Expression* build(int depth, int seed) {
    Expression* node = NEW(Expression);
    if (depth == 0) {
        *node = (Expression){seed % 2 == 0 ? VARIABLE : NUMBER, seed % 9 + 1, NULL, NULL};
    } else {
        node->kind = seed % 3 == 0 ? PRODUCT : SUM;
        node->left = build(depth - 1, seed * 2 + 1);
        node->right = build(depth - 1, seed * 3 + 2);
    }
    return node;
}

int64_t run(void) {
    const Expression* tree = build(8, 1);
    int64_t checksum = 0;
    for (int x = 0; x < 25000; x++) checksum += evaluate(tree, x % 100);
    return checksum;
}
