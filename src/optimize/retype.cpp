#include "optimize/retype.hpp"

#include <utility>

#include "layout/layout.hpp"
#include "optimize/call_graph.hpp"
#include "optimize/fold.hpp"

namespace oop2wat::optimize {
namespace {

// Code may reach a field through the record of any class that has it at that offset, related or not.
std::set<std::pair<Symbol, uint32_t>> find_fixed_fields(const Module& module) {
    std::set<std::pair<Symbol, uint32_t>> fixed;
    for (const Record& record : module.records) {
        // A tuple of any length is filled in by Store.
        if (record.is_library && record.name != "tuple") continue;
        for (const Field& field : record.fields) fixed.emplace(field.name, field.offset);
    }
    return fixed;
}

void renumber_fields(Module& module, const std::vector<std::vector<uint32_t>>& new_indexes) {
    for (Function& function : module.functions) {
        if (function.body == nullptr) continue;
        for_each_node(function.body, [&](Node* node) {
            if (node->op == Op::FieldGet || node->op == Op::FieldSet || node->op == Op::FieldAddress)
                node->index = new_indexes[node->id][node->index];
        });
    }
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
      fixed_fields_(find_fixed_fields(module)) {
    retype_fields();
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

// A field that shrinks is padded, since records that share fields must go on agreeing about their offsets.
void Retyper::retype_fields() {
    std::vector<std::vector<uint32_t>> new_indexes;
    for (Record& record : module_.records) {
        std::vector<uint32_t>& indexes = new_indexes.emplace_back();
        for (Field& field : std::exchange(record.fields, {})) {
            const Machine before = machine_of(field.type.kind);
            if (!is_fixed(field)) change(field.type);
            indexes.push_back(static_cast<uint32_t>(record.fields.size()));
            record.fields.push_back(field);
            if (before == Machine::F64 && machine_of(field.type.kind) == Machine::I32)
                record.fields.push_back({"padding", Kind::U32, {}, {}});
        }
    }
    renumber_fields(module_, new_indexes);
    layout::lay_out(module_);
}

bool Retyper::meets_fixed_type(const Node* node) const {
    switch (node->op) {
        case Op::FieldGet:
        case Op::FieldSet: return is_fixed(module_.records[node->id].fields[node->index]);
        case Op::GlobalGet:
        case Op::GlobalSet: return module_.globals[node->id].is_runtime;
        case Op::Call: return is_fixed_function_[node->id] && !is_overflow_check(module_, node);
        case Op::Unary: return node->primitive == Primitive::Reinterpret;
        case Op::Real:
        case Op::Load:
        case Op::Store:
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
