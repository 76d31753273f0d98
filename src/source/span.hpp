#pragma once

#include <cstdint>

namespace oop2wat {

// Files are numbered from 1, in the order they are loaded.
using FileId = uint32_t;

// A range of bytes in one file. The default span is nowhere.
struct Span {
    FileId file = 0;
    uint32_t begin = 0;
    uint32_t end = 0;

    bool known() const { return file != 0; }
    bool operator==(const Span&) const = default;
};

}  // namespace oop2wat
