#include <fmt/format.h>

#include "dol/syntax/syntax.hpp"

namespace oop2wat::dol {
namespace {

// Deeper levels are numbered instead, so that a long chain of operators does not fill megabytes with spaces.
constexpr size_t deepest_indent = 40;

std::string_view name_of(Form form) {
#define OOP2WAT_DOL_NAME(form) #form,
    static constexpr std::string_view names[] = {OOP2WAT_DOL_FORMS(OOP2WAT_DOL_NAME)};
#undef OOP2WAT_DOL_NAME
    return names[static_cast<size_t>(form)];
}

void write(const Syntax& node, size_t depth, std::string& text) {
    text.append(2 * std::min(depth, deepest_indent), ' ');
    if (depth > deepest_indent) text += fmt::format("[{}] ", depth);
    text += name_of(node.form);
    if (node.is(Form::String) || node.is(Form::Character) || node.is(Form::Attribute)) {
        text += fmt::format(" {:?}", node.text.str());
    } else if (!node.text.empty()) {
        text += " " + node.text.str();
    }
    text += '\n';
    for (const Syntax* child : node.children) write(*child, depth + 1, text);
}

}  // namespace

std::string dump(const Syntax& root) {
    std::string text;
    write(root, 0, text);
    return text;
}

}  // namespace oop2wat::dol
