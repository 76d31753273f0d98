// A global that only ever holds one constant is replaced by it.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// In the dialect, a variable that is not Tagged is never read before it is set. The compiler's own flags are.
bool is_set_before_use(const Module& module, const Global& global) {
    return module.entry_initializes && !global.is_library && global.initial == nullptr &&
           global.type.kind != Kind::Tagged;
}

// By global: its constant, or null.
std::vector<const Node*> find_constants(const Module& module) {
    std::vector<uint32_t> writes(module.globals.size());
    std::vector<const Node*> stored(module.globals.size());
    for (const Function& function : module.functions) {
        if (function.body == nullptr) continue;
        for_each_node(function.body, [&](const Node* node) {
            if (node->op != Op::GlobalSet) return;
            ++writes[node->id];
            stored[node->id] = node->operands[0];
        });
    }
    std::vector<const Node*> constants(module.globals.size());
    for (GlobalId id = 0; id < constants.size(); ++id) {
        const Global& global = module.globals[id];
        const Node* value = writes[id] == 0 ? global.initial : nullptr;
        if (writes[id] == 1 && is_set_before_use(module, global)) value = stored[id];
        if (value != nullptr && is_constant(value) && !global.is_runtime) constants[id] = value;
    }
    return constants;
}

bool replace_reads(Module& module, const std::vector<const Node*>& constants) {
    bool replaced = false;
    for (Function& function : module.functions) {
        if (function.body == nullptr) continue;
        for_each_node(function.body, [&](Node* node) {
            if (node->op != Op::GlobalGet || constants[node->id] == nullptr) return;
            const Span span = node->span;
            const Symbol name = module.globals[node->id].name;
            *node = *constants[node->id];
            node->span = span;
            node->note = name;
            replaced = true;
        });
    }
    return replaced;
}

}  // namespace

void propagate_constant_globals(Module& module) {
    // Each round may make constants of the globals that are defined by others, as in `AREA = SIDE * SIDE`.
    constexpr int rounds = 4;
    for (int round = 0; round < rounds && replace_reads(module, find_constants(module)); ++round) {
        if (module.entry != no_id) fold_constants(module, module.functions[module.entry]);
    }
}

}  // namespace oop2wat::optimize
