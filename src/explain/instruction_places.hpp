#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace oop2wat::explain {

struct InstructionPlace {
    uint32_t offset = 0;  // in the binary
    uint32_t line = 0;    // in the text, from 1
    uint32_t column = 0;  // of its name, from 0
};

// Pairs each instruction of `binary` with its place in the `text` that it was assembled from.
std::vector<InstructionPlace> instruction_places(std::string_view text, std::string_view binary);

}  // namespace oop2wat::explain
