#include "wat/passes/wrappers.hpp"

#include "ir/builder.hpp"
#include "ir/walk.hpp"
#include "wat/passes/globals.hpp"

namespace oop2wat::wat {
namespace {

using ir::FunctionId;
using ir::Node;
using ir::Op;

// A function that only passes its arguments on.
FunctionId add_wrapper(ir::Module& module, FunctionId id, const std::string& suffix) {
    ir::Function& wrapper = module.functions.emplace_back();
    const ir::Function& inner = module.functions[id];
    wrapper.name = inner.name.str() + suffix;
    wrapper.is_library = true;
    wrapper.parameter_count = inner.parameter_count;
    wrapper.locals.assign(inner.locals.begin(), inner.locals.begin() + inner.parameter_count);
    wrapper.result = inner.result;

    ir::Builder build(module, wrapper);
    ir::Nodes arguments;
    for (ir::LocalId parameter = 0; parameter < inner.parameter_count; ++parameter)
        arguments.push_back(build.get(parameter));
    wrapper.body = build.call(id, arguments);
    return static_cast<FunctionId>(module.functions.size() - 1);
}

VertexSet find_state_readers(const ir::Module& module, const CallGraph& graph) {
    VertexSet readers(graph.size());
    if (!module.entry_initializes || module.entry == ir::no_id) return readers;
    for (const FunctionId id : graph.functions()) readers[id] = graph.deeds(id).reads_state;
    graph.add_callers(readers);
    return readers;
}

void run_first(ir::Builder& build, Node* step) {
    Node*& body = build.function().body;
    body = build.make(Op::Sequence, body->type, {step, body});
}

}  // namespace

Wrappers wrap_exports(ir::Module& module, const CallGraph& graph, const VertexSet& unwinding) {
    const VertexSet readers = find_state_readers(module, graph);
    ir::GlobalId started = ir::no_id;
    Wrappers wrappers;
    for (const FunctionId id : graph.functions()) {
        const bool is_exported = !module.functions[id].exports.empty();
        if (!is_exported && id != module.entry && id != module.print_result) continue;
        const bool waits = is_exported && id != module.entry && readers[id];
        if (!waits && !unwinding[id]) continue;
        wrappers[id] = add_wrapper(module, id, ".from_host");
        if (!waits) continue;

        if (started == ir::no_id) {
            started = add_global(module, "__started", ir::Kind::Bool);
            ir::Builder entry(module, module.functions[module.entry]);
            Node* mark = entry.set_global(started, entry.boolean(true));
            mark->note = "exports need not run this again";
            run_first(entry, mark);
        }
        ir::Builder build(module, module.functions.back());
        run_first(build, build.when(build.unary(ir::Primitive::IsZero, build.get_global(started)),
                                    build.call(module.entry, {})));
    }
    return wrappers;
}

void wrap_indexed_imports(ir::Module& module) {
    const auto is_split = [](const ir::Function& function) {
        return function.import &&
               std::any_of(function.locals.begin(), function.locals.end(),
                           [](const ir::Local& local) { return is_split_for_imports(local.type); });
    };
    if (std::none_of(module.functions.begin(), module.functions.end(), is_split)) return;

    Wrappers wrappers;
    const auto redirect = [&](Node* node) {
        if (node->op != Op::FunctionIndex || !is_split(module.functions[node->id])) return;
        if (!wrappers.contains(node->id)) wrappers[node->id] = add_wrapper(module, node->id, ".as_value");
        node->id = wrappers[node->id];
    };
    for (size_t id = 0, count = module.functions.size(); id < count; ++id) {
        if (Node* body = module.functions[id].body) ir::for_each_node(body, redirect);
    }
    for (ir::Global& global : module.globals) {
        if (global.initial != nullptr) ir::for_each_node(global.initial, redirect);
    }
}

}  // namespace oop2wat::wat
