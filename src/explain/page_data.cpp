#include "explain/page_data.hpp"

#include <map>
#include <unordered_map>

#include <nlohmann/json.hpp>

#include "explain/hints.hpp"
#include "explain/places.hpp"
#include "host/adapter.hpp"
#include "ir/walk.hpp"
#include "layout/layout.hpp"
#include "layout/report.hpp"
#include "support/base64.hpp"

namespace oop2wat::explain {

namespace {

using Json = nlohmann::json;

// In the order of their enums.
constexpr std::array kind_words{"void",    "never",  "bool",  "char",   "i8",        "u8",   "i16",
                                "u16",     "i32",    "u32",   "i64",    "u64",       "f32",  "f64",
                                "address", "inline", "whole", "bool64", "address64", "unit", "tagged"};
constexpr std::array part_words{"module", "record", "user", "library", "runtime", "data"};
constexpr std::array origin_words{"own", "overrides", "copied", "again"};
constexpr std::array role_words{"local", "global", "result"};

static_assert(kind_words.size() == static_cast<size_t>(ir::Kind::Tagged) + 1);

template <typename Words, typename Enum>
const char* word_for(const Words& words, Enum value) {
    return words[static_cast<size_t>(value)];
}

Json id_or_null(uint32_t id) { return id == ir::no_id ? Json() : Json(id); }

Json type_json(ir::Type type, Symbol source_type) {
    return {{"kind", word_for(kind_words, type.kind)},
            {"isString", type.pointee == ir::Pointee::String},
            {"record", id_or_null(type.record)},
            {"source", source_type.str()}};
}

// The page reads the heap pointer, which a module does not otherwise export.
std::string binary_of(const host::Program& traced) {
    const bool has_heap = host::has_field(traced, "(global $__heap_ptr ");
    return host::assemble_with(traced, has_heap ? R"((export "oop2wat:heap" (global $__heap_ptr)))" : "");
}

class PageData {
public:
    PageData(const host::Program& plain, const host::Program& traced, const Probes& probes)
        : plain_(plain), traced_(traced), probes_(probes), places_(plain.sources) {}

    Json all() {
        Json json;
        json["files"] = each(places_.files(), [](const SourceFile* file) -> Json {
            return {{"path", file->path},
                    {"text", file->text},
                    {"language", file->language == Language::Dol ? "dol" : "python"}};
        });
        json["wat"] = wat_lines();
        json["steps"] = each(probes_.statements, [this](Span span) { return statement_number(span); });
        json["statements"] = each(statements_, [this](Span span) { return range(span); });
        json["watched"] = each(probes_.watched, [](const Watched& watched) -> Json {
            return {{"role", word_for(role_words, watched.role)},
                    {"name", watched.name.str()},
                    {"type", type_json(watched.type, watched.source_type)}};
        });
        json["records"] =
            each(traced_.module.records, [this](const ir::Record& record) { return record_json(record); });
        add_item_types(json["records"]);
        json["functions"] = functions();
        json["statics"] = statics();
        json["entry"] = id_or_null(traced_.module.entry);
        json["entryInitializes"] = traced_.module.entry_initializes;
        json["heapStart"] = traced_.output.heap_start;
        json["wasm"] = to_base64(binary_of(traced_));
        return json;
    }

private:
    template <typename Items, typename Convert>
    static Json each(const Items& items, const Convert& convert) {
        Json list = Json::array();
        for (const auto& item : items) list.push_back(convert(item));
        return list;
    }

    Json range(Span span) const {
        if (!plain_.sources.is_users(span)) return {};
        const Place begin = places_.begin_of(span);
        const Place end = places_.end_of(span);
        return {begin.file, begin.line, begin.column, end.line, end.column};
    }

    // The two builds agree on statements by their places.
    uint32_t statement_number(Span span) {
        const auto [entry, is_new] =
            statement_numbers_.try_emplace({span.file, span.begin}, statements_.size());
        if (is_new) statements_.push_back(span);
        return entry->second;
    }

    void find_statements(const ir::Node* node, uint32_t around) {
        if (node->op == ir::Op::Statement && plain_.sources.is_users(node->span))
            around = statement_number(node->span);
        if (around != ir::no_id) statement_of_[node] = around;
        for (const ir::Node* operand : node->operands) {
            parent_of_[operand] = node;
            find_statements(operand, around);
        }
    }

    Json wat_lines() {
        for (const ir::Function& function : plain_.module.functions) {
            if (function.body != nullptr && !function.is_library) find_statements(function.body, ir::no_id);
        }
        std::string_view rest = plain_.output.text;
        return each(plain_.output.origins, [&](const wat::LineOrigin& origin) {
            const std::string_view text = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(text.size() + 1, rest.size()));
            return wat_line(text, origin);
        });
    }

