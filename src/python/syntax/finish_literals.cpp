#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "python/syntax/escapes.hpp"
#include "python/syntax/finish.hpp"
#include "source/unicode.hpp"

namespace oop2wat::python::finish {

using ast::Kind;
using ast::Node;

namespace {

bool holds_any(std::string_view text, std::string_view letters) {
    return text.find_first_of(letters) != std::string_view::npos;
}

double based_value(std::string_view digits, int base) {
    double value = 0;
    for (const char digit : digits) value = value * base + (digit - '0');
    return value;
}

StringPrefix prefix_of(std::string_view literal) {
    const std::string_view letters = literal.substr(0, literal.find_first_of("'\""));
    return {holds_any(letters, "rR"), holds_any(letters, "bB"), holds_any(letters, "fF")};
}

// Gathers the parts of a string, so that no two Strings are neighbours and none is empty.
class StringParts {
public:
    explicit StringParts(TreeBuilder& tree) : tree_(tree) {}

    void add_text(std::string_view text, Span span) {
        if (pending_.empty()) span_ = span;
        span_.end = span.end;
        pending_ += text;
    }

    void add(Node* part) {
        if (part->kind == Kind::String) return add_text(part->name.str(), part->span);
        flush();
        parts_.push_back(part);
    }

    void store_in(Node& node) {
        flush();
        tree_.set_children(node, parts_);
    }

private:
    void flush() {
        if (pending_.empty()) return;
        parts_.push_back(tree_.new_node(Kind::String, span_));
        parts_.back()->name = pending_;
        pending_.clear();
    }

    TreeBuilder& tree_;
    std::vector<Node*> parts_;
    std::string pending_;
    Span span_;
};

// A field arrives as [value, `=`?, conversion?, specification?], and text as its span alone.
void decode_format(TreeBuilder& tree, Node& format, StringPrefix prefix) {
    StringParts parts(tree);
    for (Node* part : format.children) {
        if (part->kind == Kind::String) {
            parts.add_text(unescape(tree.text(part->span), part->span.begin, prefix), part->span);
            continue;
        }
        const Node* echo = (*part)[1];
        const Node* conversion = (*part)[2];
        Node* specification = (*part)[3];
        if (echo != nullptr) {
            const Span echoed{part->span.file, part->span.begin + 1, echo->span.end};
            parts.add_text(tree.text(echoed), echoed);
            if (specification == nullptr) part->name = "r";
        }
        if (conversion != nullptr) part->name = tree.text(conversion->span).substr(1);
        if (specification != nullptr) decode_format(tree, *specification, prefix);
        part->children[1] = specification;
        part->children = part->children.first(2);
        parts.add(part);
    }
    parts.store_in(format);
}

}  // namespace

void name(TreeBuilder& tree, Node& node) {
    const std::string_view text = tree.text(node.span);
    const bool is_ascii = std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; });
    node.name = is_ascii ? Symbol(text) : Symbol(unicode::to_nfkc(text));
}

void number(TreeBuilder& tree, Node& node) {
    std::string digits(tree.text(node.span));
    std::erase(digits, '_');
    const int base_letter = digits.size() > 1 ? std::tolower(digits[1]) : 0;
    if (base_letter == 'o' || base_letter == 'b') {
        node.number = based_value(std::string_view(digits).substr(2), base_letter == 'o' ? 8 : 2);
        return;
    }
    node.number = std::strtod(digits.c_str(), nullptr);
    if (base_letter == 'x') return;
    if (holds_any(digits, "jJ")) {
        node.kind = Kind::Imaginary;
    } else if (holds_any(digits, ".eE")) {
        node.kind = Kind::Float;
    } else if (digits[0] == '0' && node.number != 0) {
        refuse(node, "a decimal integer cannot start with 0; remove it, or write 0o for an octal number");
    }
}

void plain_string(TreeBuilder& tree, Node& node) {
    const std::string_view literal = tree.text(node.span);
    const size_t opening = literal.find_first_of("'\"");
    const size_t quotes = literal.substr(opening).starts_with(std::string(3, literal[opening])) ? 3 : 1;
    const size_t begin = opening + quotes;
    const StringPrefix prefix = prefix_of(literal);
    node.name = unescape(literal.substr(begin, literal.size() - begin - quotes),
                         static_cast<uint32_t>(node.span.begin + begin), prefix);
    if (prefix.is_bytes) node.kind = Kind::Bytes;
}

void format_string(TreeBuilder& tree, Node& node) {
    decode_format(tree, node, prefix_of(tree.text(node.span)));
}

void field(TreeBuilder& tree, Node& node) {
    if (!holds_any(tree.text(node[0]->span), "\\")) return;
    refuse(*node[0],
           "the expression in an f-string cannot hold a backslash in Python 3.11; give it a name first");
}

void strings(TreeBuilder& tree, Node& node) {
    if (node.children.size() == 1) {
        node = *node[0];
        return;
    }
    const bool is_bytes = node[0]->kind == Kind::Bytes;
    std::string joined;
    StringParts parts(tree);
    node.kind = node[0]->kind;
    for (Node* literal : node.children) {
        if ((literal->kind == Kind::Bytes) != is_bytes) refuse(*literal, "bytes and text cannot be joined");
        if (literal->kind == Kind::FString) {
            node.kind = Kind::FString;
            for (Node* part : literal->children) parts.add(part);
        } else {
            joined += literal->name.str();
            parts.add_text(literal->name.str(), literal->span);
        }
    }
    if (node.kind == Kind::FString) return parts.store_in(node);
    node.name = joined;
    node.children = {};
}

}  // namespace oop2wat::python::finish
