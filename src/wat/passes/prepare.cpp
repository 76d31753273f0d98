#include "wat/passes/prepare.hpp"

#include "ir/resume.hpp"
#include "layout/layout.hpp"
#include "wat/passes/exceptions.hpp"
#include "wat/passes/lines.hpp"
#include "wat/passes/locals.hpp"
#include "wat/passes/merge.hpp"
#include "wat/passes/prune.hpp"

namespace oop2wat::wat {
namespace {

// The user's own variables stay, to be looked at.
std::vector<bool> find_unread_globals(const ir::Module& module, const CallGraph& graph) {
    std::vector<bool> unread(graph.globals_read().size());
    for (ir::GlobalId id = 0; id < unread.size(); ++id) {
        const ir::Global& global = module.globals[id];
        unread[id] = global.is_library && !global.is_runtime && !graph.globals_read()[id];
    }
    return unread;
}

}  // namespace

Wrappers prepare(ir::Module& module, const Sources& sources, Linker& linker) {
    layout::lay_out(module);
    ir::lower_resumables(module);
    wrap_indexed_imports(module);
    for (ir::Function& function : module.functions) {
        if (function.body != nullptr) tidy_locals(module, function, sources);
    }
    merge_library_functions(module, sources);

    const CallGraph graph(module, sources);
    const VertexSet unwinding = find_unwinding(graph);
    record_failure_lines(module, sources, graph, linker);
    Wrappers wrappers = wrap_exports(module, graph, unwinding);
    std::vector<ir::FunctionId> functions = graph.functions();
    for (const auto& [inner, wrapper] : wrappers) functions.push_back(wrapper);
    lower_exceptions(module, functions, graph, unwinding);

    const std::vector<bool> unread_globals = find_unread_globals(module, graph);
    for (const ir::FunctionId id : functions) {
        ir::Function& function = module.functions[id];
        if (function.body != nullptr) prune(module, function, sources, {nullptr, &unread_globals});
    }
    return wrappers;
}

}  // namespace oop2wat::wat
