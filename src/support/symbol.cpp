#include "support/symbol.hpp"

#include <deque>
#include <unordered_map>

namespace oop2wat {

Symbol::Symbol(std::string_view text) {
    if (text.empty()) return;
    static std::deque<std::string> texts;
    static std::unordered_map<std::string_view, const std::string*> index;
    auto found = index.find(text);
    if (found == index.end()) {
        const std::string& stored = texts.emplace_back(text);
        found = index.emplace(stored, &stored).first;
    }
    text_ = found->second;
}

const std::string& Symbol::no_text() {
    static const std::string text;
    return text;
}

}  // namespace oop2wat
