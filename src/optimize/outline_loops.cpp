// Engines first run quickly compiled code, and move to optimized code only at a function's next call. A long
// loop in a function that is called once would never get there. So it becomes a function of its own, which
// pauses after 1, 2, 4... rounds and is called again. Its variables wait in globals meanwhile.
//
//     loop { ... }   ->   save; rounds = 1; while f.loop(rounds, ...) == paused { rounds *= 2 }; restore
#include <map>

#include "optimize/call_graph.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr size_t most_variables = 64;

// What the new function returns. The ways of jumping out of the loop are numbered on from here.
enum Outcome : int64_t { paused, finished, first_exit };

class LoopOutliner {
public:
    LoopOutliner(Module& module, Function& host, const LocalUses& uses, Node* loop)
        : module_(module),
          host_(host),
          host_uses_(uses),
          loop_(loop),
          outside_(module, host),
          inside_(module, part_) {}

    // The steps that take the loop's place, or the loop itself.
    Node* run() {
        outside_.span = loop_->span;
        part_.name = host_.name.str() + ".loop";
        part_.span = host_.span;
        part_.style = host_.style;
        part_.result = Kind::I32;
        part_.comments = {"A loop of " + host_.name.str() +
                          ". It pauses now and then, so that the engine can swap in optimized code."};
        part_.labels = host_.labels;
        part_.body = inside_.statements({inside_.clone(loop_)});
        take_locals();
        if (arguments_.size() + carried_.size() > most_variables) return loop_;
        for (Carried& variable : carried_) variable.global = add_global(variable.local);
        build_body();
        module_.functions.push_back(std::move(part_));
        return call_until_done(static_cast<FunctionId>(module_.functions.size() - 1));
    }

private:
    struct Carried {
        LocalId local = no_id;  // the host's
        GlobalId global = no_id;
    };

    // What the loop only reads becomes a parameter. What it assigns is carried, if the value outlives a
    // round.
    void take_locals() {
        std::map<LocalId, bool> is_assigned;
        std::map<LocalId, uint32_t> reads;
        for_each_node(loop_, [&](const Node* node) {
            if (node->op == Op::LocalGet) ++reads[node->id];
            if (node->op == Op::LocalGet || assigns_local(node)) is_assigned[node->id] |= assigns_local(node);
        });
        rounds_ = inside_.add_local("rounds", Kind::I64);
        for (const auto& [local, assigned] : is_assigned) {
            if (!assigned) arguments_.push_back(adopt(local));
        }
        part_.parameter_count = static_cast<uint32_t>(part_.locals.size());
        for (const auto& [local, assigned] : is_assigned) {
            if (assigned) adopt(local);
        }
        for_each_node(part_.body, [&](Node* node) {
            if (node->op == Op::LocalGet || assigns_local(node)) node->id = new_ids_[node->id];
        });
        const std::vector<LocalId> incoming = locals_read_while_zero(part_);
        for (const auto& [local, assigned] : is_assigned) {
            const bool comes_in =
                std::find(incoming.begin(), incoming.end(), new_ids_[local]) != incoming.end();
            if (assigned && (comes_in || host_uses_.reads[local] > reads[local])) carried_.push_back({local});
        }
    }

    LocalId adopt(LocalId local) {
        new_ids_[local] = static_cast<LocalId>(part_.locals.size());
        part_.locals.push_back(host_.locals[local]);
        return local;
    }

    GlobalId add_global(LocalId local) {
        Global global;
        global.name = host_.name.str() + "." + host_.locals[local].name.str();
        global.type = host_.locals[local].type;
        global.is_library = true;
        global.initial = constant(outside_, global.type, 0);
        module_.globals.push_back(global);
        return static_cast<GlobalId>(module_.globals.size() - 1);
    }

    Node* leave_with(int64_t outcome) {
        return inside_.statements(
            {inside_.set(outcome_, inside_.integer(Kind::I32, outcome)), inside_.branch(end_)});
    }

    // Gives each jump out of the loop an outcome, on which the host makes the same jump.
    Node* redirect(Node* jump) {
        Nodes steps;
        if (jump->op == Op::Return && !jump->operands.empty()) {
            const LocalId result = adopt(outside_.add_temporary("result", host_.result));
            carried_.push_back({result, add_global(result)});
            steps.push_back(inside_.set(new_ids_[result], jump->operands[0]));
            jump->operands[0] = outside_.get(result);
        }
        const auto same = [&](const Node* exit) {
            return jump->op == Op::Branch && exit->op == Op::Branch && exit->id == jump->id;
        };
        const auto position = std::find_if(exits_.begin(), exits_.end(), same) - exits_.begin();
        if (position == std::ssize(exits_)) exits_.push_back(jump);
        steps.push_back(leave_with(first_exit + position));
        return inside_.statements(steps);
    }

