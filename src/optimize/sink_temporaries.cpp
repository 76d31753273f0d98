// Moves the value of a temporary to its one use, if that is in the next step and the order cannot matter.
//
//     t = a * b; f(t)   ->   f(a * b)
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

bool touches_memory(const Node* node) { return !only_reads(node) || reads_memory(node); }

class Sinker {
public:
    Sinker(Module& module, Function& function) : module_(module), function_(function), uses_(function) {}

    void sink_within(Node* node) {
        for (Node* operand : node->operands) sink_within(operand);
        if (!is_sequence(node)) return;
        Nodes kept;
        for (Node* step : node->operands) {
            while (sink_last(kept, step)) {
            }
            kept.push_back(step);
        }
        set_operands(module_, node, kept);
    }

private:
    // A value on its way to its use, and whether it has met something that it must not pass.
    struct Move {
        const Node* assignment;
        bool has_effects;
        bool touches_memory;
        bool is_blocked = false;
    };

    bool sink_last(Nodes& kept, Node* step) const {
        const auto last = std::find_if_not(kept.rbegin(), kept.rend(), is_marker);
        if (last == kept.rend() || (*last)->op != Op::LocalSet || is_sequence(step) || step->op == Op::Try)
            return false;
        const LocalId local = (*last)->id;
        if (!function_.locals[local].is_temporary || uses_.reads[local] != 1 || uses_.writes[local] != 1)
            return false;
        const Node* value = (*last)->operands[0];
        Move move{*last, has_effects(value), any_node(value, touches_memory)};
        if (!substitute(step->op == Op::If ? step->operands.first(1) : step->operands, move)) return false;
        kept.erase(std::next(last).base());
        return true;
    }

    // Goes in the order of evaluation.
    static bool substitute(std::span<Node*> operands, Move& move) {
        for (Node*& operand : operands) {
            if (move.is_blocked) return false;
            if (is_local(operand, move.assignment->id)) {
                operand = move.assignment->operands[0];
                return true;
            }
            if (substitute(operand->operands, move)) return true;
            if (move.has_effects ? touches_memory(operand) : move.touches_memory && !is_droppable(operand))
                move.is_blocked = true;
        }
        return false;
    }

    Module& module_;
    Function& function_;
    LocalUses uses_;
};

}  // namespace

void sink_temporaries(Module& module, Function& function) {
    Sinker(module, function).sink_within(function.body);
}

}  // namespace oop2wat::optimize
