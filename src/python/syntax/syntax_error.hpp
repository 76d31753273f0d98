#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "python/syntax/ast.hpp"

namespace oop2wat::python {

// Thrown where the text stops making sense. Places are byte offsets.
struct SyntaxError {
    struct Note {
        uint32_t begin = 0;
        uint32_t end = 0;
        std::string text;
    };

    uint32_t begin = 0;
    uint32_t end = 0;
    std::string text;
    std::optional<Note> note = {};
    bool is_final = false;  // what follows cannot be read either
};

inline constexpr const char* lone_star_message = "a starred item must stand in a tuple, list, set or call";

[[noreturn]] inline void refuse(const ast::Node& node, std::string text) {
    throw SyntaxError{node.span.begin, node.span.end, std::move(text)};
}

}  // namespace oop2wat::python
