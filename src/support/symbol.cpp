#include "support/symbol.hpp"

#include <array>
#include <cstdint>
#include <deque>
#include <vector>

namespace oop2wat {
namespace {

// Open addressing with the hashes kept, since in a large program each probe is a cache miss.
class SymbolTable {
public:
    const std::string* intern(std::string_view text) {
        const size_t hash = std::hash<std::string_view>()(text);
        Entry& entry = place(hash, text);
        if (entry.text != nullptr) return entry.text;
        entry = {hash, &texts_.emplace_back(text)};
        if (texts_.size() * 2 > entries_.size()) grow();
        return &texts_.back();
    }

private:
    struct Entry {
        size_t hash = 0;
        const std::string* text = nullptr;
    };

    Entry& place(size_t hash, std::string_view text) {
        for (size_t at = hash;; ++at) {
            Entry& entry = entries_[at & (entries_.size() - 1)];
            if (entry.text == nullptr || (entry.hash == hash && *entry.text == text)) return entry;
        }
    }

    void grow() {
        std::vector<Entry> old(entries_.size() * 4);
        old.swap(entries_);
        for (const Entry& entry : old) {
            if (entry.text != nullptr) place(entry.hash, *entry.text) = entry;
        }
    }

    std::deque<std::string> texts_;
    std::vector<Entry> entries_{4096};
};

}  // namespace

Symbol::Symbol(std::string_view text) {
    if (text.empty()) return;
    // Most symbols are made from the same few literals, which their addresses find without hashing.
    static std::array<const std::string*, 1021> recent{};
    static SymbolTable table;
    const std::string*& guess = recent[reinterpret_cast<uintptr_t>(text.data()) % recent.size()];
    if (guess == nullptr || *guess != text) guess = table.intern(text);
    text_ = guess;
}

const std::string& Symbol::no_text() {
    static const std::string text;
    return text;
}

}  // namespace oop2wat
