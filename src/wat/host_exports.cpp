#include "wat/host_exports.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "wat/constant.hpp"

namespace oop2wat::wat {
namespace {

bool may_point_to_heap(ir::Type type) {
    return ir::holds_address(type.kind) || type.kind == ir::Kind::Tagged;
}

// Whether a host may have to put something in the module's memory.
bool takes_memory_from_host(const ir::Function& function) {
    if (function.import && may_point_to_heap(function.result)) return true;
    if (function.exports.empty()) return false;
    const auto first = function.locals.begin();
    return may_point_to_heap(function.result) ||
           std::any_of(first, first + function.parameter_count,
                       [](const ir::Local& local) { return may_point_to_heap(local.type); });
}

bool buffers_output(const Context& context) {
    return context.options.host == Host::Wasi && context.linker.is_reached("flush");
}

void write_start(const Context& context, Text& text) {
    text.blank_line();
    text.line(1, R"((func $_start (export "_start"))");
    const ir::FunctionId entry = context.module.entry;
    if (entry != ir::no_id && context.module.functions[entry].parameter_count == 0) {
        const std::string call = fmt::format("(call ${})", context.output.functions[entry].outer_name);
        text.line(2,
                  ir::has_value(context.module.functions[entry].result.kind) ? "(drop " + call + ")" : call);
    }
    if (buffers_output(context)) text.line(2, "(call $flush)");
    text.close(1);
}

void write_reset(Context& context, Text& text) {
    text.blank_line();
    text.comment_line(1, "Returns the module to the state that it started in.");
    text.line(1, R"((func $__reset (export "__reset"))");
    if (buffers_output(context)) text.line(2, "(call $flush)");
    if (context.linker.is_reached("alloc")) text.line(2, "(call $reset_heap)");
    for (ir::GlobalId id = 0; id < context.module.globals.size(); ++id) {
        const ir::Global& global = context.module.globals[id];
        if (context.output.globals[id].empty() || !global.is_mutable || global.is_runtime) continue;
        text.line(2, fmt::format("(global.set ${} {})", context.output.globals[id],
                                 initial_value(global, context).instruction()));
    }
    for (const std::string& instruction : context.linker.global_resets()) text.line(2, instruction);
    for (const StaticData::Variable& variable : context.data.variables()) {
        text.line(2,
                  fmt::format("(memory.fill (i32.const {}) (i32.const 0) (i32.const {}))", variable.address,
                              variable.size),
                  variable.name);
    }
    text.close(1);
}

}  // namespace

void link_host_exports(Context& context, const std::vector<ir::FunctionId>& functions) {
    const auto needs_alloc = [&](ir::FunctionId id) {
        return takes_memory_from_host(context.module.functions[id]);
    };
    if (context.options.heap_pointer_in_memory ||
        std::any_of(functions.begin(), functions.end(), needs_alloc))
        context.linker.reach("alloc");
    if (context.linker.is_reached("alloc")) context.linker.reach("reset_heap");
}

void write_host_exports(Context& context, Text& text) {
    if (context.options.host == Host::Wasi) write_start(context, text);
    write_reset(context, text);
    if (context.linker.is_reached("alloc")) text.line(1, R"((export "alloc" (func $alloc)))");
    if (buffers_output(context)) text.line(1, R"((export "__flush" (func $flush)))");
}

}  // namespace oop2wat::wat
