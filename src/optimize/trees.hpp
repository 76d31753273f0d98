// What the passes ask about trees, and the shape that they keep them in.
//
// From `flatten` until `regroup`, a function's body is in flat form:
//   - it is a Sequence of steps, as is each arm of an If and each side of a Try;
//   - no If, Block, Loop, Try or Branch has a value, and a result leaves by Return;
//   - an expression holds no step: no control flow and no assignment;
//   - a Statement is an empty marker, which stands before the steps that it quotes.
#pragma once

#include <optional>
#include <vector>

#include "ir/builder.hpp"
#include "ir/kinds.hpp"
#include "ir/walk.hpp"

namespace oop2wat::optimize {

using namespace ir;

// The largest magnitude of a WholeInF64.
inline constexpr int64_t largest_whole = (int64_t{1} << 53) - 1;

inline Kind kind_of(const Node* node) { return node->type.kind; }
inline bool is_marker(const Node* node) { return node->op == Op::Statement; }
inline bool is_local(const Node* node, LocalId local) {
    return node->op == Op::LocalGet && node->id == local;
}

inline bool is_operation(const Node* node, Primitive primitive) {
    return (node->op == Op::Unary || node->op == Op::Binary) && node->primitive == primitive;
}

inline bool is_comparison(const Node* node) {
    return node->op == Op::Binary && node->primitive >= Primitive::Equal &&
           node->primitive <= Primitive::GreaterOrEqual;
}

inline bool is_overflow_check(const Module& module, const Node* node) {
    return node->op == Op::Call && module.functions[node->id].checks_overflow;
}

inline bool is_held_as_integer(Kind kind) { return has_value(kind) && !is_float(machine_of(kind)); }

// The comparison that holds when this one does not, unless an operand is NaN.
Primitive opposite(Primitive comparison);

// The value of an integer constant, or of an f64 constant whose kind holds only integers.
std::optional<int64_t> integer_of(const Node* node);

// A constant of any kind that has a value.
Node* constant(Builder& build, Type type, int64_t value);

// The logical opposite of a Bool.
Node* negation(Builder& build, Node* condition);

// Whether the node itself, leaving its operands aside, can be left out when its value is not wanted.
bool is_droppable(const Node* node);
bool has_effects(const Node* node);

inline bool reads_memory(const Node* node) {
    return node->op == Op::FieldGet || node->op == Op::Load || node->op == Op::GlobalGet;
}

// These are slow, and since they can trap the engine neither shares nor hoists them.
inline bool is_integer_division(const Node* node) {
    return node->op == Op::Binary && node->primitive >= Primitive::Divide &&
           node->primitive <= Primitive::FloorModulo && kind_of(node) != Kind::F64 &&
           kind_of(node) != Kind::F32;
}

// The operands, less the last steps of a list if those can end only in an error and so are worth no effort.
std::span<Node*> warm_operands(const Node* node);

// Like `rewrite`, but passes over the code that reports errors.
template <typename Change>
void rewrite_warm(Node*& node, const Change& change) {
    for (Node*& operand : warm_operands(node)) rewrite_warm(operand, change);
    node = change(node);
}

// In nodes, leaving out the code that reports errors.
size_t size_of(const Node* node);

// Whether nothing but markers is in the list.
bool is_idle(const Node* steps);

// The last step of a list that is not a marker, or null.
Node* last_step(const Node* steps);

void set_operands(Module& module, Node* node, const Nodes& operands);

// A copy that can stand in the same function.
Node* clone_with_new_labels(Builder& build, const Node* step);

// A step that stores `value` in a new temporary. The step's `id` is that local.
Node* hold(Builder& build, Symbol name, Node* value);

// The stand-in for an i32 global of runtime-wat.
GlobalId runtime_global(Module& module, Symbol name);

// How often each local is read and assigned. A parameter's arrival counts as an assignment.
struct LocalUses {
    explicit LocalUses(const Function& function);

    std::vector<uint32_t> reads;
    std::vector<uint32_t> writes;
};

// A Try assigns the local that receives the exception.
inline bool assigns_local(const Node* node) { return node->op == Op::LocalSet || node->op == Op::Try; }

}  // namespace oop2wat::optimize
