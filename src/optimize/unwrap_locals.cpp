// A local that is only ever assigned values wrapped in one way holds them unwrapped instead, and each use
// wraps. Most uses unwrap at once, and then both operations fold away.
//
//     x = tag(n); f(untag(x))   ->   x = n; f(untag(tag(x)))
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

bool is_wrapper(const Node* node) {
    if (node->op == Op::Tag) return node->operands.size() == 1 || is_constant(node->operands[1]);
    const Kind kind = kind_of(node);
    return node->op == Op::Convert && is_held_as_integer(kind_of(node->operands[0])) &&
           (kind == Kind::AddressInF64 || kind == Kind::BoolInF64);
}

bool wrap_alike(const Node* one, const Node* other) {
    return one->op == other->op && kind_of(one->operands[0]) == kind_of(other->operands[0]) &&
           one->operands.size() == other->operands.size() &&
           (one->operands.size() == 1 || one->operands[1]->integer == other->operands[1]->integer);
}

// By local: a sample of how its values are wrapped, or null.
std::vector<const Node*> find_wrappers(const Function& function) {
    std::vector<const Node*> samples(function.locals.size());
    std::vector<bool> is_mixed(function.locals.size());
    std::fill_n(is_mixed.begin(), function.parameter_count, true);
    for_each_node(function.body, [&](const Node* node) {
        if (!assigns_local(node)) return;
        const Node* value = node->operands[0];
        const Node*& sample = samples[node->id];
        if (node->op == Op::Try || !is_wrapper(value) || (sample != nullptr && !wrap_alike(sample, value)))
            is_mixed[node->id] = true;
        sample = is_mixed[node->id] ? nullptr : value;
    });
    return samples;
}

}  // namespace

bool unwrap_locals(Module& module, Function& function) {
    Builder build(module, function);
    std::vector<const Node*> wrappers = find_wrappers(function);
    for (const LocalId local : locals_read_while_zero(function)) wrappers[local] = nullptr;
    bool changed = false;
    for (LocalId local = 0; local < wrappers.size(); ++local) {
        if (wrappers[local] == nullptr) continue;
        function.locals[local].type = wrappers[local]->operands[0]->type;
        changed = true;
    }
    if (!changed) return false;
    rewrite(function.body, [&](Node* node) {
        if ((node->op != Op::LocalGet && node->op != Op::LocalSet) || wrappers[node->id] == nullptr)
            return node;
        if (node->op == Op::LocalSet) {
            node->operands[0] = node->operands[0]->operands[0];
            return node;
        }
        const Node* wrapper = wrappers[node->id];
        build.span = node->span;
        Nodes operands{build.get(node->id)};
        if (wrapper->operands.size() == 2) operands.push_back(build.clone(wrapper->operands[1]));
        return build.make(wrapper->op, wrapper->type, operands);
    });
    return true;
}

}  // namespace oop2wat::optimize
