// A function as WebAssembly instructions, nested as the folded style writes them. Read operands first, the
// same tree is the flat style.
#pragma once

#include <span>
#include <string_view>

#include "ir/kinds.hpp"
#include "ir/node.hpp"

namespace oop2wat::wat {

struct Instruction {
    enum class Shape : uint8_t {
        Plain,    // children are its operands
        Block,    // `block` or `loop`; children are its body
        If,       // children are at most one operand, then its arms
        Arm,      // `then` or `else`; children are its body
        Comment,  // a line to itself
    };

    Shape shape = Shape::Plain;
    ir::Machine prefix = ir::Machine::None;  // the `f64` of `f64.add`
    bool names_immediate = false;            // the immediate wants a "$" before it
    std::string_view name = {};
    std::string_view immediate = {};
    std::string_view comment = {};
    const ir::Node* node = nullptr;
    std::span<Instruction*> children = {};

    // Of the whole tree, were it written on one line.
    uint32_t width = 0;
    uint32_t comment_count = 0;
};

}  // namespace oop2wat::wat
