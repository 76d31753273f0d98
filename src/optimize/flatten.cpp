// Puts a function in flat form, by telling each node where its value is to go:
//
//     x = f(a, { s; b })      ->   t = a; s; x = f(t, b)
//     if (p and q) { s }      ->   block no { block yes { if p { if q br yes; br no } else br no } s }
//
// The second is how a test that was inlined jumps straight to its outcome. tidy_branches then removes the
// blocks that are not needed.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

struct Destination {
    enum class To : uint8_t { Nowhere, Local, Caller, Test };

    To to = To::Nowhere;
    LocalId local = no_id;
    LabelId if_true = no_id;
    LabelId if_false = no_id;
};

bool is_control(const Node* node) { return is_sequence(node) || node->op == Op::If || node->op == Op::Try; }

bool is_logical_not(const Node* node) {
    return is_operation(node, Primitive::IsZero) && kind_of(node->operands[0]) == Kind::Bool;
}

// Whether a condition gets its value on more than one path.
bool is_forked(const Node* node) {
    if (is_logical_not(node)) return is_forked(node->operands[0]);
    if (node->op == Op::Sequence || node->op == Op::Statement) {
        return !node->operands.empty() && is_forked(node->operands.back());
    }
    return is_control(node);
}

class Flattener {
public:
    Flattener(Module& module, Function& function) : build_(module, function) {}

    void run() {
        Function& function = build_.function();
        function.body = as_list(function.body, result());
    }

private:
    using To = Destination::To;

    Destination result() const {
        return {has_value(build_.function().result.kind) ? To::Caller : To::Nowhere};
    }

    bool has_ended() const { return !steps_.empty() && is_never(steps_.back()); }

    void add(Node* step) {
        if (!has_ended()) steps_.push_back(step);
    }

    // The steps that `fill` adds, kept apart from the current ones.
    template <typename Fill>
    Nodes gather(const Fill& fill) {
        Nodes outer = std::exchange(steps_, {});
        fill();
        return std::exchange(steps_, std::move(outer));
    }

    Node* as_list(Node* node, Destination destination) {
        const Nodes steps = gather([&] { send(node, destination); });
        if (node->op != Op::Sequence) return build_.statements(steps);
        set_operands(build_.module(), node, steps);
        node->type = !steps.empty() && is_never(steps.back()) ? Kind::Never : Kind::Void;
        return node;
    }

    void send(Node* node, Destination destination) {
        if (has_ended()) return;
        switch (node->op) {
            case Op::Statement:
                add(node->operands.empty() ? node : build_.statement(node->span, {}));
                return send_steps(node, destination);
            case Op::Sequence: return send_steps(node, destination);
            case Op::Block:
            case Op::Loop: return send_block(node, destination);
            case Op::If: return send_if(node, destination);
            case Op::Try: return send_try(node, destination);
            case Op::LocalSet: return send(node->operands[0], {To::Local, node->id});
            case Op::Branch: return send_branch(node);
            case Op::Return: return send_return(node);
            default: break;
        }
        if (destination.to == To::Test && is_logical_not(node)) {
            std::swap(destination.if_true, destination.if_false);
            return send(node->operands[0], destination);
        }
        if (destination.to == To::Nowhere && is_droppable(node)) {
            for (Node* operand : node->operands) send(operand, {});
            return;
        }
        lift_operands(node);
        deliver(node, destination);
    }

    void deliver(Node* value, Destination destination) {
        if (has_ended()) return;
        build_.span = value->span;
        switch (has_value(kind_of(value)) ? destination.to : To::Nowhere) {
            case To::Nowhere: return add(value);
            case To::Caller: return add(build_.leave(value));
            case To::Local:
                if (!is_local(value, destination.local)) add(build_.set(destination.local, value));
                return;
            case To::Test:
                add(build_.when(value, build_.statements({build_.branch(destination.if_true)})));
                return add(build_.branch(destination.if_false));
        }
    }

    void send_steps(const Node* list, Destination destination) {
        for (Node* const& step : list->operands) {
            send(step, &step == &list->operands.back() ? destination : Destination{});
        }
    }

