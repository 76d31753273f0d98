#include "support.h"

typedef struct Node {
    int64_t value;
    struct Node* next;
} Node;

typedef struct {
    Node* head;
    int64_t size;
} LinkedList;

static void push(LinkedList* self, int64_t value) {
    Node* node = NEW(Node);
    *node = (Node){value, self->head};
    self->head = node;
    self->size += 1;
}

static int64_t total(const LinkedList* self) {
    int64_t sum = 0;
    for (const Node* node = self->head; node != NULL; node = node->next) sum += node->value;
    return sum;
}

static void reverse(LinkedList* self) {
    Node* previous = NULL;
    Node* node = self->head;
    while (node != NULL) {
        Node* following = node->next;
        node->next = previous;
        previous = node;
        node = following;
    }
    self->head = previous;
}

int64_t run(void) {
    int64_t checksum = 0;
    for (int round = 0; round < 2000; round++) {
        LinkedList items = {0};
        for (int i = 0; i < 1000; i++) push(&items, i + round);
        for (int i = 0; i < 3; i++) {
            checksum += total(&items) + items.head->value;
            reverse(&items);
        }
    }
    return checksum;
}
