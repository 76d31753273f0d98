#include "optimize/flow.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// The fact is whether a local has been assigned.
class ZeroReads : Flow<uint8_t> {
public:
    std::vector<LocalId> find(Function& function) {
        is_listed_.assign(function.locals.size(), false);
        std::fill_n(is_listed_.begin(), function.parameter_count, true);
        walk_function(function);
        return std::move(found_);
    }

private:
    uint8_t join(const uint8_t& one, const uint8_t& other) const override { return std::min(one, other); }
    void weaken(const Node* /*region*/) override {}

    void visit(Node*& step) override {
        for_each_node(step, [&](const Node* node) {
            if (node->op != Op::LocalGet || fact(node->id) != 0 || is_listed_[node->id]) return;
            is_listed_[node->id] = true;
            found_.push_back(node->id);
        });
        if (step->op == Op::LocalSet) learn(step->id, 1);
    }

    std::vector<bool> is_listed_;
    std::vector<LocalId> found_;
};

}  // namespace

std::vector<LocalId> locals_read_while_zero(Function& function) { return ZeroReads().find(function); }

}  // namespace oop2wat::optimize
