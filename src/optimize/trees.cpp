#include "optimize/trees.hpp"

#include <cmath>
#include <utility>

#include "optimize/effects.hpp"

namespace oop2wat::optimize {

Primitive opposite(Primitive comparison) {
    switch (comparison) {
        case Primitive::Equal: return Primitive::NotEqual;
        case Primitive::NotEqual: return Primitive::Equal;
        case Primitive::Less: return Primitive::GreaterOrEqual;
        case Primitive::LessOrEqual: return Primitive::Greater;
        case Primitive::Greater: return Primitive::LessOrEqual;
        default: return Primitive::Less;
    }
}

std::optional<int64_t> integer_of(const Node* node) {
    const Kind kind = kind_of(node);
    if (node->op == Op::Integer) return wrap(kind, node->integer);
    if (node->op != Op::Real || kind == Kind::F32 || kind == Kind::F64) return std::nullopt;
    if (!(std::abs(node->real) <= static_cast<double>(largest_whole))) return std::nullopt;
    return static_cast<int64_t>(node->real);
}

Node* constant(Builder& build, Type type, int64_t value) {
    if (type.kind == Kind::Tagged) return build.make(Op::Tag, type, {constant(build, Kind::F64, value)});
    if (is_held_as_integer(type.kind)) return build.integer(type, wrap(type.kind, value));
    return build.real(type, static_cast<double>(value));
}

Node* negation(Builder& build, Node* condition) {
    if (is_operation(condition, Primitive::IsZero) && kind_of(condition->operands[0]) == Kind::Bool) {
        return condition->operands[0];
    }
    if (is_comparison(condition)) {
        const Kind compared = kind_of(condition->operands[0]);
        const bool is_ordering = condition->primitive >= Primitive::Less;
        if (!is_ordering || (compared != Kind::F32 && compared != Kind::F64)) {
            condition->primitive = opposite(condition->primitive);
            return condition;
        }
    }
    return build.unary(Primitive::IsZero, condition);
}

bool is_droppable(const Node* node) {
    return only_reads(node) || node->op == Op::New || is_runtime_query(node);
}

bool has_effects(const Node* node) {
    return any_node(node, [](const Node* inner) { return !is_droppable(inner); });
}

std::span<Node*> warm_operands(const Node* node) {
    std::span<Node*> steps = node->operands;
    if (!is_sequence(node) || steps.empty() || !is_never(steps.back())) return steps;
    const auto jumps = [](const Node* inner) { return inner->op == Op::Branch || inner->op == Op::Return; };
    while (!steps.empty() && !any_node(steps.back(), jumps)) steps = steps.first(steps.size() - 1);
    return steps;
}

size_t size_of(const Node* node) {
    size_t size = is_marker(node) || node->op == Op::Sequence || node->op == Op::Convert ? 0 : 1;
    for (const Node* operand : warm_operands(node)) size += size_of(operand);
    return size;
}

Node* last_step(const Node* steps) {
    const auto last = std::find_if_not(steps->operands.rbegin(), steps->operands.rend(), is_marker);
    return last == steps->operands.rend() ? nullptr : *last;
}

bool is_idle(const Node* steps) { return last_step(steps) == nullptr; }

void set_operands(Module& module, Node* node, const Nodes& operands) {
    if (operands.size() > node->operands.size()) {
        node->operands = module.arena.copy<Node*>(operands);
        return;
    }
    node->operands = node->operands.first(operands.size());
    std::copy(operands.begin(), operands.end(), node->operands.begin());
}

Node* clone_with_new_labels(Builder& build, const Node* step) {
    Node* copy = build.clone(step);
    std::unordered_map<LabelId, LabelId> labels;
    for_each_node(copy, [&](Node* node) {
        if (node->op == Op::Block || node->op == Op::Loop) {
            const LabelId label = build.add_label(build.function().labels[node->id]);
            labels[std::exchange(node->id, label)] = label;
        } else if (node->op == Op::Branch && labels.contains(node->id)) {
            node->id = labels[node->id];
        }
    });
    return copy;
}

Node* hold(Builder& build, Symbol name, Node* value) {
    return build.set(build.add_temporary(name, value->type), value);
}

GlobalId runtime_global(Module& module, Symbol name) {
    // They are made late, so the search starts at the end.
    for (auto id = static_cast<GlobalId>(module.globals.size()); id-- > 0;) {
        if (module.globals[id].is_runtime && module.globals[id].name == name) return id;
    }
    Global& global = module.globals.emplace_back();
    global.name = name;
    global.type = Kind::Address;
    global.is_library = true;
    global.is_runtime = true;
    return static_cast<GlobalId>(module.globals.size() - 1);
}

LocalUses::LocalUses(const Function& function)
    : reads(function.locals.size()), writes(function.locals.size()) {
    std::fill_n(writes.begin(), function.parameter_count, 1);
    for_each_node(function.body, [&](const Node* node) {
        if (node->op == Op::LocalGet) ++reads[node->id];
        if (assigns_local(node)) ++writes[node->id];
    });
}

}  // namespace oop2wat::optimize
