#pragma once

#include <string>
#include <string_view>

namespace oop2wat {

// A line of source made fit for a terminal, and the marks that go under it.
struct Excerpt {
    std::string text;   // tabs expanded, control characters made visible, a long line cut down
    size_t indent = 0;  // cells before the marked part
    size_t width = 1;   // cells in the marked part
};

// Marks the bytes of `line` from `begin` to `end`.
Excerpt make_excerpt(std::string_view line, size_t begin, size_t end);

// A message that is safe to print whatever source text it quotes, and of a readable length.
std::string printable(std::string_view message);

}  // namespace oop2wat
