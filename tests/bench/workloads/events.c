#include "support.h"

typedef struct {
    int64_t time, number;
} Event;

typedef ARRAY(Event*) Queue;

static bool is_before(const Event* self, const Event* other) {
    return self->time < other->time || (self->time == other->time && self->number < other->number);
}

static void swap(Event** items, int i, int j) {
    Event* item = items[i];
    items[i] = items[j];
    items[j] = item;
}

static void push(Queue* self, int64_t time, int64_t number) {
    Event* event = NEW(Event);
    *event = (Event){time, number};
    PUSH(*self, event);
    Event** items = self->items;
    for (int i = self->length - 1; i > 0 && is_before(items[i], items[(i - 1) / 2]); i = (i - 1) / 2) {
        swap(items, i, (i - 1) / 2);
    }
}

static Event* pop(Queue* self) {
    Event** items = self->items;
    Event* first = items[0];
    items[0] = items[--self->length];
    int i = 0;
    while (2 * i + 1 < self->length) {
        int child = 2 * i + 1;
        if (child + 1 < self->length && is_before(items[child + 1], items[child])) child += 1;
        if (!is_before(items[child], items[i])) break;
        swap(items, i, child);
        i = child;
    }
    return first;
}

int64_t run(void) {
    Queue queue = {0};
    for (int n = 0; n < 1000; n++) push(&queue, n * 37 % 1009, n);
    int64_t checksum = 0;
    for (int n = 0; n < 400000; n++) {
        const Event* event = pop(&queue);
        checksum = (checksum * 31 + event->number) % 1000003;
        push(&queue, event->time + 1 + checksum % 997, n);
    }
    return checksum;
}
