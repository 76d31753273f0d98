// The functions that make objects: `new_Gene` for hosts, and one for each variant that has to live in memory.
// Each has one parameter for each field, in order.

#include <fmt/format.h>

#include <functional>

#include "dol/lower/lowering.hpp"

namespace oop2wat::dol {
namespace {

// Engines refuse a function with more.
constexpr size_t most_parameters = 1000;

}  // namespace

size_t Lowering::count_flattened(Type type) {
    if (!is_aggregate(type)) return 1;
    if (const auto known = flattened_counts_.find(type); known != flattened_counts_.end())
        return known->second;
    size_t count = 0;
    for (const Field& field : program.catalogue.shape(type).fields)
        count = std::min(count + count_flattened(field.type), most_parameters + 1);
    return flattened_counts_[type] = count;
}

void Lowering::add_exported_constructor(Type gene) {
    if (!is_aggregate(gene) || count_flattened(gene) == 0 || count_flattened(gene) > most_parameters) return;
    const ir::FunctionId id = add_constructor(gene, "new_" + program.output_name(gene), true);
    module.functions[id].exports = {module.functions[id].name};
    module.records[record_of(gene)].constructor = id;
}

ir::StaticId Lowering::add_static(Symbol name, ir::RecordId record) {
    module.statics.push_back({name, record});
    return static_cast<ir::StaticId>(module.statics.size() - 1);
}

ir::FunctionId Lowering::variant_maker(Type type, uint32_t index) {
    const auto [known, is_new] = variant_makers_.try_emplace({type, index}, module.functions.size());
    if (!is_new) return known->second;
    const Variant& variant = program.catalogue.shape(type).variants[index];
    const bool is_option = is_library(type, "Option");
    ir::Function& function = module.functions.emplace_back();
    function.name = program.output_name(type) + "." + variant.name.str();
    function.is_library = type->gene->module->is_library();
    function.span = type->gene->span;
    function.result = type_of(type);
    function.parameter_count = static_cast<uint32_t>(variant.fields.size());
    ir::Builder build(module, function);
    build.span = function.span;
    for (const Field& field : variant.fields)
        build.add_local(variant.has_names            ? field.name.str()
                        : variant.fields.size() == 1 ? "value"
                                                     : "value" + field.name.str(),
                        type_of(field.type));

    const ir::RecordId record = is_option ? cell_of(type->arguments[0]) : variant_record(type, index);
    const ir::LocalId object = build.add_local("this", ir::address_of(record));
    ir::Nodes steps = {build.set(object, variant.fields.empty()
                                             ? build.static_object(add_static(function.name, record))
                                             : build.allocate(record))};
    if (!is_option)
        steps.push_back(
            build.set_field(build.get(object), record, 0, build.integer(ir::Kind::I32, variant.tag)));
    for (uint32_t parameter = 0; parameter < function.parameter_count; ++parameter) {
        Type held = variant.fields[parameter].type;
        const uint32_t field = is_option ? 0 : parameter + 1;
        steps.push_back(
            is_aggregate(held)
                ? build.make(ir::Op::CopyRecord, ir::Kind::Void,
                             {build.field_address(build.get(object), record, field), build.get(parameter)},
                             record_of(held))
                : build.set_field(build.get(object), record, field, build.get(parameter)));
    }
    steps.push_back(build.get(object));
    function.body = build.sequence(steps);
    return known->second;
}

ir::FunctionId Lowering::add_constructor(Type gene) {
    return add_constructor(gene, program.output_name(gene) + ".new", false);
}

ir::FunctionId Lowering::add_constructor(Type gene, Symbol name, bool flattens) {
    ir::Function& function = module.functions.emplace_back();
    const auto id = static_cast<ir::FunctionId>(module.functions.size() - 1);
    function.name = name;
    function.span = gene->gene->span;
    function.result = type_of(gene);
    function.source_result = name_of(gene);
    ir::Builder build(module, function);
    build.span = function.span;

    // The local for the object comes after the parameters.
    ir::Node* const object = build.make(ir::Op::LocalGet, function.result);
    ir::Nodes steps;
    const std::function<void(Type, const ir::Node*, const std::string&)> store_fields =
        [&](Type type, const ir::Node* address, const std::string& path) {
            const ir::RecordId record = record_of(type);
            const std::vector<Field>& fields = program.catalogue.shape(type).fields;
            for (uint32_t index = 0; index < fields.size(); ++index) {
                const Field& field = fields[index];
                const bool is_inline = is_aggregate(field.type);
                ir::Node* place = is_inline ? build.field_address(build.clone(address), record, index)
                                            : build.clone(address);
                if (is_inline && flattens) {
                    if (count_flattened(field.type) > 0)
                        store_fields(field.type, place, path + field.name.str() + ".");
                    continue;
                }
                ir::Node* value = build.get(
                    build.add_local(path + field.name.str(), type_of(field.type), name_of(field.type)));
                steps.push_back(is_inline ? build.make(ir::Op::CopyRecord, ir::Kind::Void, {place, value},
                                                       record_of(field.type))
                                          : build.set_field(place, record, index, value));
            }
        };
    function.parameter_count =
        static_cast<uint32_t>(flattens ? count_flattened(gene) : program.catalogue.shape(gene).fields.size());
    object->id = function.parameter_count;
    store_fields(gene, object, "");
    steps.insert(steps.begin(),
                 build.set(build.add_local("this", function.result), build.allocate(record_of(gene))));
    steps.push_back(object);
    function.body = build.sequence(steps);
    return id;
}

}  // namespace oop2wat::dol
