#include "cli/arguments.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <cstring>
#include <span>

#include "cli/help.hpp"
#include "cli/options.hpp"
#include "driver/files.hpp"
#include "source/diagnostics.hpp"

namespace oop2wat::cli {
namespace {

namespace po = boost::program_options;
using driver::Command;
using driver::Product;
using driver::Request;
using driver::UsageError;

// In `--invoke scale -2.5` the last word is a number, not a bundle of short options.
std::vector<po::option> take_negative_number(std::vector<std::string>& words) {
    const std::string& word = words.front();
    const bool is_number = word.size() > 1 && word[0] == '-' &&
                           (std::strchr("0123456789.", word[1]) != nullptr || word == "-inf");
    if (!is_number) return {};
    po::option positional;
    positional.value = positional.original_tokens = {word};
    words.erase(words.begin());
    return {positional};
}

std::vector<po::option> split_into_options(const std::vector<std::string>& words) {
    po::options_description description;
    std::vector<std::string> spellings;
    for (const Option& option : all_options()) {
        std::string names(option.name);
        if (option.letter != 0) names += {',', option.letter};
        description.add_options()(names.c_str(), new po::untyped_value(option.value.empty()));
        spellings.push_back(fmt::format("--{}", option.name));
    }
    try {
        return po::command_line_parser(words)
            .options(description)
            .style(po::command_line_style::default_style ^ po::command_line_style::allow_guessing)
            .extra_style_parser(take_negative_number)
            .run()
            .options;
    } catch (const po::unknown_option& error) {
        const std::string name = error.get_option_name();
        throw UsageError(fmt::format("unknown option '{}'{}", name, did_you_mean(name, spellings)));
    } catch (const po::error& error) {
        throw UsageError(error.what());
    }
}

const Option& option_named(std::string_view name) {
    const std::span<const Option> options = all_options();
    return *std::find_if(options.begin(), options.end(), [&](const Option& o) { return o.name == name; });
}

// Removes the command's name from the front of `operands`, if it is there.
Command take_command(std::vector<std::string>& operands) {
    if (operands.empty()) return Command::Compile;
    const std::string first = operands.front();
    std::vector<std::string> names;
    for (const CommandName& command : all_commands()) {
        names.emplace_back(command.name);
        if (command.name != first) continue;
        operands.erase(operands.begin());
        return command.command;
    }
    const bool may_be_file = first == driver::standard_stream ||
                             first.find_first_of("./") != std::string::npos ||
                             access(first.c_str(), F_OK) == 0;
    if (operands.size() > 1 && !may_be_file) {
        throw UsageError(fmt::format("unknown command '{}'{}", first, did_you_mean(first, names)));
    }
    return Command::Compile;
}

void take_operands(std::vector<std::string> operands, Request& request) {
    if (operands.empty()) throw UsageError("no input file; name a .py or .dol file, or - for standard input");
    if (request.run.invoke) {
        request.run.arguments.assign(operands.begin() + 1, operands.end());
        operands.resize(1);
    }
    if (operands.size() > 1 && request.command != Command::Check) {
        throw UsageError(fmt::format(
            "'{}' is a second input, but a program has one root file, which imports the others{}",
            operands[1], request.command == Command::Run ? "; arguments go after --invoke NAME" : ""));
    }
    request.inputs = std::move(operands);
}

void check_combination(const Request& request) {
    const bool has_output_file = request.output != driver::standard_stream;
    if (request.depfile && !has_output_file)
        throw UsageError("--depfile needs -o, which names the rule's target");
    if (request.depfile == request.output) throw UsageError("--depfile and -o name the same file");
    if (request.source_map && (request.product != Product::Wasm || !has_output_file)) {
        throw UsageError("--source-map needs --emit wasm and -o, since the map is written beside the module");
    }
    if (request.options.brief && request.product != Product::Wat && request.product != Product::Wasm) {
        throw UsageError("--brief applies only to --emit wat and --emit wasm");
    }
    if (request.product == Product::Js && request.options.host != Host::Env) {
        throw UsageError("--emit js supplies the imports of --host env, so it cannot go with --host wasi");
    }
    if (request.product == Product::Wasm && !has_output_file && isatty(STDOUT_FILENO) != 0) {
        throw UsageError("binary output would garble the terminal; pass -o FILE.wasm");
    }
}

}  // namespace

Arguments parse_arguments(std::vector<std::string> words) {
    if (words.size() == 1 && words[0] == "help") words[0] = "--help";
    std::vector<po::option> given = split_into_options(words);
    const auto has = [&](std::string_view name) {
        return std::any_of(given.begin(), given.end(),
                           [&](const po::option& o) { return o.string_key == name; });
    };
    if (has("help")) return {std::nullopt, help_text()};
    if (has("version")) return {std::nullopt, fmt::format("oop2wat {}\n", version)};

    std::vector<std::string> operands;
    for (const po::option& word : given) {
        if (word.string_key.empty()) operands.push_back(word.value.front());
    }
    Request request;
    request.colour = terminal_wants_colour();
    request.command = take_command(operands);
    for (const po::option& word : given) {
        if (word.string_key.empty()) continue;
        apply(option_named(word.string_key), word.value.empty() ? "" : word.value.front(), request);
    }
    if (!has("emit") && request.command == Command::Compile && driver::has_suffix(request.output, ".wasm")) {
        request.product = Product::Wasm;
    }
    take_operands(std::move(operands), request);
    check_combination(request);
    return {request, ""};
}

}  // namespace oop2wat::cli
