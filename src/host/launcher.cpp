#include "host/launcher.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "host/adapter.hpp"
#include "host/arguments.hpp"

namespace oop2wat::host {
namespace {

std::string list_of_exports(const Program& program) {
    constexpr size_t most_named = 12;
    std::vector<std::string_view> names;
    for (const wat::FunctionNames& function : program.output.functions) {
        if (!function.exports.empty()) names.push_back(function.exports.front());
    }
    if (names.empty()) return "nothing is exported";
    if (names.size() > most_named) {
        names.resize(most_named);
        names.emplace_back("...");
    }
    return fmt::format("the exports are {}", fmt::join(names, ", "));
}

ir::FunctionId find_export(const Program& program, const std::string& name) {
    for (ir::FunctionId id = 0; id < program.output.functions.size(); ++id) {
        const std::vector<std::string>& exports = program.output.functions[id].exports;
        if (std::find(exports.begin(), exports.end(), name) != exports.end()) return id;
    }
    throw UsageError(fmt::format("there is no export named '{}'; {}", name, list_of_exports(program)));
}

void require_argument_count(const ir::Function& function, std::string_view name, size_t given) {
    if (given == function.parameter_count) return;
    std::vector<std::string> parameters;
    for (uint32_t index = 0; index < function.parameter_count; ++index) {
        parameters.push_back(describe_parameter(function.locals[index]));
    }
    throw UsageError(fmt::format("{}({}) takes {} argument{}, not {}", name, fmt::join(parameters, ", "),
                                 parameters.size(), parameters.size() == 1 ? "" : "s", given));
}

std::string call_to(const Program& program, ir::FunctionId function, std::string_view operands = "") {
    return fmt::format("(call ${} {})", program.output.functions[function].outer_name, operands);
}

std::string call_and_drop(const Program& program, ir::FunctionId function, std::string_view operands = "") {
    const std::string call = call_to(program, function, operands);
    return ir::has_value(program.module.functions[function].result.kind) ? "(drop " + call + ")" : call;
}

std::string start_entry(const Program& program) {
    const ir::FunctionId entry = program.module.entry;
    if (entry != ir::no_id && program.module.functions[entry].parameter_count == 0) {
        return call_and_drop(program, entry);
    }
    throw UsageError(
        fmt::format("there is no `main` without parameters to run, so name an export with "
                    "--invoke; {}",
                    list_of_exports(program)));
}

std::string invoke_export(const Program& program, const std::string& name,
                          const std::vector<std::string>& words, ArgumentWriter& writer) {
    const ir::Module& module = program.module;
    const ir::FunctionId id = find_export(program, name);
    require_argument_count(module.functions[id], name, words.size());
    std::string operands;
    for (size_t index = 0; index < words.size(); ++index) {
        operands += writer.write(module.functions[id].locals[index], words[index]);
    }

    std::string code = module.entry_initializes && id != module.entry ? start_entry(program) : "";
    if (module.print_result == ir::no_id) return code + call_and_drop(program, id, operands);
    if (module.functions[module.print_result].parameter_count == 0) {
        return code + call_and_drop(program, id, operands) + call_and_drop(program, module.print_result);
    }
    return code + call_and_drop(program, module.print_result, call_to(program, id, operands));
}

}  // namespace

std::string launcher(const Program& program, const RunRequest& request) {
    ArgumentWriter writer(program.module);
    const std::string code = request.invoke
                                 ? invoke_export(program, *request.invoke, request.arguments, writer)
                                 : start_entry(program);
    return fmt::format("(func (export \"{}\") {})\n{}", launcher_export, code, writer.fields());
}

}  // namespace oop2wat::host
