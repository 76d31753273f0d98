#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "source/sources.hpp"

namespace oop2wat {

struct Decoded {
    struct Problem {
        uint32_t begin = 0;  // in `text`
        uint32_t end = 0;
        std::string text;
    };

    std::string text;  // as SourceFile::text; after a problem, enough of it to show the place
    std::optional<Problem> problem;
};

// Turns a file, as an editor saved it, into UTF-8 with "\n" line ends.
Decoded decode_text(std::string_view bytes, Language language);

}  // namespace oop2wat
