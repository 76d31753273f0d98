// A virtual call that few classes can answer becomes tests of the class id and direct calls, which can
// then be inlined.
//
//     shape.area()   ->   if class_of(shape) == Circle { Circle.area(shape) } else { Square.area(shape) }
#include <map>
#include <set>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// Past this many tests, one jump through the table is quicker.
constexpr size_t most_tests = 8;

using Selector = std::pair<uint32_t, Symbol>;  // a slot and the name of the method in it

struct Target {
    FunctionId function = no_id;
    std::vector<uint32_t> class_ids;
};

class Devirtualizer {
public:
    explicit Devirtualizer(Module& module) : module_(module) {
        for (RecordId id = 0; id < module.records.size(); ++id) {
            if (module.records[id].class_id == no_id) continue;
            for (const Method& method : module.records[id].methods) {
                if (method.slot == no_id || method.function == no_id) continue;
                answers_[{method.slot, method.name}].emplace_back(id, method.function);
            }
        }
    }

    void run() {
        for (Function& function : module_.functions) {
            if (function.body == nullptr) continue;
            Builder build(module_, function);
            rewrite(function.body,
                    [&](Node* node) { return node->op == Op::CallVirtual ? replace(build, node) : node; });
        }
        for (Record& record : module_.records) {
            for (Method& method : record.methods) {
                if (!still_virtual_.contains({method.slot, method.name})) method.slot = no_id;
            }
        }
    }

private:
    // The target that most classes share comes last, where it needs no test. Empty if there are too many.
    const std::vector<Target>& targets_of(const Selector& selector) {
        const auto [entry, is_new] = targets_.try_emplace(selector);
        std::vector<Target>& targets = entry->second;
        if (!is_new) return targets;
        std::map<FunctionId, std::vector<uint32_t>> classes;
        for (const auto& [record, function] : answers_[selector])
            classes[function].push_back(module_.records[record].class_id);
        for (const auto& [function, class_ids] : classes) targets.push_back({function, class_ids});
        std::stable_sort(targets.begin(), targets.end(), [](const Target& a, const Target& b) {
            return a.class_ids.size() < b.class_ids.size();
        });
        if (!targets.empty() && answers_[selector].size() - targets.back().class_ids.size() > most_tests)
            targets.clear();
        return targets;
    }

    bool can_call(const Node* call, const Target& target) const {
        const Function& function = module_.functions[target.function];
        if (function.result.kind != kind_of(call) && function.result.kind != Kind::Never) return false;
        return function.parameter_count == call->operands.size() &&
               std::equal(call->operands.begin(), call->operands.end(), function.locals.begin(),
                          [](const Node* argument, const Local& local) {
                              return kind_of(argument) == local.type.kind;
                          });
    }

    Node* replace(Builder& build, Node* call) {
        const Selector selector{call->index, call->text};
        const std::vector<Target>& targets = targets_of(selector);
        if (targets.empty() || !std::all_of(targets.begin(), targets.end(),
                                            [&](const Target& target) { return can_call(call, target); })) {
            still_virtual_.insert(selector);
            return call;
        }
        build.span = call->span;
        Nodes steps;
        for (Node* argument : call->operands)
            steps.push_back(hold(build, steps.empty() ? "receiver" : "argument", argument));
        const auto call_to = [&](const Target& target) {
            Nodes arguments;
            for (size_t i = 0; i < call->operands.size(); ++i) arguments.push_back(build.get(steps[i]->id));
            return build.call(target.function, arguments);
        };
        Node* receiver = build.convert(build.get(steps[0]->id), Kind::Address);
        steps.push_back(hold(build, "class_id", build.make(Op::ClassOf, Kind::I32, {receiver})));
        Node* choice = call_to(targets.back());
        for (auto target = targets.rbegin() + 1; target != targets.rend(); ++target) {
            choice =
                build.choose(is_any_of(build, steps.back()->id, target->class_ids), call_to(*target), choice);
        }
        steps.push_back(choice);
        return build.sequence(steps);
    }

    static Node* is_any_of(Builder& build, LocalId class_id, const std::vector<uint32_t>& wanted) {
        Node* any = nullptr;
        for (const uint32_t id : wanted) {
            Node* test = build.binary(Primitive::Equal, build.get(class_id), build.integer(Kind::I32, id));
            any = any == nullptr ? test : build.binary(Primitive::Or, any, test);
        }
        return any;
    }

    Module& module_;
    std::map<Selector, std::vector<std::pair<RecordId, FunctionId>>> answers_;
    std::map<Selector, std::vector<Target>> targets_;
    std::set<Selector> still_virtual_;
};

}  // namespace

void devirtualize(Module& module) { Devirtualizer(module).run(); }

}  // namespace oop2wat::optimize
