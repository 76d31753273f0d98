// A test that is soon repeated is made only once: the steps up to the second move into the arms of the first,
// where share_values and apply_ranges decide it. Two calls on one receiver then ask for its class once.
//
//     if k == 1 { a } else { b }; if k == 1 { c } else { d }   ->   if k == 1 { a; c } else { b; d }
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr size_t most_added = 240;
constexpr size_t most_steps_moved = 12;

// The local that an If compares with a constant, or no_id.
LocalId tested_local(const Node* step) {
    if (step->op != Op::If || !is_operation(step->operands[0], Primitive::Equal)) return no_id;
    const auto sides = step->operands[0]->operands;
    return sides[0]->op == Op::LocalGet && sides[1]->op == Op::Integer ? sides[0]->id : no_id;
}

class TestThreader {
public:
    TestThreader(Module& module, Function& function) : build_(module, function) {}

    bool changed() const { return changed_; }

    void thread_within(Node* node) {
        for (Node* operand : warm_operands(node)) thread_within(operand);
        if (!is_sequence(node)) return;
        Nodes kept;
        for (size_t i = 0; i < node->operands.size(); ++i) {
            Node* step = node->operands[i];
            kept.push_back(step);
            if (tested_local(step) != no_id) i += absorb(step, node->operands.subspan(i + 1));
        }
        set_operands(build_.module(), node, kept);
    }

private:
    // The arms of a chain of tests that control can leave by their end.
    void find_arms(Node* test, Nodes& arms) {
        if (test->operands.size() == 2)
            set_operands(build_.module(), test,
                         {test->operands[0], test->operands[1], build_.statements({})});
        for (Node* arm : test->operands.subspan(1)) {
            Node* last = last_step(arm);
            if (last != nullptr && tested_local(last) == tested_local(test)) {
                find_arms(last, arms);
            } else if (!is_never(arm)) {
                arms.push_back(arm);
            }
        }
    }

    // Returns how many of the following steps it moved.
    size_t absorb(Node* test, std::span<Node*> following) {
        const LocalId local = tested_local(test);
        const auto is_obstacle = [&](const Node* node) {
            return node->op == Op::Loop || node->op == Op::Try || (assigns_local(node) && node->id == local);
        };
        const auto repeats_test = [&](const Node* node) { return tested_local(node) == local; };
        if (any_node(test, is_obstacle)) return 0;
        Nodes arms;
        find_arms(test, arms);
        if (arms.size() < 2) return 0;
        size_t count = 0;
        size_t added = 0;
        for (size_t i = 0; i < std::min(following.size(), most_steps_moved); ++i) {
            added += (arms.size() - 1) * size_of(following[i]);
            if (added > most_added || any_node(following[i], is_obstacle)) break;
            if (any_node(following[i], repeats_test)) count = i + 1;
        }
        if (count == 0) return 0;
        for (Node* arm : arms) {
            Nodes steps(arm->operands.begin(), arm->operands.end());
            for (const Node* step : following.first(count))
                steps.push_back(clone_with_new_labels(build_, step));
            set_operands(build_.module(), arm, steps);
        }
        changed_ = true;
        return count;
    }

    Builder build_;
    bool changed_ = false;
};

}  // namespace

bool thread_tests(Module& module, Function& function) {
    TestThreader threader(module, function);
    threader.thread_within(function.body);
    flatten(module, function);
    return threader.changed();
}

}  // namespace oop2wat::optimize
