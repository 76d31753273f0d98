// What the C twins have in place of a C library: a bump allocator like the others', and a growing array.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

extern char __heap_base;
static uintptr_t heap_next = (uintptr_t)&__heap_base;
static uintptr_t heap_end;

static __attribute__((noinline)) void grow_heap(void) {
    const size_t pages = __builtin_wasm_memory_size(0);
    if (heap_next > pages << 16) __builtin_wasm_memory_grow(0, (heap_next >> 16) + 1 - pages / 2);
    heap_end = __builtin_wasm_memory_size(0) << 16;
}

// The memory is zeroed, and aliases nothing.
static __attribute__((malloc)) void* allocate(size_t size) {
    const uintptr_t start = (heap_next + 7) & ~(uintptr_t)7;
    heap_next = start + size;
    if (heap_next > heap_end) grow_heap();
    return (void*)start;
}

#define NEW(Type) ((Type*)allocate(sizeof(Type)))
#define ARRAY(Type) struct { Type* items; int length, capacity; }

#define PUSH(array, value)                                                            \
    do {                                                                              \
        if ((array).length == (array).capacity) {                                     \
            const size_t size = sizeof *(array).items;                                \
            (array).capacity = 2 * (array).capacity + 4;                              \
            void* larger = allocate((array).capacity * size);                         \
            __builtin_memcpy(larger, (array).items, (array).length * size);           \
            (array).items = larger;                                                   \
        }                                                                             \
        (array).items[(array).length++] = (value);                                    \
    } while (0)
