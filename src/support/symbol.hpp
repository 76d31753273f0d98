#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace oop2wat {

// Interned text: one word wide, compared and hashed by address, alive until the process ends.
// Addresses differ between runs, so output must never follow the order of a hash table of symbols.
class Symbol {
public:
    Symbol() = default;
    Symbol(std::string_view text);
    Symbol(const char* text) : Symbol(std::string_view(text)) {}
    Symbol(const std::string& text) : Symbol(std::string_view(text)) {}

    const std::string& str() const { return text_ != nullptr ? *text_ : no_text(); }
    bool empty() const { return text_ == nullptr; }
    size_t hash() const { return std::hash<const void*>()(text_); }

    bool operator==(const Symbol&) const = default;
    bool operator==(const char* text) const { return str() == text; }
    bool operator<(const Symbol& other) const { return str() < other.str(); }

private:
    static const std::string& no_text();

    const std::string* text_ = nullptr;
};

}  // namespace oop2wat

template <>
struct std::hash<oop2wat::Symbol> {
    size_t operator()(oop2wat::Symbol symbol) const { return symbol.hash(); }
};
