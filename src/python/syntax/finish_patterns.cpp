#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "python/syntax/finish.hpp"

namespace oop2wat::python::finish {

using ast::Kind;
using ast::Node;

namespace {

// Refuses a pattern that matches everything, where something after it is still to be tried.
void check_refutable(const Node& pattern) {
    if (pattern.kind == Kind::AsPattern || pattern.kind == Kind::OrPattern) {
        return check_refutable(*pattern.children.back());
    }
    if (pattern.kind != Kind::CapturePattern) return;
    refuse(pattern,
           pattern.name.empty()
               ? "the wildcard '_' matches everything, so the patterns after it are unreachable"
               : fmt::format("the name '{}' captures any value rather than comparing with it, so the "
                             "patterns after it are unreachable",
                             pattern.name.str()));
}

void collect_bindings(const Node& pattern, std::set<Symbol>& bound);

void bind_once(const Node& pattern, Symbol name, std::set<Symbol>& bound) {
    if (!bound.insert(name).second) refuse(pattern, fmt::format("the pattern binds '{}' twice", name.str()));
}

void collect_alternatives(const Node& pattern, std::set<Symbol>& bound) {
    std::set<Symbol> first;
    collect_bindings(*pattern[0], first);
    for (size_t index = 1; index < pattern.children.size(); ++index) {
        check_refutable(*pattern[index - 1]);
        std::set<Symbol> names;
        collect_bindings(*pattern[index], names);
        if (names != first) refuse(*pattern[index], "alternative patterns must bind the same names");
    }
    for (const Symbol name : first) bind_once(pattern, name, bound);
}

void collect_bindings(const Node& pattern, std::set<Symbol>& bound) {
    switch (pattern.kind) {
        case Kind::OrPattern: return collect_alternatives(pattern, bound);
        case Kind::CapturePattern:
        case Kind::StarPattern:
        case Kind::MappingPattern:
        case Kind::AsPattern:
            if (!pattern.name.empty()) bind_once(pattern, pattern.name, bound);
            [[fallthrough]];
        case Kind::SequencePattern:
        case Kind::ClassPattern:
        case Kind::Pair:
        case Kind::Keyword:
            for (const Node* part : pattern.children) collect_bindings(*part, bound);
            return;
        default: return;
    }
}

}  // namespace

void imaginary_sum(TreeBuilder& tree, Node& node) {
    if (node[1]->kind != Kind::Imaginary) refuse(node, "a pattern cannot do arithmetic");
    operation(tree, node);
}

void capture_pattern(TreeBuilder& tree, Node& node) {
    name_from_last(tree, node);
    if (node.name == "_") node.name = {};
}

void sequence_pattern(TreeBuilder&, Node& node) {
    const auto stars = std::count_if(node.children.begin(), node.children.end(),
                                     [](const Node* item) { return item->kind == Kind::StarPattern; });
    if (stars > 1) refuse(node, "a sequence pattern can have only one starred name");
}

void mapping_pattern(TreeBuilder& tree, Node& node) {
    if (!node.children.empty() && node.children.back()->kind == Kind::DoubleStar) name_from_last(tree, node);
    for (const Node* item : node.children) {
        if (item->kind == Kind::DoubleStar) refuse(*item, "'**' must come last in a mapping pattern");
    }
}

void class_pattern(TreeBuilder&, Node& node) {
    std::set<Symbol> keywords;
    for (const Node* part : node.children.subspan(1)) {
        if (part->kind != Kind::Keyword) {
            if (!keywords.empty()) refuse(*part, "positional pattern follows keyword pattern");
        } else if (!keywords.insert(part->name).second) {
            refuse(*part, fmt::format("attribute '{}' is matched twice", part->name.str()));
        }
    }
}

void as_pattern(TreeBuilder& tree, Node& node) {
    if (node[1]->name == "_") refuse(*node[1], "'_' cannot be the target of 'as'");
    name_from_last(tree, node);
}

void check_cases(std::span<Node*> cases) {
    for (const Node* clause : cases) {
        const Node& pattern = *(*clause)[0];
        if (pattern.kind == Kind::StarPattern)
            refuse(pattern, "a starred name must stand in a sequence pattern");
        if (clause != cases.back() && (*clause)[1] == nullptr) check_refutable(pattern);
        std::set<Symbol> bound;
        collect_bindings(pattern, bound);
    }
}

}  // namespace oop2wat::python::finish