    void build_body() {
        outcome_ = inside_.add_local("outcome", Kind::I32);
        end_ = inside_.add_label("leave");
        Node* loop = part_.body->operands[0];
        std::vector<bool> is_inner(part_.labels.size());
        for_each_node(loop, [&](const Node* node) {
            if (node->op == Op::Block || node->op == Op::Loop) is_inner[node->id] = true;
        });
        rewrite(loop, [&](Node* node) {
            return node->op == Op::Return || (node->op == Op::Branch && !is_inner[node->id]) ? redirect(node)
                                                                                             : node;
        });

        Nodes round{inside_.when(inside_.unary(Primitive::IsZero, inside_.get(rounds_)), leave_with(paused)),
                    inside_.set(rounds_, inside_.binary(Primitive::Subtract, inside_.get(rounds_),
                                                        inside_.integer(Kind::I64, 1)))};
        round.insert(round.end(), loop->operands.begin(), loop->operands.end());
        Nodes steps;
        for (const Carried& variable : carried_)
            steps.push_back(inside_.set(new_ids_[variable.local], inside_.get_global(variable.global)));
        steps.push_back(
            inside_.block(end_, Kind::Void, {inside_.loop(loop->id, round), leave_with(finished)}));
        for (const Carried& variable : carried_)
            steps.push_back(inside_.set_global(variable.global, inside_.get(new_ids_[variable.local])));
        steps.push_back(inside_.leave(inside_.get(outcome_)));
        part_.body = inside_.statements(steps);
    }

    Node* call_until_done(FunctionId part) {
        Nodes steps;
        for (const Carried& variable : carried_)
            steps.push_back(outside_.set_global(variable.global, outside_.get(variable.local)));
        const LocalId rounds = outside_.add_temporary("rounds", Kind::I64);
        const LocalId outcome = outside_.add_temporary("outcome", Kind::I32);
        const auto outcome_is = [&](int64_t wanted) {
            return outside_.binary(Primitive::Equal, outside_.get(outcome),
                                   outside_.integer(Kind::I32, wanted));
        };
        Nodes arguments{outside_.get(rounds)};
        for (const LocalId local : arguments_) arguments.push_back(outside_.get(local));
        const LabelId again = outside_.add_label("go_on");
        steps.push_back(outside_.set(rounds, outside_.integer(Kind::I64, 1)));
        steps.push_back(outside_.loop(
            again, {outside_.set(outcome, outside_.call(part, arguments)),
                    outside_.set(rounds,
                                 outside_.binary(Primitive::Add, outside_.get(rounds), outside_.get(rounds))),
                    outside_.when(outcome_is(paused), outside_.branch(again))}));
        for (const Carried& variable : carried_)
            steps.push_back(outside_.set(variable.local, outside_.get_global(variable.global)));
        for (size_t i = 0; i < exits_.size(); ++i) {
            const bool is_certain = i + 1 == exits_.size() && is_never(loop_);
            steps.push_back(is_certain
                                ? exits_[i]
                                : outside_.when(outcome_is(first_exit + static_cast<int64_t>(i)), exits_[i]));
        }
        if (is_never(loop_)) steps.push_back(outside_.make(Op::Unreachable, Kind::Never));
        return outside_.statements(steps);
    }

    Module& module_;
    Function& host_;
    const LocalUses& host_uses_;
    Node* loop_;
    Function part_;
    Builder outside_;
    Builder inside_;
    std::map<LocalId, LocalId> new_ids_;
    std::vector<LocalId> arguments_;
    std::vector<Carried> carried_;
    Nodes exits_;
    LocalId rounds_ = no_id;
    LocalId outcome_ = no_id;
    LabelId end_ = no_id;
};

// A loop of the library's is short or simple, and one that prints in every round waits on the host.
bool may_be_hot(const Node* loop) {
    const auto prints = [](const Node* node) {
        return node->op == Op::CallRuntime && node->text == "print_newline";
    };
    const auto is_inner_loop = [&](const Node* node) { return node != loop && node->op == Op::Loop; };
    return contains(loop, Op::Statement) && (!any_node(loop, prints) || any_node(loop, is_inner_loop));
}

// A handler could see variables that a failing round had not saved.
void outline_within(Module& module, Function& function, const LocalUses& uses, Node*& node) {
    if (node->op == Op::Loop) {
        if (may_be_hot(node)) node = LoopOutliner(module, function, uses, node).run();
    } else if (node->op != Op::Try) {
        for (Node*& operand : node->operands) outline_within(module, function, uses, operand);
    }
}

}  // namespace

void outline_loops(Module& module) {
    for (const FunctionId id : find_run_once(module)) {
        Function& function = module.functions[id];
        outline_within(module, function, LocalUses(function), function.body);
    }
}

}  // namespace oop2wat::optimize
