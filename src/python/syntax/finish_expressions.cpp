#include <algorithm>
#include <unordered_set>

#include <fmt/format.h>

#include "python/syntax/finish.hpp"
#include "python/syntax/operators.hpp"
#include "python/syntax/targets.hpp"

namespace oop2wat::python::finish {

using ast::Kind;
using ast::Node;
using ast::ParameterKind;

namespace {

// The longest of the operators from `first` to `last` that starts `text`.
Operator operator_at(std::string_view text, Operator first, Operator last) {
    Operator found = first;
    size_t longest = 0;
    for (auto index = static_cast<size_t>(first); index <= static_cast<size_t>(last); ++index) {
        const std::string_view spelling = ast::operator_spellings[index];
        if (spelling[0] == text[0] && spelling.size() > longest && text.starts_with(spelling)) {
            found = static_cast<Operator>(index);
            longest = spelling.size();
        }
    }
    return found;
}

bool has_clauses(const Node& display) {
    return display.children.size() > 1 && display[1]->kind == Kind::ForClause;
}

bool is_dict_item(const Node* item) { return item->kind == Kind::Pair || item->kind == Kind::DoubleStar; }

void make_comprehension(Node& node, Kind kind) {
    const Node& item = *node[0];
    if (item.kind == Kind::Star || item.kind == Kind::DoubleStar) {
        refuse(item, "unpacking cannot be used in a comprehension");
    }
    node.kind = kind;
}

void check_arguments(std::span<Node*> arguments, bool takes_bare_generator) {
    std::unordered_set<Symbol> keywords;
    bool has_double_star = false;
    for (const Node* argument : arguments) {
        if (argument->kind == Kind::Keyword) {
            if (keywords.insert(argument->name).second) continue;
            refuse(*argument, fmt::format("keyword argument '{}' is given twice", argument->name.str()));
        }
        if (argument->kind == Kind::DoubleStar) {
            has_double_star = true;
        } else if (has_double_star) {
            refuse(*argument, "positional argument follows '**' unpacking");
        } else if (!keywords.empty() && argument->kind != Kind::Star) {
            refuse(*argument, "positional argument follows keyword argument");
        } else if (argument->kind == Kind::GeneratorFor && !argument->is_parenthesized &&
                   !(takes_bare_generator && arguments.size() == 1)) {
            refuse(*argument,
                   "a generator expression needs its own parentheses unless it is a call's only argument");
        }
    }
}

void make_collector(TreeBuilder& tree, Node& node, ParameterKind kind) {
    node.parameter_kind = kind;
    if (node.children.empty()) return;
    name_from_first(tree, node);
    if (node[1] != nullptr) refuse(*node[1], "a starred parameter cannot have a default value");
}

// Follows a list of parameters through its `/`, `*` and `**`, which decide the kinds of the others.
class ParameterOrder {
public:
    void add(Node& next) {
        if (!named_.empty() && named_.back()->parameter_kind == ParameterKind::KeywordRest) {
            refuse(next, "no parameter can follow the '**' parameter");
        }
        switch (next.parameter_kind) {
            case ParameterKind::PositionalOnly: return add_slash(next);
            case ParameterKind::Rest: add_star(next); break;
            case ParameterKind::Ordinary: add_ordinary(next); break;
            default: break;
        }
        if (next.name.empty()) return;
        if (!names_.insert(next.name).second)
            refuse(next, fmt::format("duplicate parameter '{}'", next.name.str()));
        named_.push_back(&next);
    }

    const std::vector<Node*>& end() const {
        if (unused_star_ != nullptr) refuse(*unused_star_, "named parameters must follow a bare '*'");
        return named_;
    }

private:
    void add_slash(const Node& slash) {
        if (has_slash_) refuse(slash, "'/' may appear only once");
        if (has_star_) refuse(slash, "'/' must come before '*'");
        if (named_.empty()) refuse(slash, "at least one parameter must come before '/'");
        has_slash_ = true;
        for (Node* earlier : named_) earlier->parameter_kind = ParameterKind::PositionalOnly;
    }

    void add_star(const Node& star) {
        if (has_star_) refuse(star, "'*' may appear only once");
        has_star_ = true;
        if (star.name.empty()) unused_star_ = &star;
    }