    void add_block(Op op, LabelId label, const Nodes& steps) {
        const bool is_left = op == Op::Block && label < is_targeted_.size() && is_targeted_[label];
        const bool ends = !steps.empty() && is_never(steps.back()) && !is_left;
        add(build_.make(op, ends ? Kind::Never : Kind::Void, steps, label));
    }

    void note_target(LabelId label) {
        if (label >= is_targeted_.size()) is_targeted_.resize(label + 1);
        is_targeted_[label] = true;
    }

    void send_block(const Node* node, Destination destination) {
        if (node->id >= destinations_.size()) destinations_.resize(node->id + 1);
        destinations_[node->id] = destination;
        add_block(node->op, node->id, gather([&] { send_steps(node, destination); }));
    }

    void send_branch(Node* node) {
        if (!node->operands.empty()) send(node->operands[0], destinations_[node->id]);
        if (has_ended()) return;
        node->operands = {};
        note_target(node->id);
        add(node);
    }

    void send_return(Node* node) {
        if (!node->operands.empty()) send(node->operands[0], result());
        node->operands = {};
        add(node);
    }

    void send_if(Node* node, Destination destination) {
        if (is_forked(node->operands[0])) return send_forked_if(node, destination);
        node->operands[0] = lift(node->operands[0]);
        if (has_ended()) return;
        for (Node*& arm : node->operands.subspan(1)) arm = as_list(arm, destination);
        const bool ends =
            node->operands.size() == 3 && is_never(node->operands[1]) && is_never(node->operands[2]);
        node->type = ends ? Kind::Never : Kind::Void;
        add(node);
    }

    LabelId new_target(Symbol name) {
        const LabelId label = build_.add_label(name);
        note_target(label);
        return label;
    }

    void send_forked_if(const Node* node, Destination destination) {
        const LabelId yes = new_target("then");
        const LabelId no = new_target("else");
        const LabelId done = build_.add_label("end_if");
        const auto test = [&] { send(node->operands[0], {To::Test, no_id, yes, no}); };
        const auto first_arm = [&] {
            add_block(Op::Block, yes, gather(test));
            send(node->operands[1], destination);
            send_branch(build_.branch(done));
        };
        const auto both_arms = [&] {
            add_block(Op::Block, no, gather(first_arm));
            if (node->operands.size() == 3) send(node->operands[2], destination);
        };
        add_block(Op::Block, done, gather(both_arms));
    }

    void send_try(Node* node, Destination destination) {
        for (Node*& side : node->operands) side = as_list(side, destination);
        node->type = is_never(node->operands[0]) && is_never(node->operands[1]) ? Kind::Never : Kind::Void;
        add(node);
    }

    // Adds the steps that are inside an expression, and returns the rest of it.
    Node* lift(Node* node) {
        if (is_never(node)) {
            send(node, {});
            add(build_.make(Op::Unreachable, Kind::Never));
        } else if (node->op == Op::Sequence) {
            for (Node* step : node->operands.first(node->operands.size() - 1)) send(step, {});
            return lift(node->operands.back());
        } else if (is_control(node)) {
            const LocalId value = build_.add_temporary("value", node->type);
            send(node, {To::Local, value});
            return build_.get(value);
        } else {
            lift_operands(node);
        }
        return node;
    }

    // Operands run left to right, so those before one that has steps must be worked out ahead of them.
    void lift_operands(Node* node) {
        size_t settled = 0;
        for (size_t i = 0; i < node->operands.size() && !has_ended(); ++i) {
            auto position = static_cast<ptrdiff_t>(steps_.size());
            node->operands[i] = lift(node->operands[i]);
            if (std::all_of(steps_.begin() + position, steps_.end(), is_marker)) continue;
            for (; settled < i; ++settled) {
                Node*& earlier = node->operands[settled];
                if (is_constant(earlier)) continue;
                Node* step = hold(build_, "operand", earlier);
                steps_.insert(steps_.begin() + position++, step);
                earlier = build_.get(step->id);
            }
        }
    }

    Builder build_;
    Nodes steps_;
    std::vector<Destination> destinations_;  // by label: where the value of its block goes
    std::vector<bool> is_targeted_;          // by label
};

}  // namespace

void flatten(Module& module, Function& function) { Flattener(module, function).run(); }

}  // namespace oop2wat::optimize
