#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace oop2wat::python {

// What the letters before a string's opening quote say.
struct StringPrefix {
    bool is_raw = false;
    bool is_bytes = false;
    bool is_format = false;
};

// The value of text between quotes, which stands at `offset`. Throws SyntaxError for a bad escape.
std::string unescape(std::string_view text, uint32_t offset, StringPrefix prefix);

}  // namespace oop2wat::python
