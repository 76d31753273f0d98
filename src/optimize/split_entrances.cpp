// Hosts and tables rely on f64 signatures. Each function that they reach keeps its signature and hands its
// body to a twin, `NAME.native`, whose types are free to change. Calls within the module go to the twin.
#include "optimize/call_graph.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

bool has_native_form(Type type) { return type.kind >= Kind::WholeInF64 && type.kind <= Kind::UnitInF64; }

bool would_gain(const Function& function) {
    if (function.body == nullptr || function.checks_overflow) return false;
    return has_native_form(function.result) ||
           std::any_of(function.locals.begin(), function.locals.begin() + function.parameter_count,
                       [](const Local& parameter) { return has_native_form(parameter.type); });
}

FunctionId add_twin(Module& module, const Function& original) {
    Function& twin = module.functions.emplace_back(original);
    twin.name = original.name.str() + ".native";
    twin.exports.clear();
    twin.comments.clear();
    return static_cast<FunctionId>(module.functions.size() - 1);
}

void forward(Module& module, Entrance entrance) {
    Function& outer = module.functions[entrance.outer];
    outer.locals.resize(outer.parameter_count);
    outer.labels.clear();
    Builder build(module, outer);
    Nodes arguments;
    for (LocalId parameter = 0; parameter < outer.parameter_count; ++parameter)
        arguments.push_back(build.get(parameter));
    outer.body = build.call(entrance.inner, arguments);
}

}  // namespace

std::vector<Entrance> split_entrances(Module& module) {
    const std::vector<bool> is_fixed = find_fixed_signatures(module);
    std::vector<FunctionId> twins(is_fixed.size(), no_id);
    std::vector<Entrance> entrances;
    for (FunctionId id = 0; id < is_fixed.size(); ++id) {
        if (!is_fixed[id] || !would_gain(module.functions[id])) continue;
        twins[id] = add_twin(module, module.functions[id]);
        entrances.push_back({id, twins[id]});
        forward(module, entrances.back());
    }
    for (Function& function : module.functions) {
        if (function.body == nullptr) continue;
        for_each_node(function.body, [&](Node* node) {
            if (node->op == Op::Call && node->id < twins.size() && twins[node->id] != no_id)
                node->id = twins[node->id];
        });
    }
    return entrances;
}

}  // namespace oop2wat::optimize
