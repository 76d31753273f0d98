// Writes the first round of an innermost loop ahead of it, if each round reads or tests the same things.
// share_values then finds them at hand in the loop. Unlike hoisting, this runs nothing sooner than the
// program would, so it is right for loads behind a test for null, and for the tests themselves.
//
//     loop { n = xs.length; ...; br loop }   ->   block first_round { n = xs.length; ... }  loop { ... }
#include <unordered_set>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr size_t largest_peeled_loop = 300;

class Invariants {
public:
    Invariants(const Node* loop, Effects& effects) : effects_(effects), writes_(effects.of_tree(loop)) {
        for_each_node(loop, [&](const Node* node) {
            if (assigns_local(node)) assigned_.insert(node->id);
        });
    }

    // Looks only at what every round runs.
    bool has_costly_one(const Node* node) {
        if (is_costly(node) && is_invariant(node)) return true;
        const auto operands = node->op == Op::If ? node->operands.first(1) : warm_operands(node);
        return std::any_of(operands.begin(), operands.end(),
                           [&](const Node* operand) { return has_costly_one(operand); });
    }

private:
    static bool is_costly(const Node* node) {
        return reads_memory(node) || is_runtime_query(node) || is_integer_division(node);
    }

    bool is_invariant(const Node* expression) {
        return !any_node(expression, [&](const Node* node) {
            if (node->op == Op::LocalGet) return assigned_.contains(node->id);
            if (reads_memory(node)) return writes_.includes(effects_.place_of(node));
            return !only_reads(node) && !is_runtime_query(node);
        });
    }

    Effects& effects_;
    Writes writes_;
    std::unordered_set<LocalId> assigned_;
};

Node* peeled(Builder& build, Node* loop) {
    build.span = loop->span;
    const Node* first = clone_with_new_labels(build, loop);
    build.function().labels[first->id] = "first_round";
    const LabelId done = build.add_label("done");
    Nodes steps(first->operands.begin(), first->operands.end());
    steps.push_back(build.branch(done));
    return build.block(done, Kind::Void, {build.block(first->id, Kind::Void, steps), loop});
}

// Says whether the node holds a loop.
bool peel_within(Builder& build, Node*& node, Effects& effects) {
    bool has_loop = false;
    for (Node*& operand : node->operands) has_loop |= peel_within(build, operand, effects);
    if (node->op != Op::Loop) return has_loop;
    if (!has_loop && size_of(node) <= largest_peeled_loop && !prints(node) &&
        Invariants(node, effects).has_costly_one(node))
        node = peeled(build, node);
    return true;
}

}  // namespace

bool peel_loops(Module& module, Function& function, Effects& effects) {
    Builder build(module, function);
    const size_t labels = function.labels.size();
    peel_within(build, function.body, effects);
    return function.labels.size() != labels;
}

}  // namespace oop2wat::optimize
