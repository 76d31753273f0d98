#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace oop2wat::explain {

struct InstructionLine {
    uint32_t offset = 0;  // in the binary
    uint32_t line = 0;    // in the text, from 1
};

// Pairs each instruction of `binary` with the line of `text` that it was assembled from.
std::vector<InstructionLine> instruction_lines(std::string_view text, std::string_view binary);

}  // namespace oop2wat::explain
