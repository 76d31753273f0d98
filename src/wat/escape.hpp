// The user's text, made safe for each place in WAT that can hold it.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

namespace oop2wat::wat {

// Without its "$". Brackets become angle brackets, and other characters that WAT forbids become `\u00e9`.
std::string to_identifier(std::string_view name);

// A string literal of these bytes. Printable UTF-8 stays as it is.
std::string to_literal(std::string_view bytes);

// One line of valid UTF-8, cut short after `most` characters.
std::string to_comment(std::string_view text, size_t most = 160);

// Gives out names that differ from one another: `x`, then `x.2`, `x.3`.
class NameScope {
public:
    void reserve(std::string name) { uses_.emplace(std::move(name), 1); }

    // The name lives as long as the scope.
    const std::string& claim(std::string wanted);

private:
    std::unordered_map<std::string, uint32_t> uses_;
};

}  // namespace oop2wat::wat
