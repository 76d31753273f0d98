// The IR's types and records for DOL's types.

#include <fmt/format.h>

#include "dol/bodies/checker.hpp"
#include "dol/lower/lowering.hpp"
#include "layout/layout.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {

bool Lowering::is_bare_option(Type type) {
    Type inner = type->arguments[0];
    return !is_scalar(inner) && !inner->is(Sort::Unit) && !inner->is(Sort::Never) &&
           !inner->is(Sort::Reference) && !is_library(inner, "Option");
}

ir::Type Lowering::type_of(Type type) {
    if (is_plain_enum(type) || type->is(Sort::Unit) || type->is(Sort::Never) || type->is(Sort::Count))
        return ir::Kind::I32;
    if (type->is(Sort::String)) return ir::string_type;
    if (type->is(Sort::Function) || is_library(type, "Option")) return ir::Kind::Address;
    if (type->is(Sort::Gene) || type->is(Sort::Tuple)) return ir::address_of(record_of(type));
    if (!type->is(Sort::Reference)) return type->kind;
    Type target = type->arguments[0];
    return is_scalar(target) ? ir::address_of(cell_of(target)) : type_of(target);
}

ir::Type Lowering::result_of(Type type) {
    return type->is(Sort::Unit) || type->is(Sort::Never) ? ir::Type(type->kind) : type_of(type);
}

ir::RecordId Lowering::add_record(Symbol name, Symbol noun, Span span, bool is_library) {
    ir::Record& record = module.records.emplace_back();
    record.name = name;
    record.noun = noun;
    record.span = program.sources.is_users(span) ? span : Span();
    record.is_library = is_library;
    return unmeasured_.emplace_back(module.records.size() - 1);
}

ir::RecordId Lowering::record_of(Type type) {
    if (const auto known = records_.find(type); known != records_.end()) return known->second;
    const Gene* gene = type->gene;
    const ir::RecordId id = records_[type] =
        add_record(program.output_name(type),
                   gene == nullptr ? "tuple"
                   : is_enum(type) ? "enum"
                                   : "gene",
                   gene != nullptr ? gene->span : Span(), gene != nullptr && gene->is_shared);
    program.catalogue.check_containment(type);
    const Shape& shape = program.catalogue.shape(type);
    if (is_wide(type)) module.records[id].least_align = 16;
    if (shape.parent != nullptr) module.records[id].bases = {record_of(shape.parent)};
    add_fields(id, type, shape.fields);
    if (is_enum(type)) add_variants(id, type);
    return id;
}

void Lowering::add_fields(ir::RecordId record, Type owner, const std::vector<Field>& fields) {
    module.records[record].fields.reserve(module.records[record].fields.size() + fields.size());
    for (const Field& field : fields) {
        ir::Type type = type_of(field.type);
        if (is_aggregate(field.type)) type.kind = ir::Kind::Inline;
        const Symbol inherited_from =
            field.owner != owner && !is_enum(owner) ? module.records[record_of(field.owner)].name : Symbol();
        module.records[record].fields.push_back({field.name, type, name_of(field.type), inherited_from});
    }
}

void Lowering::add_variants(ir::RecordId record, Type type) {
    const ir::Field tag{"tag", ir::Kind::I32, "i32", {}};
    module.records[record].fields = {tag};
    for (const Variant& variant : program.catalogue.shape(type).variants) {
        ir::RecordId payload = ir::no_id;
        if (!variant.fields.empty()) {
            payload = add_record(module.records[record].name.str() + "." + variant.name.str(), "variant",
                                 type->gene->span, false);
            module.records[payload].bases = {record};
            module.records[payload].fields = {tag};
            add_fields(payload, type, variant.fields);
        }
        module.records[record].variants.push_back({variant.name, variant.tag, payload});
    }
}

ir::RecordId Lowering::variant_record(Type type, uint32_t variant) {
    const ir::RecordId record = record_of(type);
    const ir::RecordId payload = module.records[record].variants[variant].payload;
    return payload != ir::no_id ? payload : record;
}

ir::RecordId Lowering::cell_of(Type type) {
    if (const auto known = cells_.find(type); known != cells_.end()) return known->second;
    const ir::RecordId id = cells_[type] =
        add_record(fmt::format("Cell<{}>", name_of(type)), "cell", {}, true);
    const ir::Type held = type_of(type);
    module.records[id].fields = {{"value", held, name_of(type), {}}};
    return id;
}

ir::RecordId Lowering::closure_base() {
    if (closure_base_ == ir::no_id) {
        closure_base_ = add_record("closure", "closure", {}, true);
        module.records[closure_base_].fields = {{"code", ir::Kind::I32, {}, {}}};
    }
    return closure_base_;
}

ir::RecordId Lowering::add_closure_record(Symbol name, std::vector<ir::Field> captures) {
    const ir::RecordId base = closure_base();
    if (captures.empty()) return base;
    const ir::RecordId id = add_record(name, "closure", {}, true);
    captures.insert(captures.begin(), module.records[base].fields[0]);
    module.records[id].bases = {base};
    module.records[id].fields = std::move(captures);
    return id;
}

// Only the first gene to pass the limit is blamed, not all that hold it.
void Lowering::check_size(ir::RecordId id) {
    if (program.diagnostics.has_errors()) return;
    const ir::Record& record = module.records[id];
    if (!record.is_laid_out) layout::lay_out(module, id);
    if (record.size <= limits::record_size) return;
    program.diagnostics.error(
        record.span.known() ? record.span : program.place,
        fmt::format("{} is too large; the limit is {} bytes", record.name.str(), limits::record_size));
}

}  // namespace oop2wat::dol
