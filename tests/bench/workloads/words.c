#include "text.h"

typedef struct {
    Text text;
    int position;
} Scanner;

static bool has_more(const Scanner* self) { return self->position < self->text.length; }

static Text next_word(Scanner* self) {
    const int start = self->position;
    while (has_more(self) && self->text.bytes[self->position] != ' ') self->position += 1;
    const Text word = cut(self->text, start, self->position);
    self->position += 1;
    return word;
}

static Text make_line(int i) {
    const Text start = join(join(TEXT("move "), decimal(i % 1000)), TEXT(" crates from dock "));
    return join(join(start, decimal(i % 7)), TEXT(" to the north shed"));
}

int64_t run(void) {
    int64_t checksum = 0;
    for (int i = 0; i < 200000; i++) {
        Scanner scanner = {make_line(i), 0};
        while (has_more(&scanner)) {
            const Text word = next_word(&scanner);
            checksum += equal(word, TEXT("dock")) ? 100 : word.length;
        }
    }
    return checksum;
}
