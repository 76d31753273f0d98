#include "dol/lower/hoist.hpp"

#include "ir/walk.hpp"

namespace oop2wat::dol {
namespace {

using ir::Node;
using ir::Op;

bool runs_all_operands(const Node* node) {
    return (node->op >= Op::LocalSet && node->op <= Op::CallIndirect) || node->op == Op::Return;
}

// Whether the operand is the same after the steps as before them.
bool is_unmoved_by(const Node* operand, const Node* steps) {
    if (operand->op == Op::FieldAddress) return is_unmoved_by(operand->operands[0], steps);
    if (operand->op != Op::LocalGet) return ir::is_constant(operand);
    return !ir::any_node(
        steps, [&](const Node* step) { return step->op == Op::LocalSet && step->id == operand->id; });
}

Node* hoist_from(ir::Builder& build, Node* node) {
    constexpr size_t most_operands = 16;
    if (!runs_all_operands(node)) return node;
    ir::Nodes steps;
    for (size_t i = 0; i < std::min(node->operands.size(), most_operands); ++i) {
        Node* operand = node->operands[i];
        if (operand->op != Op::Sequence || operand->operands.size() < 2 || ir::is_never(operand)) continue;
        const auto is_unmoved = [&](const Node* earlier) { return is_unmoved_by(earlier, operand); };
        if (!std::all_of(node->operands.begin(), node->operands.begin() + static_cast<ptrdiff_t>(i),
                         is_unmoved))
            break;
        node->operands[i] = operand->operands.back();
        operand->operands = operand->operands.first(operand->operands.size() - 1);
        operand->type = ir::Kind::Void;
        steps.push_back(operand);
    }
    if (steps.empty()) return node;
    build.span = node->span;
    return build.sequence({steps.size() == 1 ? steps[0] : build.statements(steps), node});
}

}  // namespace

void hoist_steps(ir::Builder& build) {
    ir::rewrite(build.function().body, [&](Node* node) { return hoist_from(build, node); });
}

}  // namespace oop2wat::dol
