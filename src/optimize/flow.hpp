// Carries facts forward through a function in flat form, in one walk.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// Facts live in numbered slots, and one that was never set holds Fact{}. Changes go on a trail, so that a
// branch costs only as much as has changed since its block began, however many slots there are.
template <typename Fact>
class Flow {
public:
    virtual ~Flow() = default;

protected:
    using Slot = uint32_t;

    // Meets each step that is not control flow, and each condition.
    virtual void visit(Node*& node) = 0;
    // What holds where two paths meet.
    virtual Fact join(const Fact& one, const Fact& other) const = 0;
    // Weakens the facts so that they hold wherever `region`, a Loop or a Try, may have got to.
    virtual void weaken(const Node* region) = 0;
    virtual void assume(Node*& /*condition*/, bool /*holds*/) {}

    void walk_function(Function& function) {
        meetings_.assign(function.labels.size(), nullptr);
        reachable_ = true;
        walk(function.body);
        rewind(0);
    }

    Fact fact(Slot slot) const { return slot < facts_.size() ? facts_[slot] : Fact{}; }

    void learn(Slot slot, const Fact& fact) {
        if (slot >= facts_.size()) facts_.resize(slot + 1);
        if (facts_[slot] == fact) return;
        trail_.emplace_back(slot, facts_[slot]);
        facts_[slot] = fact;
    }

    size_t mark() const { return trail_.size(); }

    void rewind(size_t mark) {
        for (; trail_.size() > mark; trail_.pop_back()) facts_[trail_.back().first] = trail_.back().second;
    }

private:
    struct Change {
        Slot slot;
        Fact before;
        Fact after;
    };

    // The paths that have reached one point, as changes since the `start` that they share.
    struct Meeting {
        size_t start = 0;
        bool is_reached = false;
        std::vector<Change> changes = {};
    };

    void walk(Node*& node) {
        switch (node->op) {
            case Op::Statement: return;
            case Op::Sequence: return walk_steps(node);
            case Op::Block: return walk_block(node);
            case Op::If: return walk_if(node);
            case Op::Try: return walk_try(node);
            case Op::Loop: weaken(node); return walk_steps(node);
            case Op::Branch:
                if (meetings_[node->id] != nullptr) arrive(*meetings_[node->id]);
                break;
            default: visit(node);
        }
        if (is_never(node)) reachable_ = false;
    }

    void walk_steps(Node* list) {
        for (Node*& step : list->operands) {
            if (reachable_) walk(step);
        }
    }

    void walk_block(Node* block) {
        Meeting end{mark()};
        meetings_[block->id] = &end;
        walk_steps(block);
        meetings_[block->id] = nullptr;
        arrive(end);
        go_on_from(end);
    }

    void walk_if(Node* node) {
        Node*& condition = node->operands[0];
        visit(condition);
        const std::optional<int64_t> decided = integer_of(condition);
        Meeting end{mark()};
        for (const bool holds : {true, false}) {
            if (decided && (*decided != 0) != holds) continue;
            restart(end);
            assume(condition, holds);
            const size_t arm = holds ? 1 : 2;
            if (arm < node->operands.size()) walk(node->operands[arm]);
            arrive(end);
        }
        go_on_from(end);
    }

    void walk_try(Node* node) {
        Meeting end{mark()};
        walk(node->operands[0]);
        arrive(end);
        restart(end);
        weaken(node);
        walk(node->operands[1]);
        arrive(end);
        go_on_from(end);
    }

    void restart(const Meeting& meeting) {
        rewind(meeting.start);
        reachable_ = true;
    }

    void go_on_from(const Meeting& meeting) {
        rewind(meeting.start);
        reachable_ = meeting.is_reached;
        for (const Change& change : meeting.changes) learn(change.slot, change.after);
    }

    void arrive(Meeting& meeting) {
        if (!reachable_) return;
        std::vector<Change> changes = changes_since(meeting.start);
        meeting.changes = meeting.is_reached ? merge(meeting.changes, changes) : std::move(changes);
        meeting.is_reached = true;
    }

    // In order of slot.
    std::vector<Change> changes_since(size_t start) const {
        std::vector<Change> changes;
        for (size_t i = start; i < trail_.size(); ++i) {
            changes.push_back({trail_[i].first, trail_[i].second, facts_[trail_[i].first]});
        }
        std::stable_sort(changes.begin(), changes.end(),
                         [](const Change& a, const Change& b) { return a.slot < b.slot; });
        const auto same_slot = [](const Change& a, const Change& b) { return a.slot == b.slot; };
        changes.erase(std::unique(changes.begin(), changes.end(), same_slot), changes.end());
        return changes;
    }

    std::vector<Change> merge(const std::vector<Change>& one, const std::vector<Change>& other) const {
        std::vector<Change> merged;
        auto a = one.begin();
        auto b = other.begin();
        while (a != one.end() || b != other.end()) {
            const bool in_one = b == other.end() || (a != one.end() && a->slot <= b->slot);
            const bool in_other = a == one.end() || (b != other.end() && b->slot <= a->slot);
            const Change& change = in_one ? *a : *b;
            const Fact after = join(in_one ? a->after : change.before, in_other ? b->after : change.before);
            if (!(after == change.before)) merged.push_back({change.slot, change.before, after});
            if (in_one) ++a;
            if (in_other) ++b;
        }
        return merged;
    }

    std::vector<Fact> facts_;
    std::vector<std::pair<Slot, Fact>> trail_;  // each slot that changed, with what it held before
    std::vector<Meeting*> meetings_;            // by label, for the blocks that are open
    bool reachable_ = true;
};

}  // namespace oop2wat::optimize
