// Makes a function read well again: each marker takes in the steps that it quotes.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// Under a marker, it would report its errors at a line that it has nothing to do with.
bool is_outside_any_statement(const Node* step) {
    return !any_node(step, [](const Node* node) { return node->span.known(); }) &&
           any_node(step, [](const Node* node) { return is_call(node) || node->op == Op::Fail; });
}

void gather_statements(Module& module, Node* node) {
    for (Node* operand : node->operands) gather_statements(module, operand);
    if (!is_sequence(node)) return;
    Nodes grouped;
    Nodes quoted;
    const auto close = [&] {
        if (quoted.empty()) return;
        set_operands(module, grouped.back(), quoted);
        grouped.back()->type = is_never(quoted.back()) ? Kind::Never : Kind::Void;
        quoted.clear();
    };
    for (Node* step : node->operands) {
        const bool stands_apart = is_marker(step) || is_outside_any_statement(step);
        if (stands_apart) close();
        (stands_apart || grouped.empty() || !is_marker(grouped.back()) ? grouped : quoted).push_back(step);
    }
    close();
    set_operands(module, node, grouped);
}

}  // namespace

void regroup(Module& module, Function& function) { gather_statements(module, function.body); }

void compact_locals(Function& function) {
    std::vector<LocalId> new_ids(function.locals.size(), no_id);
    const LocalUses uses(function);
    LocalId count = 0;
    for (LocalId local = 0; local < new_ids.size(); ++local) {
        if (uses.reads[local] == 0 && uses.writes[local] == 0) continue;
        function.locals[count] = function.locals[local];
        new_ids[local] = count++;
    }
    function.locals.resize(count);

    std::vector<LabelId> new_labels(function.labels.size(), no_id);
    std::vector<Symbol> labels;
    for_each_node(function.body, [&](Node* node) {
        if (node->op == Op::LocalGet || assigns_local(node)) node->id = new_ids[node->id];
        if (node->op == Op::Block || node->op == Op::Loop) {
            new_labels[node->id] = static_cast<LabelId>(labels.size());
            labels.push_back(function.labels[node->id]);
        }
        if (node->op == Op::Block || node->op == Op::Loop || node->op == Op::Branch)
            node->id = new_labels[node->id];
    });
    function.labels = std::move(labels);
}

}  // namespace oop2wat::optimize