    void add_ordinary(Node& next) {
        if (has_star_) {
            next.parameter_kind = ParameterKind::KeywordOnly;
            unused_star_ = nullptr;
        } else if (next[1] == nullptr && !named_.empty() && (*named_.back())[1] != nullptr) {
            refuse(next, fmt::format("parameter '{}' has no default value, but follows one that has",
                                     next.name.str()));
        }
    }

    std::vector<Node*> named_;
    std::unordered_set<Symbol> names_;
    const Node* unused_star_ = nullptr;
    bool has_slash_ = false;
    bool has_star_ = false;
};

}  // namespace

void name_from_first(TreeBuilder&, Node& node) {
    node.name = node.children.front()->name;
    node.children = node.children.subspan(1);
}

void name_from_last(TreeBuilder&, Node& node) {
    node.name = node.children.back()->name;
    node.children = node.children.first(node.children.size() - 1);
}

void operation(TreeBuilder& tree, Node& node) {
    const std::string_view text = tree.rule_text();
    if (node.kind == Kind::Unary) {
        node.operation = operator_at(text, Operator::Negate, Operator::Not);
    } else if (node.kind != Kind::Comparand) {
        node.operation = operator_at(text, Operator::Add, Operator::BitXor);
    } else if (text.starts_with('i')) {
        node.operation = text.starts_with("is") ? Operator::Is : Operator::In;
    } else {
        node.operation = operator_at(text, Operator::Equal, Operator::GreaterOrEqual);
    }
}

void is_not(TreeBuilder&, Node& node) { node.operation = Operator::IsNot; }

void not_in(TreeBuilder&, Node& node) { node.operation = Operator::NotIn; }

void list_display(TreeBuilder&, Node& node) {
    if (has_clauses(node)) make_comprehension(node, Kind::ListFor);
}

void brace_display(TreeBuilder&, Node& node) {
    const bool is_dict = node.children.empty() || is_dict_item(node[0]);
    if (has_clauses(node)) return make_comprehension(node, is_dict ? Kind::DictFor : Kind::SetFor);
    node.kind = is_dict ? Kind::Dict : Kind::Set;
    for (const Node* item : node.children) {
        if (is_dict_item(item) == is_dict) continue;
        refuse(*item, is_dict
                          ? "expected ':' and a value after this dictionary key"
                          : "a set cannot hold 'key: value' items; is a ':' missing after the first key?");
    }
}

void pair(TreeBuilder&, Node& node) {
    if (node[0]->kind == Kind::Star) refuse(*node[0], "a dictionary key cannot be starred");
}

void generator(TreeBuilder&, Node& node) { make_comprehension(node, Kind::GeneratorFor); }

void for_clause(TreeBuilder& tree, Node& node) {
    node.is_async = tree.rule_text().starts_with("async");
    check_assignable(*node[0]);
}

void call(TreeBuilder&, Node& node) { check_arguments(node.children.subspan(1), true); }

void bases(TreeBuilder&, Node& node) { check_arguments(node.children, false); }

// `a[*b]` means `a[(*b,)]`.
void subscript(TreeBuilder& tree, Node& node) {
    if (node[1]->kind != Kind::Star) return;
    Node* key = tree.new_node(Kind::Tuple, node[1]->span);
    tree.set_children(*key, node.children.last(1));
    measure_height(*key);
    node.children[1] = key;
}

void named_value(TreeBuilder&, Node& node) {
    if (node[0]->kind == Kind::Name) return;
    refuse(*node[0], fmt::format("':=' can only assign to a name, not to {}", describe(*node[0])));
}

void rest_parameter(TreeBuilder& tree, Node& node) { make_collector(tree, node, ParameterKind::Rest); }

void keyword_rest_parameter(TreeBuilder& tree, Node& node) {
    make_collector(tree, node, ParameterKind::KeywordRest);
}

void positional_only_mark(TreeBuilder& tree, Node& node) {
    make_collector(tree, node, ParameterKind::PositionalOnly);
}

void parameters(TreeBuilder& tree, Node& node) {
    ParameterOrder order;
    for (Node* next : node.children) order.add(*next);
    tree.set_children(node, order.end());
}

}  // namespace oop2wat::python::finish
