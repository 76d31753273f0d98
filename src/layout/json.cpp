#include <nlohmann/json.hpp>

#include "layout/layout.hpp"
#include "layout/report.hpp"

namespace oop2wat::layout {
namespace {

using Json = nlohmann::ordered_json;

Json field_json(const ir::Module& module, const ir::Field& field) {
    Json json;
    json["name"] = field.name.str();
    json["offset"] = field.offset;
    json["size"] = size_of(module, field.type);
    json["type"] = type_name(field);
    if (field.type.kind == ir::Kind::Inline) json["inline"] = module.records[field.type.record].name.str();
    if (!field.inherited_from.empty()) json["inherited_from"] = field.inherited_from.str();
    return json;
}

Json method_json(const ir::Module& module, const ir::Method& method) {
    constexpr const char* origins[] = {"own", "overrides", "copied_up", "compiled_again"};
    Json json;
    json["name"] = method.name.str();
    json["function"] = module.functions[method.function].name.str();
    json["origin"] = origins[static_cast<size_t>(method.origin)];
    if (!method.defined_in.empty()) json["defined_in"] = method.defined_in.str();
    if (method.slot != ir::no_id) json["slot"] = method.slot;
    return json;
}

Json record_json(const ir::Module& module, const ir::Record& record) {
    Json json;
    json["name"] = record.name.str();
    json["kind"] = record.noun.str();
    json["size"] = record.size;
    json["align"] = record.align;
    json["pointer_offsets"] = pointer_offsets(module, record);
    json["has_references"] = !json["pointer_offsets"].empty();
    if (record.has_header) json["class_id"] = record.class_id;
    for (const char* list : {"bases", "fields", "methods"}) json[list] = Json::array();
    for (const ir::RecordId base : record.bases) json["bases"].push_back(module.records[base].name.str());
    for (const ir::Field& field : record.fields) json["fields"].push_back(field_json(module, field));
    for (const ir::Method& method : record.methods) {
        if (method.function != ir::no_id) json["methods"].push_back(method_json(module, method));
    }
    for (const Symbol name : record.lookup_order) json["lookup_order"].push_back(name.str());
    for (const ir::Variant& variant : record.variants) {
        json["variants"].push_back({{"name", variant.name.str()}, {"tag", variant.tag}});
    }
    return json;
}

}  // namespace

std::string to_json(const ir::Module& module) {
    Json json;
    json["records"] = Json::array();
    for (const ir::Record& record : module.records) {
        if (!record.is_library) json["records"].push_back(record_json(module, record));
    }
    return json.dump(2) + "\n";
}

}  // namespace oop2wat::layout
