#include "text.h"

// A growing hash table with linear probing. `find` gives the key's entry, or the free one where it belongs.
#define TABLE(Name, Key, Value, hash, same)                                                    \
    typedef struct { bool used; Key key; Value value; } Name##Entry;                           \
    typedef struct { Name##Entry* entries; uint32_t mask, count; } Name;                       \
    static Name new_##Name(uint32_t size) {                                                    \
        return (Name){allocate(size * sizeof(Name##Entry)), size - 1, 0};                      \
    }                                                                                          \
    static Name##Entry* find_##Name(Name* table, Key key) {                                    \
        for (uint32_t i = hash(key);; i++) {                                                   \
            Name##Entry* entry = &table->entries[i & table->mask];                             \
            if (!entry->used || same(entry->key, key)) return entry;                           \
        }                                                                                      \
    }                                                                                          \
    static void put_##Name(Name* table, Key key, Value value) {                                \
        Name##Entry* entry = find_##Name(table, key);                                          \
        table->count += !entry->used;                                                          \
        *entry = (Name##Entry){true, key, value};                                              \
        if (2 * table->count <= table->mask) return;                                           \
        const Name old = *table;                                                               \
        *table = new_##Name(2 * (old.mask + 1));                                               \
        for (uint32_t i = 0; i <= old.mask; i++) {                                             \
            if (old.entries[i].used) put_##Name(table, old.entries[i].key, old.entries[i].value); \
        }                                                                                      \
    }

static uint32_t hash_text(Text text) {
    uint32_t hash = 2166136261u;
    for (int i = 0; i < text.length; i++) hash = (hash ^ (uint8_t)text.bytes[i]) * 16777619u;
    return hash;
}

static uint32_t hash_number(int64_t number) { return (uint64_t)number * 0x9E3779B97F4A7C15u >> 32; }
static bool same_number(int64_t left, int64_t right) { return left == right; }

typedef struct {
    int64_t balance;
} Account;

TABLE(Accounts, Text, Account*, hash_text, equal)
TABLE(Totals, int64_t, int64_t, hash_number, same_number)

typedef struct {
    Accounts accounts;
    Totals by_day;
} Ledger;

static void deposit(Ledger* self, Text name, int64_t day, int64_t amount) {
    if (!find_Accounts(&self->accounts, name)->used) put_Accounts(&self->accounts, name, NEW(Account));
    find_Accounts(&self->accounts, name)->value->balance += amount;
    put_Totals(&self->by_day, day, find_Totals(&self->by_day, day)->value + amount);
}

int64_t run(void) {
    ARRAY(Text) names = {0};
    for (int i = 0; i < 500; i++) PUSH(names, join(TEXT("account"), decimal(i)));
    int64_t checksum = 0;
    for (int round = 0; round < 20; round++) {
        Ledger ledger = {new_Accounts(8), new_Totals(8)};
        for (int64_t i = 0; i < 100000; i++) deposit(&ledger, names.items[i * 7 % 500], i * 31 % 3650, i % 100);
        checksum += find_Accounts(&ledger.accounts, names.items[round])->value->balance +
                    find_Totals(&ledger.by_day, round)->value + ledger.by_day.count;
    }
    return checksum;
}
