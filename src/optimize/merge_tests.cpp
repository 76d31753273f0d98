// Spares the processor branches.
//
//     if i >= 0 { if i < n { s } }       ->   if unsigned(i) < unsigned(n) { s }      when n >= 0
//     if c { x = a } else { x = b }      ->   x = select(a, b, c)
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

bool is_bare_if(const Node* node) { return node->op == Op::If && node->operands.size() == 2; }

bool is_simple(const Node* value) { return value->op == Op::LocalGet || value->op == Op::Integer; }

// Whether it is as safe to work out before a test as after it.
bool is_steady_bound(const Node* bound, LocalId index) {
    if (bound->op == Op::FieldGet) bound = bound->operands[0];
    return is_simple(bound) && !is_local(bound, index);
}

void merge_bounds(Builder& build, Node* outer, const NodeSet& tests_of_counts) {
    if (!is_bare_if(outer) || outer->operands[1]->operands.size() != 1) return;
    const Node* inner = outer->operands[1]->operands[0];
    const Node* lower = outer->operands[0];
    if (!is_bare_if(inner) || !is_operation(lower, Primitive::GreaterOrEqual)) return;
    Node* index = lower->operands[0];
    if (index->op != Op::LocalGet || kind_of(index) != Kind::I64 || integer_of(lower->operands[1]) != 0)
        return;
    const Node* upper = inner->operands[0];
    if (!is_operation(upper, Primitive::Less) || !tests_of_counts.contains(upper) ||
        !is_local(upper->operands[0], index->id) || !is_steady_bound(upper->operands[1], index->id))
        return;
    build.span = upper->span;
    outer->operands[0] = build.binary(Primitive::Less, build.convert(index, Kind::U64),
                                      build.convert(upper->operands[1], Kind::U64));
    outer->operands[0]->note = "unsigned, so a negative number is too large";
    outer->operands[1] = inner->operands[1];
}

// The one step of an arm, if that copies an integer. Engines have no select for floats.
const Node* lone_copy(const Node* arm) {
    if (arm->operands.size() != 1 || arm->operands[0]->op != Op::LocalSet) return nullptr;
    const Node* value = arm->operands[0]->operands[0];
    return is_simple(value) && is_held_as_integer(kind_of(value)) ? arm->operands[0] : nullptr;
}

Node* as_select(Builder& build, Node* node) {
    if (node->op != Op::If || node->operands.size() != 3) return node;
    const Node* one = lone_copy(node->operands[1]);
    const Node* other = lone_copy(node->operands[2]);
    if (one == nullptr || other == nullptr || one->id != other->id) return node;
    build.span = node->span;
    return build.set(one->id, build.make(Op::Select, one->operands[0]->type,
                                         {one->operands[0], other->operands[0], node->operands[0]}));
}

}  // namespace

void merge_tests(Module& module, Function& function, const NodeSet& tests_of_counts) {
    Builder build(module, function);
    rewrite(function.body, [&](Node* node) {
        merge_bounds(build, node, tests_of_counts);
        return as_select(build, node);
    });
}

}  // namespace oop2wat::optimize
