// The order of a module: imports, memory and the user's globals; the user's records and functions, as the
// source has them; the table; the library; the runtime; the data. The opening is written last, since only
// then is it known what the rest uses.
#include "wat/emit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "ir/signature.hpp"
#include "layout/report.hpp"
#include "wat/constant.hpp"
#include "wat/function.hpp"
#include "wat/host_exports.hpp"
#include "wat/passes/prepare.hpp"

namespace oop2wat::wat {
namespace {

using ir::FunctionId;
using Part = LineOrigin::Part;

constexpr uint64_t page_size = 65536;
// One short of all that an address can reach, so that the end of memory is an address too.
constexpr uint64_t most_pages = 65535;

// Something of the user's that has a place in the source.
struct Item {
    enum class Kind : uint8_t { Remark, Record, Function };

    Span span;
    Kind kind;
    uint32_t id;

    // What has no place goes last.
    auto order() const { return std::tuple(!span.known(), span.file, span.begin, kind, id); }
};

std::vector<FunctionId> wrapper_functions(const Wrappers& wrappers) {
    std::vector<FunctionId> functions;
    for (const auto& [inner, wrapper] : wrappers) functions.push_back(wrapper);
    return functions;
}

// Room that is never written to costs nothing, whereas a text that grows is for a moment in memory twice.
size_t generous_size(const ir::Module& module) {
    constexpr size_t bytes_in_a_row = 128;
    size_t rows = 0;
    for (const ir::Record& record : module.records) rows += record.fields.size() + record.methods.size();
    return module.arena.size() + rows * bytes_in_a_row;
}

class ModuleWriter {
public:
    ModuleWriter(ir::Module& module, const Sources& sources, const Options& options, Origins origins)
        : module_(module),
          options_(options),
          origins_(origins),
          data_(module),
          linker_(options, sources, data_),
          wrappers_(prepare(module, sources, linker_)),
          graph_(module, sources, wrapper_functions(wrappers_)),
          table_(module, graph_),
          context_{module, sources, options, data_, linker_, table_, output_},
          text_(origins) {}

    Output write() {
        const std::vector<Item> items = users_items();
        give_names(items);
        text_.reserve(generous_size(module_));
        write_users_code(items);
        write_table();
        write_library();
        if (!options_.brief) link_host_exports(context_, graph_.functions());
        Text users_globals(origins_);
        write_globals(false, users_globals);
        write_runtime();
        write_data();
        text_.origin = {};
        text_.line(0, ")");

        users_globals.prepend(opening());
        text_.prepend(std::move(users_globals));
        text_.move_to(output_);
        output_.static_addresses = data_.object_addresses();
        output_.heap_start = data_.heap_start();
        return std::move(output_);
    }

private:
    std::vector<Item> users_items() const {
        std::vector<Item> items;
        for (uint32_t id = 0; id < module_.remarks.size(); ++id)
            items.push_back({module_.remarks[id].span, Item::Kind::Remark, id});
        for (ir::RecordId id = 0; id < module_.records.size(); ++id) {
            if (!module_.records[id].is_library)
                items.push_back({module_.records[id].span, Item::Kind::Record, id});
        }
        for (const FunctionId id : graph_.functions()) {
            const ir::Function& function = module_.functions[id];
            // Top-level code is spread over its file, and runs once all that it calls is defined.
            const bool is_top_level = id == module_.entry && module_.entry_initializes;
            if (!function.is_library && !function.import)
                items.push_back({is_top_level ? Span() : function.span, Item::Kind::Function, id});
        }
        std::sort(items.begin(), items.end(),
                  [](const Item& a, const Item& b) { return a.order() < b.order(); });
        return items;
    }

    // Where names collide, the user's function that comes first keeps its own.
    void give_names(const std::vector<Item>& items) {
        output_.functions.resize(module_.functions.size());
        output_.globals.resize(module_.globals.size());
        context_.is_called.resize(module_.functions.size());
        NameScope names;
        NameScope exports;
        linker_.reserve_names(names, context_.global_names);
        for (const std::string_view name : host_export_names) exports.reserve(std::string(name));
        for (const char* name : {"__reset", "_start"}) names.reserve(name);

        const auto give_name = [&](FunctionId id) {
            FunctionNames& given = output_.functions[id];
            if (!given.name.empty()) return;
            given.outer_name = given.name = names.claim(to_identifier(module_.functions[id].name.str()));
            for (const Symbol name : module_.functions[id].exports)
                given.exports.push_back(exports.claim(name.str()));
        };
        if (module_.entry != ir::no_id) give_name(module_.entry);
        for (const Item& item : items) {
            if (item.kind == Item::Kind::Function) give_name(item.id);
        }
        for (const FunctionId id : graph_.functions()) give_name(id);
        if (!options_.brief) {
            for (const auto& [inner, wrapper] : wrappers_)
                output_.functions[inner].outer_name = output_.functions[wrapper].name;
        }
        for (ir::GlobalId id = 0; id < module_.globals.size(); ++id) {
            if (!module_.globals[id].is_library && ir::has_value(module_.globals[id].type.kind))
                context_.use_global(id);
        }
    }

    void start_part(Part part, std::string_view title) {
        text_.origin = {part};
        text_.blank_line();
        text_.comment_line(1, fmt::format("---- {} ----", title));
    }

    void write_function_of(FunctionId id, FunctionId exported_for) {
        const FunctionNames& names = output_.functions[exported_for];
        const bool carries_exports = names.outer_name == output_.functions[id].name;
        text_.blank_line();
        write_function(context_, id, carries_exports ? names.exports : std::vector<std::string>(), origins_,
                       text_);
    }

