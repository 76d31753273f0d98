#include "optimize/call_graph.hpp"

namespace oop2wat::optimize {
namespace {

void list_after_callees(const Module& module, FunctionId id, std::vector<bool>& seen,
                        std::vector<FunctionId>& order) {
    const Node* body = module.functions[id].body;
    if (seen[id] || body == nullptr) return;
    seen[id] = true;
    std::vector<FunctionId> callees;
    for_each_node(body, [&](const Node* node) {
        if (node->op == Op::Call) callees.push_back(node->id);
    });
    for (const FunctionId callee : callees) list_after_callees(module, callee, seen, order);
    order.push_back(id);
}

void mark_repeated_calls(const Node* node, bool is_repeated, std::vector<bool>& repeats) {
    if (node->op == Op::Call && is_repeated) repeats[node->id] = true;
    for (const Node* operand : node->operands)
        mark_repeated_calls(operand, is_repeated || node->op == Op::Loop, repeats);
}

}  // namespace

std::vector<bool> find_fixed_signatures(const Module& module) {
    std::vector<bool> fixed(module.functions.size());
    const auto fix = [&](FunctionId id) {
        if (id != no_id) fixed[id] = true;
    };
    for (const FunctionId id : {module.entry, module.uncaught, module.print_result}) fix(id);
    for (const Record& record : module.records) {
        fix(record.constructor);
        for (const Method& method : record.methods) {
            if (method.slot != no_id) fix(method.function);
        }
    }
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        const Function& function = module.functions[id];
        if (!function.exports.empty() || function.import || function.checks_overflow) fix(id);
        if (function.body == nullptr) continue;
        for_each_node(function.body, [&](const Node* node) {
            if (node->op == Op::FunctionIndex) fix(node->id);
        });
    }
    for (const Global& global : module.globals) {
        if (global.initial != nullptr && global.initial->op == Op::FunctionIndex) fix(global.initial->id);
    }
    return fixed;
}

std::vector<FunctionId> callees_first(const Module& module) {
    const std::vector<bool> is_root = find_fixed_signatures(module);
    std::vector<bool> seen(module.functions.size());
    std::vector<FunctionId> order;
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        if (is_root[id]) list_after_callees(module, id, seen, order);
    }
    return order;
}

std::vector<uint32_t> count_calls(const Module& module) {
    std::vector<uint32_t> calls(module.functions.size());
    for (const FunctionId id : callees_first(module)) {
        for_each_node(module.functions[id].body, [&](const Node* node) {
            if (node->op == Op::Call) ++calls[node->id];
        });
    }
    return calls;
}

std::vector<FunctionId> find_run_once(const Module& module) {
    std::vector<bool> repeats(module.functions.size());
    const std::vector<uint32_t> calls = count_calls(module);
    for (const Record& record : module.records) {
        for (const Method& method : record.methods) {
            if (method.function != no_id && calls[method.function] == 0) repeats[method.function] = true;
        }
    }
    std::vector<FunctionId> order = callees_first(module);
    std::for_each(order.rbegin(), order.rend(), [&](FunctionId id) {
        const Node* body = module.functions[id].body;
        const bool calls_itself =
            any_node(body, [&](const Node* node) { return node->op == Op::Call && node->id == id; });
        mark_repeated_calls(body, repeats[id] || calls_itself, repeats);
    });
    std::erase_if(order, [&](FunctionId id) { return repeats[id] || module.functions[id].is_library; });
    return order;
}

}  // namespace oop2wat::optimize
