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

    bool is_costly_and_invariant(const Node* node) {
        return (reads_memory(node) || is_runtime_query(node) || is_integer_division(node)) &&
               is_invariant(node);
    }

private:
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

// Like any_node, but looks only at what runs without a test before it.
template <typename Test>
bool any_in_every_round(const Node* node, const Test& test) {
    const auto operands = node->op == Op::If ? node->operands.first(1) : warm_operands(node);
    return test(node) || std::any_of(operands.begin(), operands.end(),
                                     [&](const Node* operand) { return any_in_every_round(operand, test); });
}

bool is_worth_peeling(const Module& module, const Node* loop, Effects& effects) {
    // Beside a call, a load more or less does not count.
    const auto calls = [&](const Node* node) {
        return node->op == Op::CallRuntime ? !is_runtime_query(node)
                                           : is_call(node) && !is_overflow_check(module, node);
    };
    if (size_of(loop) > largest_peeled_loop || any_in_every_round(loop, calls)) return false;
    Invariants invariants(loop, effects);
    return any_in_every_round(loop,
                              [&](const Node* node) { return invariants.is_costly_and_invariant(node); });
}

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
    if (!has_loop && is_worth_peeling(build.module(), node, effects)) node = peeled(build, node);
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
