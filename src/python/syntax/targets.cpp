#include "python/syntax/targets.hpp"

#include <fmt/format.h>

#include "python/syntax/syntax_error.hpp"

namespace oop2wat::python {

using ast::Kind;
using ast::Node;

namespace {

bool is_place(const Node& node) {
    return node.kind == Kind::Name || node.kind == Kind::Attribute || node.kind == Kind::Subscript;
}

bool is_unpacking(const Node& node) { return node.kind == Kind::Tuple || node.kind == Kind::List; }

}  // namespace

std::string_view describe(const Node& expression) {
    switch (expression.kind) {
        case Kind::None: return "None";
        case Kind::True: return "True";
        case Kind::False: return "False";
        case Kind::Ellipsis:
        case Kind::Int:
        case Kind::Float:
        case Kind::Imaginary:
        case Kind::String:
        case Kind::Bytes:
        case Kind::FString: return "a literal";
        case Kind::Tuple: return "a tuple";
        case Kind::List: return "a list";
        case Kind::Star: return "a starred expression";
        case Kind::Attribute: return "an attribute";
        case Kind::Subscript: return "a subscript";
        case Kind::Call: return "a function call";
        case Kind::Compare: return "a comparison";
        case Kind::Lambda: return "a lambda";
        default: return "an expression";
    }
}

void check_assignable(const Node& target, std::string_view advice) {
    if (is_place(target)) return;
    if (!is_unpacking(target)) refuse(target, fmt::format("cannot assign to {}{}", describe(target), advice));
    bool has_star = false;
    for (const Node* item : target.children) {
        if (item->kind == Kind::Star) {
            if (has_star) refuse(*item, "only one target of an assignment can be starred");
            has_star = true;
            item = (*item)[0];
        }
        check_assignable(*item);
    }
}

void check_deletable(const Node& target) {
    if (is_place(target)) return;
    if (!is_unpacking(target)) refuse(target, fmt::format("cannot delete {}", describe(target)));
    for (const Node* item : target.children) check_deletable(*item);
}

void check_single_target(const Node& target, std::string_view use) {
    if (!is_place(target))
        refuse(target, fmt::format("{} cannot be the target of {}", describe(target), use));
}

}  // namespace oop2wat::python
