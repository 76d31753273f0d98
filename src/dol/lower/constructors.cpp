// `new_Gene`, with which a host makes an object: one parameter for each field, in order.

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

ir::FunctionId Lowering::add_constructor(Type gene) {
    return add_constructor(gene, program.output_name(gene) + ".new", false);
}

ir::FunctionId Lowering::add_constructor(Type gene, std::string name, bool flattens) {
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
