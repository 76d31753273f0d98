#include "host/manifest.hpp"

#include <nlohmann/json.hpp>

#include "host/adapter.hpp"
#include "host/arguments.hpp"
#include "layout/report.hpp"

namespace oop2wat::host {
namespace {

using Json = nlohmann::ordered_json;

// What a value is to a host, whichever WebAssembly type carries it.
std::string_view held_kind(ir::Type type) {
    switch (type.kind) {
        case ir::Kind::Void:
        case ir::Kind::Never:
        case ir::Kind::UnitInF64: return "none";
        case ir::Kind::Bool:
        case ir::Kind::BoolInF64: return "bool";
        case ir::Kind::Char: return "char";
        case ir::Kind::I8: return "i8";
        case ir::Kind::U8: return "u8";
        case ir::Kind::I16: return "i16";
        case ir::Kind::U16: return "u16";
        case ir::Kind::I32: return "i32";
        case ir::Kind::U32: return "u32";
        case ir::Kind::I64: return "i64";
        case ir::Kind::U64: return "u64";
        case ir::Kind::F32: return "f32";
        case ir::Kind::F64: return "f64";
        case ir::Kind::WholeInF64: return "int";
        case ir::Kind::Address:
        case ir::Kind::AddressInF64: return type.pointee == ir::Pointee::String ? "string" : "object";
        case ir::Kind::Inline: return "inline";
        case ir::Kind::Tagged: break;
    }
    return "any";
}

Json signature_json(const ir::Signature& signature) {
    Json json = {{"parameters", Json::array()}, {"results", Json::array()}};
    for (const ir::Machine machine : signature.parameters) json["parameters"].push_back(ir::name_of(machine));
    if (signature.result != ir::Machine::None) json["results"].push_back(ir::name_of(signature.result));
    return json;
}

class ManifestWriter {
public:
    explicit ManifestWriter(const Program& program) : program_(program), module_(program.module) {
        uint32_t listed = 0;
        for (const ir::Record& record : module_.records) {
            record_places_.push_back(record.is_library ? ir::no_id : listed++);
        }
    }

    Json write() const {
        Json json;
        for (const SourceFile* file : user_files(program_.sources)) json["files"].push_back(file->path);
        json["host"] = program_.options.host == Host::Wasi ? "wasi" : "env";
        json["memory"] = {{"heap_start", program_.output.heap_start},
                          {"heap_pointer", program_.options.heap_pointer_in_memory ? "memory" : "global"},
                          {"max_bytes", program_.options.max_memory}};
        json["entry"] = export_name(module_.entry);
        json["entry_initializes"] = module_.entry_initializes;
        json["imports"] = imports();
        json["exports"] = exports();
        json["runtime_exports"] = runtime_exports();
        json["records"] = records();
        return json;
    }

private:
    Json export_name(ir::FunctionId id) const {
        if (id == ir::no_id || program_.output.functions[id].exports.empty()) return nullptr;
        return program_.output.functions[id].exports.front();
    }

    void describe_value(Json& json, ir::Type type, Symbol source_type) const {
        if (!source_type.empty()) json["type"] = source_type.str();
        json["holds"] = held_kind(type);
        if (ir::has_value(type.kind)) json["wasm"] = ir::name_of(ir::machine_of(type.kind));
        if (ir::holds_address(type.kind)) json["nullable"] = admits_null(source_type);
        if (type.record != ir::no_id && record_places_[type.record] != ir::no_id) {
            json["record"] = record_places_[type.record];
        }
    }

    void describe_function(Json& json, const ir::Function& function) const {
        json["parameters"] = Json::array();
        for (uint32_t index = 0; index < function.parameter_count; ++index) {
            const ir::Local& local = function.locals[index];
            describe_value(json["parameters"].emplace_back(Json{{"name", local.name.str()}}), local.type,
                           local.source_type);
        }
        describe_value(json["result"], function.result, function.source_result);
    }

    Json imports() const {
        Json list = Json::array();
        for (const wat::ImportedFunction& import : program_.output.imports) {
            Json json = {{"module", import.module},
                         {"name", import.name},
                         {"declared_by", import.function == ir::no_id ? "runtime" : "program"},
                         {"signature", signature_json(import.signature)}};
            if (import.function != ir::no_id) describe_function(json, module_.functions[import.function]);
            list.push_back(std::move(json));
        }
        return list;
    }

    Json exports() const {
        Json list = Json::array();
        for (ir::FunctionId id = 0; id < program_.output.functions.size(); ++id) {
            for (const std::string& name : program_.output.functions[id].exports) {
                describe_function(list.emplace_back(Json{{"name", name}}), module_.functions[id]);
            }
        }
        return list;
    }

    Json runtime_exports() const {
        Json list = {"memory", "__reset"};
        for (const std::string name : {"alloc", "__flush"}) {
            if (has_field(program_, "(export \"" + name + "\"")) list.push_back(name);
        }
        if (program_.options.host == Host::Wasi) list.push_back("_start");
        return list;
    }

    // The layouts of `layout --json`, with what a host needs to use an object.
    Json records() const {
        Json list = Json::parse(layout::to_json(module_))["records"];
        for (ir::RecordId id = 0; id < module_.records.size(); ++id) {
            if (record_places_[id] != ir::no_id)
                describe_record(list[record_places_[id]], module_.records[id]);
        }
        return list;
    }

    void describe_record(Json& json, const ir::Record& record) const {
        json["constructor"] = export_name(record.constructor);
        if (record.class_id != ir::no_id) json["class_id"] = record.class_id;
        json["has_header"] = record.has_header;
        json["base_records"] = Json::array();
        for (const ir::RecordId base : record.bases) {
            if (record_places_[base] != ir::no_id) json["base_records"].push_back(record_places_[base]);
        }
        for (size_t index = 0; index < record.fields.size(); ++index) {
            describe_value(json["fields"][index], record.fields[index].type,
                           record.fields[index].source_type);
        }
        size_t listed = 0;
        for (const ir::Method& method : record.methods) {
            if (method.function == ir::no_id) continue;
            Json& row = json["methods"][listed++];
            row["export"] = export_name(method.function);
            row["takes_receiver"] = method.takes_receiver;
            const ir::Function& function = module_.functions[method.function];
            row["takes_class"] = !method.takes_receiver && function.parameter_count > 0 &&
                                 function.locals[0].source_type.str().starts_with("class ");
            if (!method.is_property) continue;
            row["is_property"] = true;
            row["setter"] = export_name(method.setter);
        }
    }

    const Program& program_;
    const ir::Module& module_;
    std::vector<uint32_t> record_places_;  // by RecordId: its place among those listed, or no_id
};

}  // namespace

// A path need not be UTF-8, so bytes that are not are replaced.
std::string manifest(const Program& program) {
    return ManifestWriter(program).write().dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace oop2wat::host
