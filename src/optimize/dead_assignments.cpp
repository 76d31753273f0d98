// Removes the assignments to locals whose values never reach anything that matters.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

class Demand {
public:
    explicit Demand(const Function& function)
        : is_needed_(function.locals.size()), values_(function.locals.size()) {
        find_roots(function.body);
        while (!pending_.empty()) {
            const LocalId local = pending_.back();
            pending_.pop_back();
            for (const Node* value : values_[local]) need(value);
        }
    }

    bool is_needed(LocalId local) const { return is_needed_[local]; }

private:
    void find_roots(const Node* node) {
        if (node->op == Op::LocalSet && !has_effects(node->operands[0])) {
            values_[node->id].push_back(node->operands[0]);
        } else if (node->op == Op::LocalGet) {
            need(node);
        } else {
            for (const Node* operand : node->operands) find_roots(operand);
        }
    }

    void need(const Node* value) {
        for_each_node(value, [&](const Node* node) {
            if (node->op != Op::LocalGet || is_needed_[node->id]) return;
            is_needed_[node->id] = true;
            pending_.push_back(node->id);
        });
    }

    std::vector<bool> is_needed_;
    std::vector<std::vector<const Node*>> values_;  // by local: what it is assigned without effects
    std::vector<LocalId> pending_;
};

}  // namespace

void remove_dead_assignments(Module& module, Function& function) {
    const Demand demand(function);
    rewrite(function.body, [&](Node* node) {
        return node->op == Op::LocalSet && !demand.is_needed(node->id) ? node->operands[0] : node;
    });
    flatten(module, function);
}

}  // namespace oop2wat::optimize
