#include "support.h"

typedef struct {
    int64_t state;
} Random;

typedef struct Tree {
    int64_t key;
    struct Tree *left, *right;
} Tree;

static int64_t below(Random* self, int64_t limit) {
    self->state = self->state * 48271 % 2147483647;
    return self->state % limit;
}

static Tree* new_tree(int64_t key) {
    Tree* tree = NEW(Tree);
    tree->key = key;
    return tree;
}

static void insert(Tree* self, int64_t key) {
    if (key < self->key) {
        if (self->left == NULL) self->left = new_tree(key);
        else insert(self->left, key);
    } else {
        if (self->right == NULL) self->right = new_tree(key);
        else insert(self->right, key);
    }
}

static int64_t height(const Tree* self) {
    const int64_t left = self->left == NULL ? 0 : height(self->left);
    const int64_t right = self->right == NULL ? 0 : height(self->right);
    return 1 + (left > right ? left : right);
}

int64_t run(void) {
    Random random = {42};
    int64_t checksum = 0;
    for (int round = 0; round < 10000; round++) {
        Tree* tree = new_tree(500);
        for (int i = 0; i < 100; i++) insert(tree, below(&random, 1000));
        checksum += height(tree);
    }
    return checksum;
}
