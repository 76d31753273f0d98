#include <algorithm>

#include "python/syntax/finish.hpp"
#include "python/syntax/targets.hpp"

namespace oop2wat::python::finish {

using ast::Kind;
using ast::Node;

namespace {

void check_handlers(std::span<Node*> handlers) {
    for (const Node* handler : handlers) {
        const Span head = handler->head();
        if ((*handler)[0] == nullptr && handler != handlers.back()) {
            throw SyntaxError{head.begin, head.end, "an 'except:' that names no class must be the last"};
        }
        if (handler->is_group != handlers.front()->is_group) {
            throw SyntaxError{head.begin, head.end, "one 'try' cannot have both 'except' and 'except*'"};
        }
    }
}

}  // namespace

void assignment(TreeBuilder& tree, Node& node) {
    const bool is_lone = node.children.size() == 2;
    for (const Node* target : node.children.first(node.children.size() - 1)) {
        const std::string_view text = tree.text(target->span);
        const bool is_hyphenated = target->kind == Kind::Binary && (*target)[1]->kind == Kind::Name &&
                                   target->operation == Operator::Subtract && text.find(' ') == text.npos;
        check_assignable(*target, is_hyphenated ? "; a name cannot hold '-', so use '_'"
                                  : is_lone     ? "; did you mean '==' instead of '='?"
                                                : "");
    }
}

void augmented_assignment(TreeBuilder& tree, Node& node) {
    operation(tree, node);
    check_single_target(*node[0], "an augmented assignment");
}

void annotated_assignment(TreeBuilder&, Node& node) { check_single_target(*node[0], "an annotation"); }

void deletion(TreeBuilder&, Node& node) {
    for (const Node* target : node.children) check_deletable(*target);
}

void dotted_name(TreeBuilder&, Node& node) {
    std::string path;
    for (const Node* part : node.children) path += (path.empty() ? "" : ".") + part->name.str();
    node.name = path;
    node.children = {};
}

void source_module(TreeBuilder& tree, Node& node) {
    const bool is_named = !node.children.empty();
    const Span before{node.span.file, node.span.begin, is_named ? node[0]->span.begin : node.span.end};
    const std::string_view dots = tree.text(before);
    node.name =
        std::string(std::count(dots.begin(), dots.end(), '.'), '.') + (is_named ? node[0]->name.str() : "");
    node.children = {};
}

void every_member(TreeBuilder&, Node& node) { node.name = "*"; }

// A block's span starts at its colon.
void compound(TreeBuilder& tree, Node& node) {
    const auto block = std::find_if(node.children.begin(), node.children.end(), [](const Node* child) {
        return child != nullptr && child->kind == Kind::Block;
    });
    node.head_end = (*block)->span.begin + 1;
    node.is_async = tree.rule_text().starts_with("async");
}

// [condition, block, elif..., else] becomes a chain in which each `elif` is the `else` of the one before.
void if_statement(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    const std::span<Node*> branches = node.children.subspan(2);
    limit_chain(branches.size() - 1, node.head());
    for (size_t index = branches.size() - 1; index-- > 0;) {
        Node& branch = *branches[index];
        branch.children[2] = branches[index + 1];
        branch.span.end = node.span.end;
        measure_height(branch);
    }
    node.children = node.children.first(3);
}

void for_statement(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    check_assignable(*node[0]);
}

void with_item(TreeBuilder&, Node& node) {
    if (node[1] != nullptr) check_assignable(*node[1]);
}

void group_handler(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    node.is_group = true;
}

void try_statement(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    const std::span<Node*> handlers = node.children.subspan(1, node.children.size() - 3);
    const std::span<Node*> endings = node.children.last(2);
    if (handlers.empty() && (endings[0] != nullptr || endings[1] == nullptr)) {
        throw SyntaxError{node.span.begin, node.head_end,
                          endings[0] != nullptr
                              ? "this 'try' needs an 'except' block before its 'else'"
                              : "this 'try' needs an 'except' or 'finally' block, indented as it is"};
    }
    check_handlers(handlers);
}

void definition(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    node.span.begin = tree.rule_begin();
    node.name = node[1]->name;
}

void match_statement(TreeBuilder& tree, Node& node) {
    compound(tree, node);
    if (node[0]->kind == Kind::Star) refuse(*node[0], lone_star_message);
    std::vector<Node*> children{node[0]};
    children.insert(children.end(), node[1]->children.begin(), node[1]->children.end());
    tree.set_children(node, children);
    check_cases(node.children.subspan(1));
}

}  // namespace oop2wat::python::finish
