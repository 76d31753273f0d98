#include "support.h"

typedef struct {
    int64_t size;
    int64_t* cells;
} Grid;

static Grid* new_grid(int64_t size) {
    Grid* grid = NEW(Grid);
    *grid = (Grid){size, allocate(size * size * sizeof(int64_t))};
    return grid;
}

static int64_t get(const Grid* self, int64_t row, int64_t column) {
    return self->cells[row % self->size * self->size + column % self->size];
}

static int64_t neighbours(const Grid* self, int64_t row, int64_t column) {
    int64_t count = 0;
    for (int64_t i = row + self->size - 1; i < row + self->size + 2; i++) {
        for (int64_t j = column + self->size - 1; j < column + self->size + 2; j++) count += get(self, i, j);
    }
    return count - get(self, row, column);
}

static void step(const Grid* self, Grid* into) {
    for (int64_t row = 0; row < self->size; row++) {
        for (int64_t column = 0; column < self->size; column++) {
            const int64_t count = neighbours(self, row, column);
            into->cells[row * self->size + column] = count == 3 || (count == 2 && get(self, row, column) == 1);
        }
    }
}

int64_t run(void) {
    Grid* grid = new_grid(48);
    Grid* spare = new_grid(48);
    for (int64_t i = 0; i < 48 * 48; i++) grid->cells[i] = i * i / 7 % 3 % 2;
    int64_t checksum = 0;
    for (int round = 0; round < 400; round++) {
        step(grid, spare);
        Grid* next = spare;
        spare = grid;
        grid = next;
        for (int i = 0; i < 48 * 48; i++) checksum += grid->cells[i];
    }
    return checksum;
}
