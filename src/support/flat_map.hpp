// Hash tables in one block of memory, for the lookups that a large program makes millions of. Unlike the
// standard ones they move their entries as they grow, so a reference lasts only until the next insertion.
#pragma once

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <cstdint>
#include <functional>

namespace oop2wat {

// These tables go by the low bits of a hash, in which addresses hardly differ.
constexpr size_t scatter(uint64_t hash) { return (hash * 0x9E3779B97F4A7C15) >> 32; }

template <typename Key>
struct ScatteredHash {
    size_t operator()(const Key& key) const { return scatter(std::hash<Key>()(key)); }
};

template <typename Key, typename Value, typename Hash = ScatteredHash<Key>>
using FlatMap = tsl::robin_map<Key, Value, Hash>;

template <typename Key>
using FlatSet = tsl::robin_set<Key, ScatteredHash<Key>>;

// Says whether anything was removed.
template <typename Key, typename Test>
bool remove_if(FlatSet<Key>& set, const Test& test) {
    const size_t before = set.size();
    for (auto at = set.begin(); at != set.end();) at = test(*at) ? set.erase(at) : std::next(at);
    return set.size() != before;
}

}  // namespace oop2wat
