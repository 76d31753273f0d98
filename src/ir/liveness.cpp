#include "ir/liveness.hpp"

#include <boost/dynamic_bitset.hpp>

namespace oop2wat::ir {
namespace {

using LocalSet = boost::dynamic_bitset<>;

// Walks a function backwards, again and again until the sets at the heads of its loops stop growing.
class Liveness {
public:
    explicit Liveness(const Function& function)
        : function_(function), at_label_(function.labels.size(), nothing()), in_handlers_(nothing()) {}

    std::unordered_map<const Node*, std::vector<LocalId>> solve() {
        do {
            grew_ = false;
            LocalSet live = nothing();
            step_back(function_.body, live);
        } while (grew_);
        return std::move(outliving_);
    }

private:
    LocalSet nothing() const { return LocalSet(function_.locals.size()); }

    // Turns what is live after the node into what is live before it.
    void step_back(const Node* node, LocalSet& live) {
        switch (node->op) {
            case Op::LocalGet: live.set(node->id); return;
            case Op::LocalSet: live.reset(node->id); break;
            case Op::If: return step_back_if(node, live);
            case Op::Try: return step_back_try(node, live);
            case Op::Loop: return step_back_loop(node, live);
            case Op::Block: at_label_[node->id] = live; break;
            case Op::Branch: live = at_label_[node->id]; break;
            case Op::Return:
            case Op::Unreachable:
            case Op::Fail: live.reset(); break;
            case Op::Throw:
            case Op::Rethrow: live = in_handlers_; break;
            case Op::Call:
            case Op::CallVirtual:
            case Op::CallIndirect: live |= in_handlers_; break;
            case Op::Suspend: record(node, live); break;
            default: break;
        }
        step_back_operands(node, live);
    }

    void step_back_operands(const Node* node, LocalSet& live) {
        for (size_t i = node->operands.size(); i-- > 0;) step_back(node->operands[i], live);
    }

    void step_back_if(const Node* node, LocalSet& live) {
        LocalSet otherwise = live;
        if (node->operands.size() == 3) step_back(node->operands[2], otherwise);
        step_back(node->operands[1], live);
        live |= otherwise;
        step_back(node->operands[0], live);
    }

    void step_back_try(const Node* node, LocalSet& live) {
        LocalSet handler = live;
        step_back(node->operands[1], handler);
        handler.reset(node->id);
        in_handlers_.swap(handler);
        step_back(node->operands[0], live);
        in_handlers_.swap(handler);
    }

    void step_back_loop(const Node* node, LocalSet& live) {
        step_back_operands(node, live);
        if (live.is_subset_of(at_label_[node->id])) return;
        at_label_[node->id] |= live;
        grew_ = true;
    }

    void record(const Node* suspend, const LocalSet& live) {
        std::vector<LocalId>& locals = outliving_[suspend];
        locals.clear();
        for (size_t id = live.find_first(); id != LocalSet::npos; id = live.find_next(id)) {
            if (id >= function_.parameter_count) locals.push_back(static_cast<LocalId>(id));
        }
    }

    const Function& function_;
    std::vector<LocalSet> at_label_;
    LocalSet in_handlers_;
    std::unordered_map<const Node*, std::vector<LocalId>> outliving_;
    bool grew_ = false;
};

}  // namespace

std::unordered_map<const Node*, std::vector<LocalId>> locals_outliving_suspends(const Function& function) {
    return Liveness(function).solve();
}

}  // namespace oop2wat::ir
