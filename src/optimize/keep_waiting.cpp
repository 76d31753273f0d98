// An export that uses the top level's variables runs the top level first. It must go on doing so when those
// variables have become constants, since the top level may print. The emitter tells such an export by its use
// of a global, and then drops an assignment that nothing reads.
#include "optimize/keep_waiting.hpp"

#include "wat/passes/call_graph.hpp"

namespace oop2wat::optimize {

std::vector<FunctionId> find_waiting_exports(const Module& module, const Sources& sources) {
    if (!module.entry_initializes) return {};
    const wat::CallGraph graph(module, sources);
    wat::VertexSet waits(graph.size());
    for (const FunctionId id : graph.functions()) waits[id] = graph.deeds(id).reads_state;
    graph.add_callers(waits);
    std::vector<FunctionId> exports = graph.functions();
    std::erase_if(exports, [&](FunctionId id) {
        return !waits[id] || id == module.entry || module.functions[id].exports.empty();
    });
    return exports;
}

void keep_waiting(Module& module, const std::vector<FunctionId>& exports) {
    if (exports.empty()) return;
    Global& mark = module.globals.emplace_back();
    mark.name = "waits for the top level";
    mark.type = Kind::Bool;
    mark.is_library = true;
    for (const FunctionId id : exports) {
        Builder build(module, module.functions[id]);
        Node*& body = build.function().body;
        body = build.statements(
            {build.set_global(static_cast<GlobalId>(module.globals.size() - 1), build.boolean(true)), body});
    }
}

}  // namespace oop2wat::optimize
