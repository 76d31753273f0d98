#include "support/symbol.hpp"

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
    static SymbolTable table;
    if (!text.empty()) text_ = table.intern(text);
}

const std::string& Symbol::no_text() {
    static const std::string text;
    return text;
}

}  // namespace oop2wat
