#include "cli/options.hpp"

#include <fmt/core.h>
#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <vector>

#include "source/diagnostics.hpp"

namespace oop2wat::cli {
namespace {

using driver::Command;
using driver::Request;
using driver::UsageError;

constexpr unsigned bit_of(Command command) { return 1U << static_cast<unsigned>(command); }

constexpr unsigned compiling = bit_of(Command::Compile);
constexpr unsigned running = bit_of(Command::Run);
constexpr unsigned laying_out = bit_of(Command::Layout);
constexpr unsigned explaining = bit_of(Command::Explain);
constexpr unsigned writing = compiling | laying_out | explaining;
constexpr unsigned always = writing | running | bit_of(Command::Check);
// The lesson page is itself the host, and steps through the code as it was written.
constexpr unsigned not_explaining = always & ~explaining;

constexpr uint64_t least_memory = uint64_t{1} << 16;  // one page
constexpr uint64_t most_memory = 65535 * least_memory;

// "65536", "64K", "16MiB", "1g"
uint64_t parse_memory_size(const std::string& text) {
    constexpr std::array<std::pair<const char*, int>, 11> units = {{{"", 0},
                                                                    {"B", 0},
                                                                    {"K", 10},
                                                                    {"KB", 10},
                                                                    {"KiB", 10},
                                                                    {"M", 20},
                                                                    {"MB", 20},
                                                                    {"MiB", 20},
                                                                    {"G", 30},
                                                                    {"GB", 30},
                                                                    {"GiB", 30}}};
    uint64_t count = 0;
    const char* unit = std::from_chars(text.data(), text.data() + text.size(), count).ptr;
    for (const auto& [name, shift] : units) {
        if (strcasecmp(unit, name) == 0 && count <= most_memory >> shift && count << shift >= least_memory) {
            return count << shift;
        }
    }
    throw UsageError(fmt::format("--max-memory takes a size from 64K to 4095M, such as 16M, not '{}'", text));
}

// Choices are listed in the order of their enum.
constexpr Option option_table[] = {
    {"Input", 0, "lang", "py|dol", always, "the language, where the suffix does not tell",
     [](Request& r, Value v) { r.language = static_cast<Language>(v.choice); }},
    {"Input", 'I', "include", "DIR", always, "look for modules in DIR too; may be repeated",
     [](Request& r, Value v) { r.options.include_dirs.push_back(v.text); }},

    {"Output", 'o', "output", "FILE", writing, "write to FILE, whole or not at all",
     [](Request& r, Value v) { r.output = v.text; }},
    {"Output", 0, "emit", "wat|wasm|ast|ir|manifest|js|c-header", compiling,
     "what to write (default wat, or wasm for -o NAME.wasm)",
     [](Request& r, Value v) { r.product = static_cast<driver::Product>(v.choice); }},
    {"Output", 'O', "optimize", "", not_explaining, "same behaviour, faster code",
     [](Request& r, Value) { r.options.optimize = true; }},
    {"Output", 0, "brief", "", compiling, "only your code: the runtime appears as imports",
     [](Request& r, Value) { r.options.brief = true; }},
    {"Output", 0, "style", "flat|folded", always, "one instruction a line, or nested expressions",
     [](Request& r, Value v) { r.options.style = static_cast<Style>(v.choice); }},
    {"Output", 0, "source-map", "", compiling, "with --emit wasm: also write FILE.map, for debuggers",
     [](Request& r, Value) { r.source_map = true; }},
    {"Output", 0, "depfile", "FILE", writing, "write a Make rule that names the files read",
     [](Request& r, Value v) { r.depfile = v.text; }},
    {"Output", 0, "json", "", laying_out, "with layout: write JSON",
     [](Request& r, Value) { r.json = true; }},

    {"Module", 0, "host", "env|wasi", not_explaining, "what the module imports (default env)",
     [](Request& r, Value v) { r.options.host = static_cast<Host>(v.choice); }},
    {"Module", 0, "import-module", "NAME", always, "where extern functions come from (default env)",
     [](Request& r, Value v) { r.options.import_module = v.text; }},
    {"Module", 0, "export", "all|pub", always, "which functions are exported (default all)",
     [](Request& r, Value v) { r.options.export_only_public = v.text == "pub"; }},
    {"Module", 0, "link", "whole|separate", always, "link DOL modules in, or import them (default whole)",
     [](Request& r, Value v) { r.options.link_separately = v.text == "separate"; }},
    {"Module", 0, "heap-pointer", "global|memory", not_explaining, "in a global (default), or at address 0",
     [](Request& r, Value v) { r.options.heap_pointer_in_memory = v.text == "memory"; }},
    {"Module", 0, "max-memory", "SIZE", always, "how far memory may grow, such as 16M (default 1G)",
     [](Request& r, Value v) { r.options.max_memory = parse_memory_size(v.text); }},

    {"Running", 0, "invoke", "NAME", running, "call this export with the ARGs and print its result",
     [](Request& r, Value v) { r.run.invoke = v.text; }},
    {"Running", 0, "engine", "wabt|node", running, "wabt (default) is built in; node is much faster",
     [](Request& r, Value v) { r.run.engine = static_cast<host::Engine>(v.choice); }},

    {"General", 0, "color", "auto|always|never", always, "colour in messages (auto honours NO_COLOR)",
     [](Request& r, Value v) { r.colour = v.text == "auto" ? terminal_wants_colour() : v.text == "always"; }},
    {"General", 'h', "help", "", always, "show this text", nullptr},
    {"General", 0, "version", "", always, "show the version", nullptr},
};

std::vector<std::string> choices_of(const Option& option) {
    if (option.value.find('|') == std::string_view::npos) return {};
    std::vector<std::string> choices(1);
    for (const char c : option.value) {
        if (c == '|') {
            choices.emplace_back();
        } else {
            choices.back() += c;
        }
    }
    return choices;
}

std::string commands_taking(const Option& option) {
    std::string forms = (option.commands & compiling) != 0 ? "'oop2wat FILE'" : "";
    for (const CommandName& command : all_commands()) {
        if ((option.commands & bit_of(command.command)) == 0) continue;
        forms += fmt::format("{}'oop2wat {}'", forms.empty() ? "" : " or ", command.name);
    }
    return forms;
}

}  // namespace

std::span<const CommandName> all_commands() {
    static constexpr CommandName commands[] = {
        {"run", Command::Run},
        {"check", Command::Check},
        {"layout", Command::Layout},
        {"explain", Command::Explain},
    };
    return commands;
}

std::span<const Option> all_options() { return option_table; }

void apply(const Option& option, const std::string& value, Request& request) {
    if ((option.commands & bit_of(request.command)) == 0) {
        throw UsageError(fmt::format("--{} applies only to {}", option.name, commands_taking(option)));
    }
    if (value.empty() && !option.value.empty()) {
        throw UsageError(fmt::format("--{} needs a value: {}", option.name, option.value));
    }
    const std::vector<std::string> choices = choices_of(option);
    const auto chosen = std::find(choices.begin(), choices.end(), value);
    if (!choices.empty() && chosen == choices.end()) {
        throw UsageError(fmt::format("--{} takes {}, not '{}'{}", option.name, option.value, value,
                                     did_you_mean(value, choices)));
    }
    option.set(request, {value, static_cast<size_t>(chosen - choices.begin())});
}

bool terminal_wants_colour() {
    const char* no_colour = std::getenv("NO_COLOR");
    const char* terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (no_colour == nullptr || *no_colour == '\0') &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace oop2wat::cli
