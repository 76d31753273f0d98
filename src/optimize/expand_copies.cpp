// Copies a small record field by field, which lets the other passes see each value.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr uint32_t largest_expanded_copy = 64;

// An enum's payloads overlap, so it is copied as bytes.
bool is_plain(const Module& module, const Record& record) {
    return record.variants.empty() &&
           std::all_of(record.fields.begin(), record.fields.end(), [&](const Field& field) {
               return field.type.kind != Kind::Inline || is_plain(module, module.records[field.type.record]);
           });
}

void copy_fields(Builder& build, RecordId record, const Node* to, const Node* from, Nodes& steps) {
    const std::vector<Field>& fields = build.module().records[record].fields;
    for (uint32_t i = 0; i < fields.size(); ++i) {
        if (fields[i].type.kind == Kind::Inline) {
            copy_fields(build, fields[i].type.record, build.field_address(build.clone(to), record, i),
                        build.field_address(build.clone(from), record, i), steps);
        } else if (has_value(fields[i].type.kind)) {
            steps.push_back(
                build.set_field(build.clone(to), record, i, build.get_field(build.clone(from), record, i)));
        }
    }
}

// Holds the object but keeps the way to its inline field, which would escape from a local of its own.
Node* held_object(Builder& build, Node* address, Nodes& steps) {
    if (address->op == Op::FieldAddress) {
        address->operands[0] = held_object(build, address->operands[0], steps);
        return address;
    }
    steps.push_back(hold(build, "record", address));
    return build.get(steps.back()->id);
}

}  // namespace

void expand_copies(Module& module, Function& function) {
    Builder build(module, function);
    rewrite(function.body, [&](Node* node) {
        if (node->op != Op::CopyRecord) return node;
        const Record& record = module.records[node->id];
        if (record.size > largest_expanded_copy || !is_plain(module, record)) return node;
        build.span = node->span;
        Nodes steps;
        const Node* to = held_object(build, node->operands[0], steps);
        const Node* from = held_object(build, node->operands[1], steps);
        copy_fields(build, node->id, to, from, steps);
        return build.statements(steps);
    });
}

}  // namespace oop2wat::optimize
