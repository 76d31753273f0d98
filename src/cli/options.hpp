// The commands and options, as tables that parsing and --help both read.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "driver/request.hpp"

namespace oop2wat::cli {

struct CommandName {
    std::string_view name;
    driver::Command command;
};

// Compiling has no name: it is what happens when none of these is given.
std::span<const CommandName> all_commands();

// The value given to an option.
struct Value {
    const std::string& text;
    size_t choice = 0;  // its place among the option's choices
};

struct Option {
    std::string_view group;
    char letter;  // 0 if it has no short form
    std::string_view name;
    std::string_view value;  // empty for a switch, a placeholder such as FILE, or choices such as "env|wasi"
    unsigned commands;       // a bit for each Command that takes it
    std::string_view summary;
    void (*set)(driver::Request&, Value);
};

std::span<const Option> all_options();

// Throws driver::UsageError if the value, or the request's command, does not suit the option.
void apply(const Option& option, const std::string& value, driver::Request& request);

// Whether standard error is a terminal that shows colour, and NO_COLOR is not set.
bool terminal_wants_colour();

}  // namespace oop2wat::cli
