// The record of each shape.
#include <algorithm>

#include "python/lower/host/native.hpp"
#include "python/lower/output.hpp"

namespace oop2wat::python {
namespace {

Symbol noun_of(Sort sort) {
    switch (sort) {
        case Sort::Box: return "shared variable";
        case Sort::Function: return "closure";
        case Sort::Method: return "bound method";
        case Sort::Generator: return "generator";
        case Sort::Class: return "class object";
        case Sort::Module: return "module";
        default: return "class";
    }
}

}  // namespace

ir::RecordId Output::new_record(const Kind* kind) {
    const auto id = static_cast<ir::RecordId>(module_.records.size());
    ir::Record& made = module_.records.emplace_back();
    made.name = kind->name;
    made.noun = noun_of(kind->sort);
    made.is_library = kind->sort != Sort::Object || kind->cls->is_library;
    if (kind->function != nullptr) made.span = kind->function->span;
    if (kind->body != nullptr) made.span = kind->body->function->span;
    kinds_of_records_.emplace_back(id, kind);
    return id;
}

ir::RecordId Output::record(Shape* shape) {
    shape = current(shape);
    const Kind* kind = shape->kind;
    if (kind->sort == Sort::Tuple) return tuple_record(0);
    if (kind->sort == Sort::Gene) return record_of_gene(world_, *kind);
    if (const auto known = records_.find(shape); known != records_.end()) return known->second;

    const auto fields = world_.classes.layout(shape);
    const bool is_generic = kind->sort == Sort::Object && kind->cls->is_generic;
    if (is_generic) {
        // All lists are laid out alike, and with one record the back end can merge their code.
        static constexpr std::array<char, 32> reps{};
        Key key{kind};
        for (const auto& [field, owner] : fields) {
            key.push_back(&field.name.str());
            key.push_back(&reps[static_cast<size_t>(representation(world_.types.peek(field.cell)))]);
        }
        const auto [twin, is_new] = library_records_.emplace(key, module_.records.size());
        if (!is_new) return records_[shape] = twin->second;
    }

    const ir::RecordId id = records_[shape] = new_record(kind);
    for (const auto& [field, owner] : fields) {
        const bool is_inherited = owner != nullptr && owner != kind->cls;
        module_.records[id].fields.push_back({field.name, {}, {}, is_inherited ? owner->name : Symbol()});
    }
    // Its fields' types may lead to a long chain of other records, so they wait.
    untyped_.emplace_back(id, shape);
    if (untyped_.size() == 1) {
        for (; !untyped_.empty(); untyped_.pop_front())
            complete(untyped_.front().first, untyped_.front().second);
    }
    return id;
}

void Output::complete(ir::RecordId id, Shape* shape) {
    const Class* cls = shape->kind->sort == Sort::Object ? shape->kind->cls : nullptr;
    const bool is_shared = cls != nullptr && cls->is_generic;
    ir::Record& made = module_.records[id];
    for (ir::Field& field : made.fields) {
        const Type type = world_.types.peek(world_.classes.find_field(shape, field.name)->cell);
        field.type = is_shared ? representation(type) : storage(type);
        field.source_type =
            is_shared && field.type.kind == ir::Kind::AddressInF64 ? "object" : describe_for_host(type);
    }
    if (cls == nullptr || cls->is_library) return;
    made.span = cls->definition->span;
    for (const Class* ancestor : cls->order) made.lookup_order.push_back(ancestor->name);
    for (const Class* base : cls->bases) {
        if (!base->is_library) made.bases.push_back(record(base->instances->shape));
    }
}

ir::RecordId Output::tuple_record(size_t length) {
    if (const auto known = tuple_records_.find(length); known != tuple_records_.end()) return known->second;
    const ir::RecordId id = tuple_records_[length] = new_record(world_.types.tuple);
    std::vector<ir::Field>& fields = module_.records[id].fields;
    fields.push_back({"length", ir::Kind::WholeInF64, "int", {}});
    for (size_t index = 0; index < length; ++index) {
        fields.push_back({"item " + std::to_string(index), ir::Kind::Tagged, "any", {}});
    }
    return id;
}

uint32_t Output::field_index(ir::RecordId record, Symbol name) const {
    const std::vector<ir::Field>& fields = module_.records[record].fields;
    const auto found =
        std::find_if(fields.begin(), fields.end(), [&](auto& field) { return field.name == name; });
    return static_cast<uint32_t>(found - fields.begin());
}

void Output::finish() {
    for (const auto& [id, kind] : kinds_of_records_) {
        ir::Record& made = module_.records[id];
        // Without a header, objects that have no fields would share an address. A host that wraps objects
        // in classes of its own asks each for its class.
        const bool is_asked = with_header_.contains(kind) || world_.options.export_constructors;
        made.has_header = is_asked || (made.fields.empty() && kind->needs_address);
        if (made.has_header || with_id_in_code_.contains(kind)) made.class_id = class_id(kind);
    }
}

}  // namespace oop2wat::python
