#include "optimize/retype.hpp"

#include "layout/layout.hpp"
#include "optimize/call_graph.hpp"
#include "optimize/fold.hpp"

namespace oop2wat::optimize {
namespace {

// A record shares offsets with its bases, so a whole family stays as it is if one of them is the user's.
std::vector<bool> find_fixed_records(const Module& module) {
    std::vector<std::vector<RecordId>> relatives(module.records.size());
    std::vector<RecordId> pending;
    for (RecordId id = 0; id < module.records.size(); ++id) {
        if (!module.records[id].is_library) pending.push_back(id);
        for (const RecordId base : module.records[id].bases) {
            if (module.records[base].fields.empty()) continue;
            relatives[id].push_back(base);
            relatives[base].push_back(id);
        }
    }
    std::vector<bool> fixed(module.records.size());
    while (!pending.empty()) {
        const RecordId id = pending.back();
        pending.pop_back();
        if (!fixed[id]) pending.insert(pending.end(), relatives[id].begin(), relatives[id].end());
        fixed[id] = true;
    }
    return fixed;
}

Node* converted(Builder& build, Node* value, Type type) {
    if (kind_of(value) == type.kind) return value;
    build.span = value->span;
    return fold(build, build.make(Op::Convert, type, {value}));
}

}  // namespace

Retyper::Retyper(Module& module, KindMap new_kind)
    : module_(module),
      new_kind_(new_kind),
      is_fixed_function_(find_fixed_signatures(module)),
      is_fixed_record_(find_fixed_records(module)) {
    for (RecordId id = 0; id < module.records.size(); ++id) {
        if (is_fixed_record_[id]) continue;
        for (Field& field : module.records[id].fields) change(field.type);
    }
    layout::lay_out(module);

    Function outside;
    Builder build(module, outside);
    for (Global& global : module.globals) {
        if (global.is_runtime) continue;
        change(global.type);
        if (global.initial == nullptr) continue;
        rewrite(global.initial, [&](Node* node) { return fold(build, node); });
        global.initial = converted(build, global.initial, global.type);
    }
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        if (!is_fixed_function_[id]) change(module.functions[id].result);
    }
}

bool Retyper::meets_fixed_type(const Node* node) const {
    switch (node->op) {
        case Op::FieldGet:
        case Op::FieldSet: return is_fixed_record_[node->id];
        case Op::GlobalGet:
        case Op::GlobalSet: return module_.globals[node->id].is_runtime;
        case Op::Call: return is_fixed_function_[node->id] && !is_overflow_check(module_, node);
        case Op::Unary: return node->primitive == Primitive::Reinterpret;
        case Op::Real:
        case Op::CallRuntime:
        case Op::CallVirtual:
        case Op::CallIndirect: return true;
        default: return false;
    }
}

void Retyper::retype(FunctionId id, Exemptions exemptions) {
    Function& function = module_.functions[id];
    for (LocalId local = 0; local < function.locals.size(); ++local) {
        if (is_fixed_function_[id] && local < function.parameter_count) exemptions.locals.insert(local);
        if (!exemptions.locals.contains(local)) change(function.locals[local].type);
    }
    Builder build(module_, function);
    function.body = retype(build, function.body, exemptions, is_fixed_function_[id]);
}

// Whatever it is given, it returns a node of the new kind. Conversions that cancel are folded away.
Node* Retyper::retype(Builder& build, Node* node, const Exemptions& exemptions, bool has_fixed_result) const {
    const bool names_local = node->op == Op::LocalGet || node->op == Op::LocalSet;
    const bool stays = meets_fixed_type(node) || exemptions.nodes.contains(node) ||
                       (names_local && exemptions.locals.contains(node->id)) ||
                       (node->op == Op::Return && has_fixed_result);
    for (Node*& operand : node->operands) {
        const Type before = operand->type;
        operand = retype(build, operand, exemptions, has_fixed_result);
        if (stays) operand = converted(build, operand, before);
    }
    Type wanted = node->type;
    change(wanted);
    if (stays) return converted(build, node, wanted);
    node->type = wanted;
    return node->op == Op::Convert ? fold(build, node) : node;
}

}  // namespace oop2wat::optimize
