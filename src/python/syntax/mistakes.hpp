// Turns "expected X here" into what the writer most likely got wrong.
#pragma once

#include <span>
#include <string_view>

#include "python/syntax/syntax_error.hpp"

namespace oop2wat::python {

// The expectations that bear on which mistake was made.
namespace expected {
inline constexpr std::string_view expression = "an expression";
inline constexpr std::string_view statement = "a statement";
inline constexpr std::string_view name = "a name";
inline constexpr std::string_view colon = "':'";
inline constexpr std::string_view line_end = "the end of the line";
inline constexpr std::string_view number_end = "the end of the number";
inline constexpr std::string_view format_end = "the end of the f-string";
}  // namespace expected

// Where the grammar gave up. Places are offsets in `text`.
struct Failure {
    std::string_view text;
    uint32_t at = 0;
    uint32_t token_end = 0;   // of the last token that was read
    uint32_t line_begin = 0;  // of the logical line
    std::span<const uint32_t> open_brackets;
    bool is_in_format = false;  // then `text` ends with the f-string
    std::string_view expected;
};

SyntaxError diagnose(const Failure& failure);

// For a string that opens at `begin` and is still open where `text` ends.
SyntaxError diagnose_open_string(std::string_view text, uint32_t begin);

// An error if the character at `at` can start no token.
std::optional<SyntaxError> stray_character(std::string_view text, uint32_t at);

}  // namespace oop2wat::python
