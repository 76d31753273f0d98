#include "wat/passes/prune.hpp"

#include "ir/builder.hpp"
#include "ir/kinds.hpp"
#include "ir/walk.hpp"

namespace oop2wat::wat {
namespace {

using ir::Kind;
using ir::Node;
using ir::Op;
using ir::Primitive;

bool is_listed(const std::vector<bool>* list, uint32_t id) {
    return list != nullptr && id < list->size() && (*list)[id];
}

bool is_nothing(const Node* node) { return node->op == Op::Sequence && node->operands.empty(); }

// The comparison that holds exactly when this one does not, or None. NaN denies floats most of theirs.
Primitive opposite_of(const Node* comparison) {
    if (comparison->op != Op::Binary) return Primitive::None;
    if (comparison->primitive == Primitive::Equal) return Primitive::NotEqual;
    if (comparison->primitive == Primitive::NotEqual) return Primitive::Equal;
    const Kind kind = comparison->operands[0]->type.kind;
    if (kind == Kind::F32 || kind == Kind::F64) return Primitive::None;
    switch (comparison->primitive) {
        case Primitive::Less: return Primitive::GreaterOrEqual;
        case Primitive::LessOrEqual: return Primitive::Greater;
        case Primitive::Greater: return Primitive::LessOrEqual;
        case Primitive::GreaterOrEqual: return Primitive::Less;
        default: return Primitive::None;
    }
}

// The type of an If or Try with these arms.
ir::Type type_of_arms(std::span<Node* const> arms, bool used) {
    if (arms.size() < 2) return Kind::Void;
    const ir::Type type = ir::is_never(arms[0]) ? arms[1]->type : arms[0]->type;
    return used || type.kind == Kind::Never ? type : Kind::Void;
}

class Pruner {
public:
    Pruner(ir::Module& module, ir::Function& function, const Sources& sources, const Unread& unread)
        : build_(module, function), sources_(sources), unread_(unread), labels_(function.labels.size()) {}

    void run() {
        ir::Function& function = build_.function();
        function.body = prune(function.body, ir::has_value(function.result.kind));
        drop_last_return(function.body);
    }

private:
    struct Label {
        uint32_t branches = 0;
        bool carries_value = false;
    };

    // `used` says whether anything takes the node's value.
    Node* prune(Node* node, bool used) {
        if (ir::is_sequence(node)) return prune_sequence(node, used);
        switch (node->op) {
            case Op::If: return prune_if(node, used);
            case Op::Try:
                for (Node*& arm : node->operands) arm = prune(arm, used);
                node->type = type_of_arms(node->operands, used);
                return node;
            case Op::Branch: return prune_branch(node);
            case Op::Hold: return prune_hold(node, used);
            case Op::LocalSet:
                if (is_listed(unread_.locals, node->id)) return effects_of(node, node->operands);
                break;
            case Op::GlobalSet:
                if (is_listed(unread_.globals, node->id)) return effects_of(node, node->operands);
                break;
            default:
                if (!used && (ir::only_reads(node) || node->op == Op::New))
                    return effects_of(node, node->operands);
        }
        for (size_t i = 0; i < node->operands.size(); ++i) {
            node->operands[i] = prune(node->operands[i], true);
            if (ir::is_never(node->operands[i])) return cut_after(node, i);
        }
        return simplify(node);
    }

    // Makes the node a plain sequence of these steps, whose values are dropped.
    Node* effects_of(Node* node, std::span<Node*> steps) {
        node->op = Op::Sequence;
        node->primitive = Primitive::None;
        node->note = {};
        node->operands = steps;
        return prune_sequence(node, false);
    }

    // The operand at `last` is pruned already, and does not return.
    Node* cut_after(Node* node, size_t last) {
        Node* ending = node->operands[last];
        if (last == 0) return ending;
        Node* before = effects_of(node, node->operands.first(last));
        return is_nothing(before) ? ending : build_.statements({before, ending});
    }

    Node* simplify(Node* node) {
        if (node->operands.empty()) return node;
        Node* operand = node->operands[0];
        if (node->op == Op::Convert &&
            (operand->op == Op::Convert || operand->type.kind == node->type.kind)) {
            Node* shorter = build_.convert(operand, node->type);
            return shorter->op == Op::Convert && shorter->operands[0] == operand ? node : shorter;
        }
        if (node->op == Op::Untag && operand->op == Op::Tag && operand->operands.size() == 1 &&
            operand->operands[0]->type.kind == node->type.kind) {
            return operand->operands[0];
        }
        return node->primitive == Primitive::IsZero ? simplify_not(node) : node;
    }

    Node* simplify_not(Node* node) {
        Node* operand = node->operands[0];
        if (operand->op == Op::Integer) return build_.boolean(operand->integer == 0);
        if (operand->primitive == Primitive::IsZero && operand->operands[0]->type.kind == Kind::Bool) {
            return operand->operands[0];
        }
        const Primitive opposite = opposite_of(operand);
        if (opposite == Primitive::None || !operand->note.empty()) return node;
        operand->primitive = opposite;
        return operand;
    }

