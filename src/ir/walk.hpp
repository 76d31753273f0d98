// Ways through a tree, for passes.
#pragma once

#include <algorithm>

#include "ir/node.hpp"

namespace oop2wat::ir {

// Visits a node and then all beneath it, in the order they are written. `N` is Node or const Node.
template <typename N, typename Visit>
void for_each_node(N* node, const Visit& visit) {
    visit(node);
    for (N* operand : node->operands) for_each_node(operand, visit);
}

template <typename Test>
bool any_node(const Node* node, const Test& test) {
    if (test(node)) return true;
    for (const Node* operand : node->operands) {
        if (any_node(operand, test)) return true;
    }
    return false;
}

// Replaces each node by what `change` returns for it, operands first.
template <typename Change>
void rewrite(Node*& node, const Change& change) {
    for (Node*& operand : node->operands) rewrite(operand, change);
    node = change(node);
}

inline bool contains(const Node* node, Op op) {
    return any_node(node, [op](const Node* inner) { return inner->op == op; });
}

inline bool is_never(const Node* node) { return node->type.kind == Kind::Never; }

inline bool is_constant(const Node* node) { return node->op <= Op::FunctionIndex; }

// Of a function in the module; CallRuntime is not one.
inline bool is_call(const Node* node) {
    return node->op == Op::Call || node->op == Op::CallVirtual || node->op == Op::CallIndirect;
}

// Its operands are steps, of which only the last can give a value.
inline bool is_sequence(const Node* node) {
    return node->op == Op::Sequence || node->op == Op::Statement || node->op == Op::Block ||
           node->op == Op::Loop;
}

// Whether the node itself, leaving its operands aside, only computes or reads.
inline bool only_reads(const Node* node) {
    switch (node->op) {
        case Op::LocalGet:
        case Op::GlobalGet:
        case Op::FieldGet:
        case Op::FieldAddress:
        case Op::ClassOf:
        case Op::Load:
        case Op::Unary:
        case Op::Binary:
        case Op::Convert:
        case Op::Tag:
        case Op::Untag:
        case Op::TagOf:
        case Op::Sequence:
        case Op::Select:
        case Op::If: return true;
        default: return is_constant(node);
    }
}

// Whether nothing would be lost by not running it.
inline bool is_pure(const Node* node) {
    return !any_node(node, [](const Node* inner) { return !only_reads(inner); });
}

}  // namespace oop2wat::ir