    Json wat_line(std::string_view text, const wat::LineOrigin& origin) const {
        Json line{{"text", text}, {"part", word_for(part_words, origin.part)}};
        if (origin.function != ir::no_id) line["function"] = origin.function;
        if (origin.part == wat::LineOrigin::Part::Library) return line;
        if (const auto found = statement_of_.find(origin.node); found != statement_of_.end()) {
            line["statement"] = found->second;
        } else if (plain_.sources.is_users(origin.span)) {
            line["range"] = range(origin.span);
        }
        for (const auto& [column, node] : origin.instructions) {
            const auto parent = parent_of_.find(node);
            const Site site{origin.function, *node, parent == parent_of_.end() ? nullptr : parent->second};
            line["instructions"].push_back({{"column", column},
                                            {"hint", hint_for(plain_, site, text.substr(column))},
                                            {"range", range(node->span)}});
        }
        return line;
    }

    Json record_json(const ir::Record& record) const {
        Json json{{"name", record.name.str()},
                  {"noun", record.noun.str()},
                  {"isLibrary", record.is_library},
                  {"size", record.size},
                  {"align", record.align},
                  {"hasHeader", record.has_header},
                  {"classId", id_or_null(record.class_id)},
                  {"bases", record.bases}};
        json["lookupOrder"] = each(record.lookup_order, [](Symbol name) { return name.str(); });
        json["fields"] = each(record.fields, [this](const ir::Field& field) -> Json {
            return {{"name", field.name.str()},
                    {"offset", field.offset},
                    {"size", layout::size_of(traced_.module, field.type)},
                    {"type", type_json(field.type, layout::type_name(field))},
                    {"inheritedFrom", field.inherited_from.str()}};
        });
        json["methods"] = each(record.methods, [](const ir::Method& method) -> Json {
            return {{"name", method.name.str()},
                    {"function", id_or_null(method.function)},
                    {"origin", word_for(origin_words, method.origin)},
                    {"definedIn", method.defined_in.str()},
                    {"slot", id_or_null(method.slot)}};
        });
        json["variants"] = each(record.variants, [](const ir::Variant& variant) -> Json {
            return {
                {"name", variant.name.str()}, {"tag", variant.tag}, {"payload", id_or_null(variant.payload)}};
        });
        return json;
    }

    // A container's record holds only the address of its items. What its methods store there tells their
    // type.
    void add_item_types(Json& records) const {
        for (const ir::Function& function : traced_.module.functions) {
            if (function.body == nullptr || function.parameter_count == 0) continue;
            const ir::RecordId receiver = function.locals.front().type.record;
            ir::for_each_node(function.body, [&](const ir::Node* node) {
                if (node->op == ir::Op::Store && receiver != ir::no_id)
                    records[receiver]["itemType"] = type_json(node->operands[1]->type, {});
            });
        }
    }

    // The functions that the front end made have the same numbers in both builds.
    Json functions() const {
        Json list = Json::array();
        for (ir::FunctionId id = 0; id < plain_.module.functions.size(); ++id) {
            const ir::Function& function = plain_.module.functions[id];
            const wat::FunctionNames& names = plain_.output.functions[id];
            const std::span parameters(function.locals.data(),
                                       names.exports.empty() ? 0 : function.parameter_count);
            list.push_back(
                {{"name", names.name.empty() ? function.name.str() : names.name},
                 {"exportName", names.exports.empty() ? Json() : Json(names.exports.front())},
                 {"parameters", each(parameters, [](const ir::Local& local) -> Json {
                      return {{"name", local.name.str()}, {"type", type_json(local.type, local.source_type)}};
                  })}});
        }
        return list;
    }

    Json statics() const {
        Json list = Json::array();
        for (ir::StaticId id = 0; id < traced_.module.statics.size(); ++id) {
            const ir::Static& object = traced_.module.statics[id];
            const uint32_t address = traced_.output.static_addresses[id];
            if (address != 0)
                list.push_back(
                    {{"name", object.name.str()}, {"record", object.record}, {"address", address}});
        }
        return list;
    }

    const host::Program& plain_;
    const host::Program& traced_;
    const Probes& probes_;
    Places places_;
    std::vector<Span> statements_;
    std::map<std::pair<FileId, uint32_t>, uint32_t> statement_numbers_;
    std::unordered_map<const ir::Node*, uint32_t> statement_of_;
    std::unordered_map<const ir::Node*, const ir::Node*> parent_of_;
};

}  // namespace

std::string page_data(const host::Program& plain, const host::Program& traced, const Probes& probes) {
    // A path need not be UTF-8.
    return PageData(plain, traced, probes).all().dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace oop2wat::explain
