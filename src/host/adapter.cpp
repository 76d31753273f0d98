#include "host/adapter.hpp"

#include <fmt/format.h>

#include "host/assemble.hpp"

namespace oop2wat::host {

// Comments and strings hold no line break, so the user's text cannot pass for a field.
bool has_field(const Program& program, std::string_view start) {
    return program.output.text.find(fmt::format("\n  {}", start)) != std::string::npos;
}

std::string assemble_with(const Program& program, std::string_view fields) {
    const std::string& whole = program.output.text;
    std::string text = whole.substr(0, whole.rfind(')'));
    if (has_field(program, "(global $__file "))
        text += fmt::format(R"((export "{}" (global $__file)))", file_export);
    if (has_field(program, "(global $__line "))
        text += fmt::format(R"((export "{}" (global $__line)))", line_export);
    return assemble(fmt::format("{}\n{})", text, fields));
}

}  // namespace oop2wat::host
