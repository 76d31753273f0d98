// Finds the stores that fill in a new object before anything else can reach it. They change no other object,
// so what is known of other objects' fields survives them. Some are not needed at all:
//
//     p = new List; p.length = 0; p.length = n; p.next = 0   ->   p = new List; p.length = n
#include <bit>
#include <map>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

bool is_zero_bits(const Node* value) {
    return (value->op == Op::Integer && value->integer == 0) ||
           (value->op == Op::Real && std::bit_cast<uint64_t>(value->real) == 0);
}

class InitialStores {
public:
    InitialStores(Module& module, Zeros zeros) : module_(module), zeros_(zeros) {}

    void scan(Node* node) {
        for (Node* operand : node->operands) scan(operand);
        if (!is_sequence(node)) return;
        unseen_.clear();
        for (Node*& step : node->operands) visit(step);
        Nodes kept(node->operands.begin(), node->operands.end());
        if (std::erase(kept, nullptr) > 0) set_operands(module_, node, kept);
    }

private:
    // By field: the last store, or null once something could have failed after it.
    using Stores = std::map<uint32_t, Node**>;

    void visit(Node*& step) {
        if (step->op == Op::FieldSet) step->integer = 0;
        if (step->op == Op::LocalSet && step->operands[0]->op == Op::New) {
            unseen_[step->id] = {};
        } else if (step->op == Op::FieldSet && step->operands[0]->op == Op::LocalGet) {
            pass(step->operands[1]);
            if (const auto object = unseen_.find(step->operands[0]->id); object != unseen_.end())
                store(step, object->second);
        } else {
            pass(step);
        }
    }

    void store(Node*& step, Stores& stores) {
        step->integer = initializes_object;
        const uint32_t offset = module_.records[step->id].fields[step->index].offset;
        if (const auto earlier = stores.find(offset); earlier != stores.end()) {
            if (earlier->second != nullptr && !has_effects((*earlier->second)->operands[1]))
                *earlier->second = nullptr;
        } else if (zeros_ == Zeros::Drop && is_zero_bits(step->operands[1])) {
            step = nullptr;
            return;
        }
        stores[offset] = &step;
    }

    // Takes account of code that runs between the stores.
    void pass(const Node* code) {
        if (unseen_.empty()) return;
        for_each_node(code, [&](const Node* node) {
            if (node->op == Op::LocalGet || assigns_local(node)) unseen_.erase(node->id);
            if (node->op == Op::Branch) unseen_.clear();
            if (!is_call(node) && !is_never(node)) return;
            for (auto& [object, stores] : unseen_) {
                for (auto& [offset, last] : stores) last = nullptr;
            }
        });
    }

    Module& module_;
    Zeros zeros_;
    std::map<LocalId, Stores> unseen_;
};

}  // namespace

void find_initial_stores(Module& module, Function& function, Zeros zeros) {
    if (contains(function.body, Op::New)) InitialStores(module, zeros).scan(function.body);
}

}  // namespace oop2wat::optimize