    Node* prune_sequence(Node* node, bool used) {
        if (node->op == Op::Statement && !sources_.is_users(node->span)) node->op = Op::Sequence;
        const bool has_label = node->op == Op::Block || node->op == Op::Loop;
        if (has_label) labels_[node->id] = {0, used && node->op == Op::Block};
        const ir::Type declared = node->type;
        prune_steps(node, used);

        if (node->op == Op::Block && !node->operands.empty())
            drop_last_branch(node->operands.back(), node->id);
        if (has_label && labels_[node->id].branches == 0) node->op = Op::Sequence;
        const ir::Type last = node->operands.empty() ? ir::Type() : node->operands.back()->type;
        if (node->op == Op::Block) {
            node->type = used ? declared : Kind::Void;
        } else {
            node->type = used || last.kind == Kind::Never ? last : Kind::Void;
        }
        const bool is_wrapper = node->op == Op::Sequence && node->operands.size() == 1 && node->note.empty();
        return is_wrapper ? node->operands[0] : node;
    }

    void prune_steps(Node* node, bool used) {
        const size_t start = steps_.size();
        for (size_t i = 0; i < node->operands.size(); ++i) {
            Node* step = prune(node->operands[i], used && i + 1 == node->operands.size());
            if (step->op == Op::Sequence && step->note.empty()) {
                steps_.insert(steps_.end(), step->operands.begin(), step->operands.end());
            } else {
                steps_.push_back(step);
            }
            if (ir::is_never(step)) break;
        }
        const std::span<Node*> kept = std::span(steps_).subspan(start);
        if (kept.size() > node->operands.size()) {
            node->operands = build_.module().arena.copy<Node*>(kept);
        } else {
            node->operands = node->operands.first(kept.size());
            std::copy(kept.begin(), kept.end(), node->operands.begin());
        }
        steps_.resize(start);
    }

    Node* prune_if(Node* node, bool used) {
        Node*& condition = node->operands[0];
        condition = prune(condition, true);
        if (ir::is_never(condition)) return condition;
        if (condition->op == Op::Integer) {
            const size_t taken = condition->integer != 0 ? 1 : 2;
            return taken < node->operands.size() ? prune(node->operands[taken], used) : build_.statements({});
        }
        for (Node*& arm : node->operands.subspan(1)) arm = prune(arm, used);
        if (node->operands.size() == 3 && is_nothing(node->operands[2]))
            node->operands = node->operands.first(2);
        if (is_nothing(node->operands[1])) {
            if (node->operands.size() == 2) return effects_of(node, node->operands.first(1));
            build_.span = condition->span;
            condition = simplify_not(build_.unary(Primitive::IsZero, condition));
            node->operands[1] = node->operands[2];
            node->operands = node->operands.first(2);
        }
        node->type = type_of_arms(node->operands.subspan(1), used);
        return node;
    }

    Node* prune_branch(Node* node) {
        if (!node->operands.empty()) {
            const bool carries_value = labels_[node->id].carries_value;
            Node* value = node->operands[0] = prune(node->operands[0], carries_value);
            if (ir::is_never(value)) return value;
            if (!carries_value) {
                node->operands = {};
                ++labels_[node->id].branches;
                return is_nothing(value) ? node : build_.statements({value, node});
            }
        }
        ++labels_[node->id].branches;
        return node;
    }

    Node* prune_hold(Node* node, bool used) {
        if (!used) return effects_of(node, node->operands);
        node->operands[0] = prune(node->operands[0], true);
        if (ir::is_never(node->operands[0])) return node->operands[0];
        node->operands[1] = prune(node->operands[1], false);
        return ir::is_never(node->operands[1]) ? cut_after(node, 1) : node;
    }

    Node* value_of_jump(const Node* jump) {
        return jump->operands.empty() ? build_.statements({}) : jump->operands[0];
    }

    // A branch to the end of a block, from the end of that block, need not be taken.
    bool drop_last_branch(Node*& node, ir::LabelId label) {
        if (node->op == Op::Branch && node->id == label) {
            --labels_[label].branches;
            node = value_of_jump(node);
            return true;
        }
        const bool used = labels_[label].carries_value;
        if (node->op == Op::If) {
            bool dropped = false;
            for (Node*& arm : node->operands.subspan(1)) dropped = drop_last_branch(arm, label) || dropped;
            if (dropped) node->type = type_of_arms(node->operands.subspan(1), used);
            return dropped;
        }
        if (!runs_straight(node) || !drop_last_branch(node->operands.back(), label)) return false;
        node->type = used ? node->operands.back()->type : Kind::Void;
        return true;
    }

    bool drop_last_return(Node*& node) {
        if (node->op == Op::Return) {
            node = value_of_jump(node);
            return true;
        }
        if (!runs_straight(node) || !drop_last_return(node->operands.back())) return false;
        node->type = node->operands.back()->type;
        return true;
    }

    static bool runs_straight(const Node* node) {
        return (node->op == Op::Sequence || node->op == Op::Statement) && !node->operands.empty();
    }

    ir::Builder build_;
    const Sources& sources_;
    const Unread& unread_;
    std::vector<Label> labels_;
    std::vector<Node*> steps_;  // those kept so far, of each sequence that is being pruned
};

}  // namespace

void prune(ir::Module& module, ir::Function& function, const Sources& sources, const Unread& unread) {
    Pruner(module, function, sources, unread).run();
}

}  // namespace oop2wat::wat
