#pragma once

#include <array>
#include <concepts>
#include <cstdint>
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
    Symbol(const std::string& text) : Symbol(std::string_view(text)) {}

    // Most symbols are made from the same few literals, which their addresses find without reading them.
    template <size_t Size>
    Symbol(const char (&literal)[Size]) {
        Recent& recent = recent_literals_[reinterpret_cast<uintptr_t>(literal) % recent_literals_.size()];
        if (recent.literal != literal) recent = {literal, Symbol(std::string_view(literal)).text_};
        text_ = recent.text;
    }

    // A buffer's text may change under the same address.
    template <size_t Size>
    Symbol(char (&buffer)[Size]) = delete;

    // A template too, so that a literal does not prefer it.
    template <std::same_as<const char*> Pointer>
    Symbol(const Pointer& text) : Symbol(std::string_view(text)) {}

    const std::string& str() const { return text_ != nullptr ? *text_ : no_text(); }
    bool empty() const { return text_ == nullptr; }
    size_t hash() const { return std::hash<const void*>()(text_); }

    bool operator==(const Symbol&) const = default;
    bool operator==(const char* text) const { return std::string_view(str()) == std::string_view(text); }
    bool operator<(const Symbol& other) const { return str() < other.str(); }

private:
    struct Recent {
        const char* literal;
        const std::string* text;
    };

    static const std::string& no_text();

    static inline std::array<Recent, 4096> recent_literals_;
    const std::string* text_ = nullptr;
};

}  // namespace oop2wat

template <>
struct std::hash<oop2wat::Symbol> {
    size_t operator()(oop2wat::Symbol symbol) const { return symbol.hash(); }
};
