#include "python/syntax/dump.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "python/syntax/operators.hpp"
#include "python/syntax/parse.hpp"

namespace oop2wat::python {

using ast::Kind;
using ast::Node;

namespace {

// In the order of Kind.
constexpr std::array kind_names{"None",
                                "True",
                                "False",
                                "Ellipsis",
                                "Int",
                                "Float",
                                "Imaginary",
                                "String",
                                "Bytes",
                                "FString",
                                "Field",
                                "Name",
                                "Tuple",
                                "List",
                                "Set",
                                "Dict",
                                "Pair",
                                "Star",
                                "DoubleStar",
                                "ListFor",
                                "SetFor",
                                "DictFor",
                                "GeneratorFor",
                                "ForClause",
                                "IfClause",
                                "Attribute",
                                "Subscript",
                                "Slice",
                                "Call",
                                "Keyword",
                                "Unary",
                                "Binary",
                                "And",
                                "Or",
                                "Compare",
                                "Comparand",
                                "Conditional",
                                "NamedValue",
                                "Lambda",
                                "Await",
                                "Yield",
                                "YieldFrom",
                                "Module",
                                "Block",
                                "Expression",
                                "Assign",
                                "AugmentedAssign",
                                "AnnotatedAssign",
                                "Delete",
                                "Pass",
                                "Break",
                                "Continue",
                                "Return",
                                "Raise",
                                "Assert",
                                "Global",
                                "Nonlocal",
                                "Import",
                                "ImportFrom",
                                "Alias",
                                "If",
                                "While",
                                "For",
                                "Try",
                                "Handler",
                                "With",
                                "WithItem",
                                "Function",
                                "Class",
                                "Decorators",
                                "Arguments",
                                "Parameters",
                                "Parameter",
                                "Match",
                                "Case",
                                "Declaration",
                                "ValuePattern",
                                "CapturePattern",
                                "StarPattern",
                                "SequencePattern",
                                "MappingPattern",
                                "ClassPattern",
                                "OrPattern",
                                "AsPattern"};

static_assert(kind_names.size() == static_cast<size_t>(Kind::AsPattern) + 1);

constexpr std::array parameter_kind_names{" positional-only", "", " rest", " keyword-only", " keyword-rest"};

// Beyond this, indenting further would only make a long chain's dump quadratic in size.
constexpr size_t deepest_indent = 100;

std::string quoted_value(const Node& node) {
    std::string text = "\"";
    for (const char byte : node.name.str()) {
        const auto code = static_cast<unsigned char>(byte);
        if (byte == '"' || byte == '\\') text += '\\';
        const bool is_plain = code >= ' ' && code != 0x7F && (code < 0x80 || node.kind != Kind::Bytes);
        text += is_plain ? std::string(1, byte) : byte == '\n' ? "\\n" : fmt::format("\\x{:02x}", code);
    }
    return text + '"';
}

std::string details(const Node& node) {
    switch (node.kind) {
        case Kind::Int:
        case Kind::Float:
        case Kind::Imaginary: return fmt::format(" {}", node.number);
        case Kind::String:
        case Kind::Bytes: return " " + quoted_value(node);
        case Kind::Unary:
        case Kind::Binary:
        case Kind::Comparand:
        case Kind::AugmentedAssign: return fmt::format(" {}", ast::spelling(node.operation));
        default:
            return fmt::format("{}{}{}{}{}", node.name.empty() ? "" : " ", node.name.str(),
                               parameter_kind_names[static_cast<size_t>(node.parameter_kind)],
                               node.is_async ? " async" : "", node.is_group ? " group" : "");
    }
}

void dump_node(const SourceFile& file, const Node* node, size_t depth, std::string& out) {
    out.append(2 * std::min(depth, deepest_indent), ' ');
    if (node == nullptr) {
        out += "-\n";
        return;
    }
    const auto& starts = file.line_starts;
    const auto line = std::upper_bound(starts.begin(), starts.end(), node->span.begin) - starts.begin();
    out += fmt::format("{}{} @{}\n", kind_names[static_cast<size_t>(node->kind)], details(*node), line);
    for (const Node* child : node->children) dump_node(file, child, depth + 1, out);
}

}  // namespace

std::string dump_ast(const SourceFile& file, Diagnostics& diagnostics) {
    Arena arena;
    std::string out;
    if (const Node* module = parse(file, arena, diagnostics)) dump_node(file, module, 0, out);
    return out;
}

}  // namespace oop2wat::python
