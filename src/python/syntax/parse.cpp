#include "python/syntax/parse.hpp"

#include <algorithm>

#include "grammar/python/statements.hpp"
#include "python/syntax/actions.hpp"
#include "python/syntax/control.hpp"
#include "source/limits.hpp"

namespace oop2wat::python {

namespace {

// After an error, reading starts again at the next top-level definition.
size_t next_definition(std::string_view text, size_t after) {
    for (size_t end = text.find('\n', after); end != text.npos; end = text.find('\n', end + 1)) {
        const std::string_view line = text.substr(end + 1);
        if (line.starts_with("def ") || line.starts_with("class ")) return end + 1;
    }
    return text.size();
}

// Gives null unless `errors` stays empty.
ast::Node* parse_text(std::string_view text, uint32_t begin, FileId file, Arena& arena,
                      std::vector<SyntaxError>& errors) {
    do {
        Input input(text, begin, file, arena, errors);
        try {
            if (!tao::pegtl::parse<grammar::file, grammar::build, grammar::control>(input)) {
                input.fail_expecting(expected::statement);
            }
            return errors.empty() ? &input.tree.top() : nullptr;
        } catch (const SyntaxError& error) {
            errors.push_back(error);
            begin = static_cast<uint32_t>(next_definition(text, std::max(begin, error.begin)));
        }
    } while (begin < text.size() && !errors.back().is_final && errors.size() < limits::shown_diagnostics);
    return nullptr;
}

void move_to(ast::Node& node, Span origin) {
    node.span = origin;
    node.head_end = 0;
    for (ast::Node* child : node.children) {
        if (child != nullptr) move_to(*child, origin);
    }
}

}  // namespace

ast::Node* parse(const SourceFile& file, Arena& arena, Diagnostics& diagnostics) {
    return parse_range(file, 0, static_cast<uint32_t>(file.text.size()), arena, diagnostics);
}

ast::Node* parse_range(const SourceFile& file, uint32_t begin, uint32_t end, Arena& arena,
                       Diagnostics& diagnostics) {
    std::vector<SyntaxError> errors;
    ast::Node* module = parse_text(std::string_view(file.text).substr(0, end), begin, file.id, arena, errors);
    for (const SyntaxError& error : errors) {
        Diagnostic& message = diagnostics.error({file.id, error.begin, error.end}, error.text);
        if (error.note) message.note({file.id, error.note->begin, error.note->end}, error.note->text);
    }
    return module;
}

ast::Node* parse_generated(std::string_view text, Span origin, Arena& arena, Diagnostics& diagnostics) {
    std::vector<SyntaxError> errors;
    ast::Node* module = parse_text(text, 0, origin.file, arena, errors);
    for (const SyntaxError& error : errors) diagnostics.error(origin, error.text);
    if (module != nullptr) move_to(*module, origin);
    return module;
}

}  // namespace oop2wat::python
