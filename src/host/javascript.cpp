#include "host/javascript.hpp"

#include <fmt/format.h>

#include "host/adapter.hpp"
#include "host/manifest.hpp"
#include "host/scripts.hpp"
#include "support/base64.hpp"
#include "wat/escape.hpp"

namespace oop2wat::host {
namespace {

constexpr std::string_view module_template =
    R"(// Written by oop2wat: a WebAssembly module, and what JavaScript needs to call it.
//
//     import instantiate from "./this-file.mjs";
//     const {{ exports, run, reset }} = await instantiate();

{scripts}export {{ ProgramError, ProgramExit }};

export const manifest = {manifest};

const binary = "{binary}";

let compiled;

export default async function instantiate(options) {{
    compiled ??= WebAssembly.compile(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
    return Program.start(await compiled, manifest, options);
}}
)";

bool is_tagged(ir::Type type) { return type.kind == ir::Kind::Tagged; }

std::string_view crossing_type(ir::Type type) {
    return is_tagged(type) ? "i64" : ir::name_of(ir::machine_of(type.kind));
}

// JavaScript may change the bits of a NaN, so tagged values cross as i64, through a second export.
std::string bits_export(const ir::Function& function, const wat::FunctionNames& names) {
    bool has_tagged = is_tagged(function.result);
    std::string signature;
    std::string code;
    for (uint32_t index = 0; index < function.parameter_count; ++index) {
        const ir::Type type = function.locals[index].type;
        has_tagged = has_tagged || is_tagged(type);
        signature += fmt::format("(param {})", crossing_type(type));
        code += fmt::format("(local.get {}){}", index, is_tagged(type) ? "(f64.reinterpret_i64)" : "");
    }
    if (!has_tagged) return "";
    if (ir::has_value(function.result.kind))
        signature += fmt::format("(result {})", crossing_type(function.result));
    std::string exports;
    for (const std::string& name : names.exports) {
        exports += fmt::format("(export {})", wat::to_literal("oop2wat:bits:" + name));
    }
    return fmt::format("(func {} {} {} (call ${}) {})\n", exports, signature, code, names.outer_name,
                       is_tagged(function.result) ? "(i64.reinterpret_f64)" : "");
}

// The module may be pasted into a page, where "</script>" in a path would end it.
std::string as_expression(std::string_view json) {
    std::string expression;
    for (const char character : json.substr(0, json.rfind('}') + 1)) {
        expression += character == '<' ? std::string_view("\\u003c") : std::string_view(&character, 1);
    }
    return expression;
}

}  // namespace

std::string javascript_module(const Program& program) {
    std::string fields;
    for (ir::FunctionId id = 0; id < program.output.functions.size(); ++id) {
        const wat::FunctionNames& names = program.output.functions[id];
        if (!names.exports.empty()) fields += bits_export(program.module.functions[id], names);
    }
    return fmt::format(
        module_template,
        fmt::arg("scripts", joined_scripts({"imports.js", "values.js", "classes.js", "program.js"})),
        fmt::arg("manifest", as_expression(manifest(program))),
        fmt::arg("binary", to_base64(assemble_with(program, fields))));
}

}  // namespace oop2wat::host
