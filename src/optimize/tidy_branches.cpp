// Removes decided tests, branches to where control goes anyway, and blocks that nothing leaves.
//
//     block b { if c { s; br b }; t }   ->   if c { s } else { t }
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// Each early exit that becomes an `else` nests what follows it one level deeper.
constexpr size_t most_new_levels = 4;

class BranchTidier {
public:
    BranchTidier(Module& module, Function& function)
        : build_(module, function),
          uses_(function.labels.size()),
          shortcuts_(function.labels.size(), no_id) {}

    void run() {
        Node* body = build_.function().body;
        shorten_jumps(body);
        tidy_list(body, {});
    }

private:
    // The blocks whose end control reaches by running off the end of a list.
    using Exits = std::vector<LabelId>;

    // A branch to a block that is followed by another branch goes straight to the target of that one.
    void shorten_jumps(Node* node) {
        if (node->op == Op::Branch) {
            if (shortcuts_[node->id] != no_id) node->id = shortcuts_[node->id];
            ++uses_[node->id];
        }
        const Node* next = nullptr;
        for (auto step = node->operands.rbegin(); step != node->operands.rend(); ++step) {
            if ((*step)->op == Op::Block && next != nullptr && next->op == Op::Branch) {
                shortcuts_[(*step)->id] = next->id;
            }
            shorten_jumps(*step);
            if (!is_marker(*step)) next = *step;
        }
    }

    static bool is_exit(const Node* step, const Exits& exits) {
        return step != nullptr && step->op == Op::Branch &&
               std::find(exits.begin(), exits.end(), step->id) != exits.end();
    }

    static bool is_early_exit(const Node* step, const Exits& exits) {
        return step->op == Op::If && step->operands.size() == 2 &&
               is_exit(last_step(step->operands[1]), exits);
    }

    void forget(const Node* dead) {
        for_each_node(dead, [&](const Node* node) {
            if (node->op == Op::Branch) --uses_[node->id];
        });
    }

    void turn_exits_into_arms(Nodes& steps, const Exits& exits) {
        size_t levels = 0;
        for (size_t i = steps.size(); i-- > 0 && levels < most_new_levels;) {
            if (i + 1 == steps.size() || !is_early_exit(steps[i], exits)) continue;
            Node* rest = build_.statements(Nodes(steps.begin() + static_cast<ptrdiff_t>(i) + 1, steps.end()));
            set_operands(build_.module(), steps[i], {steps[i]->operands[0], steps[i]->operands[1], rest});
            steps.resize(i + 1);
            ++levels;
        }
    }

    void tidy_list(Node* list, const Exits& exits) {
        Nodes steps(list->operands.begin(), list->operands.end());
        if (!exits.empty()) turn_exits_into_arms(steps, exits);
        while (!steps.empty() && (is_marker(steps.back()) || is_exit(steps.back(), exits))) {
            forget(steps.back());
            steps.pop_back();
        }
        Nodes kept;
        for (Node*& step : steps) {
            if (!kept.empty() && is_never(kept.back())) {
                forget(step);
            } else {
                tidy_step(step, &step == &steps.back() ? exits : Exits{}, kept);
            }
        }
        set_operands(build_.module(), list, kept);
        list->type = !kept.empty() && is_never(kept.back()) ? Kind::Never : Kind::Void;
    }

    static void splice(const Node* list, Nodes& kept) {
        kept.insert(kept.end(), list->operands.begin(), list->operands.end());
    }

    void tidy_step(Node* step, Exits exits, Nodes& kept) {
        switch (step->op) {
            case Op::If: return tidy_if(step, exits, kept);
            case Op::Block:
                exits.push_back(step->id);
                tidy_list(step, exits);
                if (uses_[step->id] == 0) return splice(step, kept);
                step->type = Kind::Void;
                break;
            case Op::Loop:
                tidy_list(step, {});
                if (uses_[step->id] == 0) return splice(step, kept);
                break;
            case Op::Try:
                for (Node* side : step->operands) tidy_list(side, {});
                if (!is_never(step->operands[0]) || !is_never(step->operands[1])) step->type = Kind::Void;
                break;
            default: break;
        }
        kept.push_back(step);
    }

    void tidy_if(Node* node, const Exits& exits, Nodes& kept) {
        Node* condition = node->operands[0];
        Node* then = node->operands[1];
        Node* otherwise = node->operands.size() == 3 ? node->operands[2] : build_.statements({});
        if (const std::optional<int64_t> decided = integer_of(condition)) {
            if (*decided == 0) std::swap(then, otherwise);
            forget(otherwise);
            tidy_list(then, exits);
            return splice(then, kept);
        }
        tidy_list(then, exits);
        tidy_list(otherwise, exits);
        if (is_idle(then) && is_idle(otherwise)) {
            if (has_effects(condition)) kept.push_back(condition);
            return;
        }
        if (is_idle(then) || (!is_never(then) && is_never(otherwise))) {
            condition = negation(build_, condition);
            std::swap(then, otherwise);
        }
        const bool needs_else = !is_idle(otherwise) && !is_never(then);
        node->type = Kind::Void;
        set_operands(build_.module(), node,
                     needs_else ? Nodes{condition, then, otherwise} : Nodes{condition, then});
        kept.push_back(node);
        if (!needs_else) splice(otherwise, kept);
    }

    Builder build_;
    std::vector<uint32_t> uses_;      // by label: the branches to it
    std::vector<LabelId> shortcuts_;  // by label: where control goes straight on to
};

}  // namespace

void tidy_branches(Module& module, Function& function) { BranchTidier(module, function).run(); }

}  // namespace oop2wat::optimize
