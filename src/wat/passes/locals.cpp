#include "wat/passes/locals.hpp"

#include "ir/walk.hpp"
#include "wat/passes/prune.hpp"

namespace oop2wat::wat {
namespace {

using ir::Node;
using ir::Op;

struct LocalUses {
    uint32_t reads = 0;
    uint32_t writes = 0;
};

std::vector<LocalUses> count_uses(const ir::Function& function) {
    std::vector<LocalUses> uses(function.locals.size());
    ir::for_each_node(function.body, [&](const Node* node) {
        if (node->op == Op::LocalGet) ++uses[node->id].reads;
        if (node->op == Op::LocalSet) ++uses[node->id].writes;
    });
    return uses;
}

// Looks through a step, in the order it runs, for the place to which a value can move unnoticed.
class Mover {
public:
    Mover(ir::LocalId local, Node* value) : local_(local), value_(value) {}

    bool move_into(Node*& step) { return search(step) == Outcome::Moved; }

private:
    enum class Outcome : uint8_t { Moved, Passed, Blocked };

    Outcome search(Node*& node) {
        if (node->op == Op::LocalGet && node->id == local_) {
            if (value_->note.empty()) value_->note = node->note;
            node = value_;
            return Outcome::Moved;
        }
        if (--patience_ < 0 || node->op == Op::Statement || node->op == Op::Loop || node->op == Op::Try) {
            return Outcome::Blocked;
        }
        for (Node*& operand : node->operands) {
            const Outcome outcome = search(operand);
            if (outcome != Outcome::Passed) return outcome;
            if (node->op == Op::If) return Outcome::Blocked;
        }
        return may_run_first(node) ? Outcome::Passed : Outcome::Blocked;
    }

    bool may_run_first(const Node* node) const {
        switch (node->op) {
            case Op::LocalGet:
                return !ir::any_node(value_, [node](const Node* inner) {
                    return (inner->op == Op::LocalSet || inner->op == Op::Try) && inner->id == node->id;
                });
            case Op::Binary:
                if (node->primitive != ir::Primitive::Divide && node->primitive != ir::Primitive::Remainder)
                    return true;
                [[fallthrough]];
            // The value could change what these read, or hold the very test that keeps them from trapping.
            case Op::Untag:
            case Op::GlobalGet:
            case Op::FieldGet:
            case Op::ClassOf:
            case Op::Load: return ir::is_pure(value_);
            default: return ir::only_reads(node);
        }
    }

    ir::LocalId local_;
    Node* value_;
    int patience_ = 24;  // nodes to look at; it also bounds how much deeper a tree can grow
};

class TemporaryFolder {
public:
    TemporaryFolder(const ir::Function& function, const std::vector<LocalUses>& uses)
        : function_(function), uses_(uses) {}

    // From the last step back, so that the operands of one call all fold into it.
    void fold(Node* node) {
        for (Node* operand : node->operands) fold(operand);
        if (!ir::is_sequence(node) || node->operands.empty()) return;
        size_t next = node->operands.size() - 1;
        for (size_t i = next; i-- > 0;) {
            Node* step = node->operands[i];
            if (is_passing(step) && Mover(step->id, step->operands[0]).move_into(node->operands[next]))
                continue;
            node->operands[--next] = step;
        }
        node->operands = node->operands.subspan(next);
    }

private:
    bool is_passing(const Node* step) const {
        return step->op == Op::LocalSet && step->note.empty() && function_.locals[step->id].is_temporary &&
               uses_[step->id].reads == 1 && uses_[step->id].writes == 1;
    }

    const ir::Function& function_;
    const std::vector<LocalUses>& uses_;
};

}  // namespace

void tidy_locals(ir::Module& module, ir::Function& function, const Sources& sources) {
    // Dropping one local can leave another unread, but seldom for long.
    constexpr int most_rounds = 4;
    std::vector<bool> unread(function.locals.size());
    std::vector<LocalUses> uses;
    bool found = true;
    for (int round = 0; found && round < most_rounds; ++round) {
        prune(module, function, sources, {&unread, nullptr});
        uses = count_uses(function);
        found = false;
        for (ir::LocalId id = 0; id < uses.size(); ++id) {
            const bool is_ours = function.is_library || function.locals[id].is_temporary;
            unread[id] = is_ours && uses[id].reads == 0 && uses[id].writes > 0;
            found = found || unread[id];
        }
    }
    TemporaryFolder(function, uses).fold(function.body);
}

}  // namespace oop2wat::wat