    void write_users_code(const std::vector<Item>& items) {
        for (const Item& item : items) {
            text_.origin = {Part::UserCode};
            if (item.kind == Item::Kind::Function) {
                write_function_of(item.id, item.id);
                continue;
            }
            text_.blank_line();
            text_.origin.span = item.span;
            if (item.kind == Item::Kind::Remark) {
                for (std::string_view rest = module_.remarks[item.id].text; !rest.empty();)
                    text_.comment_line(1, to_comment(take_line(rest)));
                continue;
            }
            text_.origin.part = Part::Record;
            text_.origin.record = item.id;
            for (const std::string& line :
                 layout::describe(module_, module_.records[item.id], layout::Methods::Notable)) {
                text_.comment_line(1, to_comment(line));
            }
        }
    }

    void write_table() {
        if (!table_.is_needed()) return;
        start_part(Part::Record, table_.has_methods() ? "method table: a method sits at class id + slot"
                                                      : "functions used as values");
        table_.write(text_, output_.functions);
        for (const FunctionId id : table_.functions()) context_.is_called[id] = true;
    }

    void write_library() {
        if (options_.brief) return;
        if (!wrappers_.empty()) start_part(Part::Library, "ways in for the host");
        std::vector<bool> is_written(module_.functions.size());
        for (const auto& [inner, wrapper] : wrappers_) {
            write_function_of(wrapper, inner);
            is_written[wrapper] = true;
        }
        bool has_started = false;
        for (const FunctionId id : graph_.functions()) {
            if (!module_.functions[id].is_library || module_.functions[id].import || is_written[id]) continue;
            if (!std::exchange(has_started, true)) start_part(Part::Library, "library");
            write_function_of(id, id);
        }
    }

    bool is_defined_here(ir::GlobalId id, bool is_library) const {
        const ir::Global& global = module_.globals[id];
        return !output_.globals[id].empty() && !global.is_runtime && global.is_library == is_library;
    }

    void write_globals(bool of_library, Text& text) {
        for (ir::GlobalId id = 0; id < module_.globals.size(); ++id) {
            if (!is_defined_here(id, of_library)) continue;
            const ir::Global& global = module_.globals[id];
            const Constant value = initial_value(global, context_);
            const std::string_view type = ir::name_of(value.machine);
            text.origin.span = global.span;
            text.line(1,
                      fmt::format("(global ${} {} {})", output_.globals[id],
                                  global.is_mutable ? fmt::format("(mut {})", type) : std::string(type),
                                  value.instruction()),
                      to_comment(global.source_type.str()));
            text.remark(value.comment);
        }
        text.origin.span = {};
    }

    void write_runtime() {
        bool has_globals = false;
        for (ir::GlobalId id = 0; id < module_.globals.size(); ++id)
            has_globals = has_globals || is_defined_here(id, true);
        if (options_.brief && !has_globals && !linker_.has_definitions()) return;
        start_part(Part::Runtime, "runtime");
        write_globals(true, text_);
        linker_.write_definitions(text_);
        if (!options_.brief) write_host_exports(context_, text_);
    }

    void write_data() {
        if (!data_.has_segments() && !options_.heap_pointer_in_memory) return;
        start_part(Part::Data, "data: a string is its count of bytes, then its UTF-8");
        data_.write(text_, options_.heap_pointer_in_memory);
    }

    Text opening() {
        Text text(origins_);
        text.line(0, "(module");
        for (const FunctionId id : graph_.functions()) write_import(id, text);
        linker_.write_imports(text, output_.imports);
        const uint64_t least = (data_.heap_start() + page_size - 1) / page_size;
        const uint64_t most = std::max(least, std::min(options_.max_memory / page_size, most_pages));
        text.line(1, fmt::format(R"((memory (export "memory") {} {}))", least, most));
        return text;
    }

    void write_import(FunctionId id, Text& text) {
        const ir::Function& function = module_.functions[id];
        FunctionNames& names = output_.functions[id];
        if (!function.import && !(options_.brief && function.is_library)) return;
        if (!context_.is_called[id] && (!function.import || names.exports.empty())) {
            names.name = names.outer_name = {};
            return;
        }
        ImportedFunction import{"library", names.name, ir::signature_of(function), id};
        if (function.import) {
            import.module = function.import->module.str();
            import.name = function.import->name.str();
            for (size_t i = function.parameter_count; i-- > 0;) {
                if (!is_split_for_imports(function.locals[i].type)) continue;
                import.signature.parameters.insert(
                    import.signature.parameters.begin() + static_cast<ptrdiff_t>(i), ir::Machine::I32);
            }
        }
        text.origin = {Part::Module, id, ir::no_id, nullptr, function.span};
        text.line(1, fmt::format("(import {} {} (func ${}{}))", to_literal(import.module),
                                 to_literal(import.name), names.name, signature_text(import.signature)));
        for (const std::string& name : names.exports)
            text.line(1, fmt::format("(export {} (func ${}))", to_literal(name), names.name));
        text.origin = {};
        output_.imports.push_back(std::move(import));
    }

    ir::Module& module_;
    const Options& options_;
    Origins origins_;
    StaticData data_;
    Linker linker_;
    Wrappers wrappers_;
    CallGraph graph_;
    FunctionTable table_;
    Output output_;
    Context context_;
    Text text_;
};

}  // namespace

Output emit(ir::Module& module, const Sources& sources, const Options& options, Origins origins) {
    return ModuleWriter(module, sources, options, origins).write();
}

}  // namespace oop2wat::wat
