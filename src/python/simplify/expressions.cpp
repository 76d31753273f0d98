#include <fmt/format.h>

#include "python/simplify/advice.hpp"
#include "python/simplify/class_calls.hpp"
#include "python/simplify/displays.hpp"
#include "python/simplify/formatting.hpp"
#include "python/simplify/generators.hpp"
#include "python/simplify/imports.hpp"
#include "python/simplify/simplifier.hpp"
#include "source/unicode.hpp"

namespace oop2wat::python::simplify {
namespace {

constexpr double first_inexact_integer = 9007199254740992.0;

bool is_keyword_argument(const Syntax& argument) {
    return argument.kind == Kind::Keyword || argument.kind == Kind::DoubleStar;
}

bool is_number_or_text(const Node& value) {
    return value.op == Op::Int || value.op == Op::Float || value.op == Op::Str;
}

// A string must be UTF-8, so each byte becomes the code point of that number.
std::string as_code_points(std::string_view bytes) {
    std::string text;
    for (const unsigned char byte : bytes) unicode::append(text, byte);
    return text;
}

}  // namespace

Node* Simplifier::expression(const Syntax& node) {
    const Setting here(make.span, node.span);
    switch (node.kind) {
        case Kind::Name: return read(node.name);
        case Kind::FString: return formatted_string(*this, node);
        case Kind::Tuple:
        case Kind::List:
        case Kind::Set:
        case Kind::Dict: return display(*this, node);
        case Kind::ListFor:
        case Kind::SetFor:
        case Kind::DictFor: return comprehension(*this, node);
        case Kind::GeneratorFor: return generator_expression(*this, node);
        case Kind::Attribute: return attribute(node);
        case Kind::Subscript: return subscript(node);
        case Kind::Slice:
            return call_builtin("slice", {expression_or_none(node[0]), expression_or_none(node[1]),
                                          expression_or_none(node[2])});
        case Kind::Call: return call(node);
        case Kind::Unary: return unary(node);
        case Kind::Binary:
            if (Node* text = literal_percent(*this, node)) return text;
            return make.operation(Op::Binary, node.operation, expressions(node.children));
        case Kind::And: return make.chain(Op::And, expressions(node.children));
        case Kind::Or: return make.chain(Op::Or, expressions(node.children));
        case Kind::Compare: return comparison(node);
        case Kind::Conditional:
            return make.node(Op::If, {expression(*node[1]), expression(*node[0]), expression(*node[2])});
        case Kind::NamedValue: return named_value(node);
        case Kind::Lambda: return lambda(node);
        case Kind::Yield:
        case Kind::YieldFrom: return yield_expression(*this, node, true);
        case Kind::Await: return refuse(node.span, async_refusal);
        case Kind::Star: return refuse(node.span, "can't use starred expression here");
        default: return literal(node);
    }
}

Nodes Simplifier::expressions(std::span<Syntax* const> nodes) {
    Nodes values;
    for (const Syntax* node : nodes) values.push_back(expression(*node));
    return values;
}

Node* Simplifier::literal(const Syntax& node) {
    switch (node.kind) {
        case Kind::True: return make.boolean(true);
        case Kind::False: return make.boolean(false);
        case Kind::Ellipsis: return builtin("Ellipsis");
        case Kind::Float: return make.number(Op::Float, node.number);
        case Kind::String: return make.text(node.name);
        case Kind::Int:
            if (node.number < first_inexact_integer) return make.number(Op::Int, node.number);
            return refuse(node.span,
                          "ints of 2**53 (9007199254740992) or more are not supported; "
                          "write a float if it need not be exact");
        case Kind::Imaginary:
            return call_builtin("complex", {make.number(Op::Float, 0), make.number(Op::Float, node.number)});
        case Kind::Bytes: return call_builtin("_bytes_literal", {make.text(as_code_points(node.name.str()))});
        default: return make.none();
    }
}

Node* Simplifier::unary(const Syntax& node) {
    Node* operand = expression(*node[0]);
    if (node.operation == Operator::Not) return make.negation(operand);
    if (node.operation == Operator::Negate) {
        if (operand->op == Op::Float) return make.number(Op::Float, -operand->number);
        if (operand->op == Op::Int) return make.number(Op::Int, 0 - operand->number);  // never -0.0
    }
    return make.operation(Op::Unary, node.operation, {operand});
}

// `a < f() < c` is `a < (middle := f()) and middle < c`.
Node* Simplifier::comparison(const Syntax& node) {
    Nodes links;
    Node* left = expression(*node[0]);
    for (const Syntax* comparand : node.children.subspan(1)) {
        Node* right = expression(*(*comparand)[0]);
        if (comparand == node.children.back()) {
            links.push_back(compare(*comparand, left, right));
            break;
        }
        Nodes work;
        Node* middle = keep(right, "middle", work);
        links.push_back(compare(*comparand, left, make.then(work, middle)));
        left = make.again(middle);
    }
    return make.chain(Op::And, links);
}

Node* Simplifier::compare(const Syntax& comparand, Node* left, Node* right) {
    const Operator operation = comparand.operation;
    const bool is_identity = operation == Operator::Is || operation == Operator::IsNot;
    const bool is_negated = operation == Operator::IsNot || operation == Operator::NotIn;
    if (!is_identity && !is_negated && operation != Operator::In) {
        return make.operation(Op::Binary, operation, {left, right});
    }
    if (is_identity && (is_number_or_text(*left) || is_number_or_text(*right))) {
        loader.diagnostics.warning(make.span, is_negated ? "'is not' with a literal; did you mean '!='?"
                                                         : "'is' with a literal; did you mean '=='?");
    }
    Node* test = make.node(is_identity ? Op::Is : Op::Contains, {left, right});
    return is_negated ? make.negation(test) : test;
}

Node* Simplifier::attribute(const Syntax& node) {
    const Symbol name = frame->mangled(node.name);
    if (Unit* module = meaning_of(*node[0]).module) {
        if (Node* member = read_member(*this, *module, name)) return member;
    }
    if (is_users_text()) {
        loader.drives_generators |= name == "send" || name == "throw" || name == "close";
        if (std::string reason = why_attribute_is_refused(name); !reason.empty()) {
            return refuse(node.span, std::move(reason));
        }
    }
    return make.named(Op::GetAttribute, name, {expression(*node[0])});
}

// `list[int]` and `Optional[Node]` are types, and what is in their brackets has no effect.
Node* Simplifier::subscript(const Syntax& node) {
    const Meaning object = meaning_of(*node[0]);
    const std::string path = path_of(object);
    if (path.starts_with("typing.") || (!path.empty() && loader.library.is_class(*object.definition))) {
        return make.call(library_name("typing", "_GenericAlias"), {expression(*node[0])});
    }
    return make.node(Op::GetItem, expressions(node.children));
}

// Python evaluates every positional argument before any keyword, even in `f(key=1, *rest)`.
Nodes Simplifier::arguments(std::span<Syntax* const> written) {
    Nodes values;
    for (const bool keywords : {false, true}) {
        for (const Syntax* argument : written) {
            if (is_keyword_argument(*argument) != keywords) continue;
            if (!keywords && argument->kind != Kind::Star) {
                values.push_back(expression(*argument));
                continue;
            }
            const Setting here(make.span, argument->span);
            Op op = argument->kind == Kind::Keyword ? Op::Keyword : Op::DoubleStar;
            if (!keywords) op = Op::Star;
            values.push_back(make.named(op, argument->name, {expression(*(*argument)[0])}));
        }
    }
    return values;
}

Node* Simplifier::call(const Syntax& node) {
    const auto written = node.children.subspan(1);
    const std::string callee = library_path(*node[0]);
    if (callee == "builtins.super") return call_super(node);
    if (Node* made = class_from_call(*this, callee, node)) return made;
    if (Node* text = literal_format_call(*this, node)) return text;
    if (callee == "builtins.type" && written.size() == 3) {
        return refuse(node.span, "type() with three arguments is not supported; write a 'class' statement");
    }
    if ((callee == "builtins.vars" || callee == "builtins.dir") && written.empty()) {
        return refuse(node.span,
                      fmt::format("{}() with no argument is not supported: variables have no names "
                                  "at run time; pass it an object",
                                  callee.substr(callee.find('.') + 1)));
    }
    if (callee == "typing.cast" && written.size() == 2 && written[1]->kind != Kind::Star &&
        !is_keyword_argument(*written[1])) {
        return expression(*written[1]);
    }
    Node* function = expression(*node[0]);
    return make.call(function, arguments(written));
}

Node* Simplifier::call_super(const Syntax& node) {
    const Nodes given = arguments(node.children.subspan(1));
    const auto is_plain = [](const Node* argument) {
        return argument->op != Op::Star && argument->op != Op::Keyword && argument->op != Op::DoubleStar;
    };
    if (given.size() == 2 && is_plain(given[0]) && is_plain(given[1])) return make.node(Op::Super, given);
    if (!given.empty())
        return refuse(node.span, "super() is supported with no arguments, or a class and an object");

    const auto fails = [&](Symbol exception, const std::string& message, const char* hint) {
        loader.diagnostics.warning(node.span,
                                   fmt::format("this raises {}: {}; {}", exception.str(), message, hint));
        return raise(exception, message);
    };
    if (frame->is_comprehension && frame->enclosing_class != nullptr) {
        return fails("TypeError", "super(type, obj): obj must be an instance or subtype of type",
                     "inside a comprehension, pass the class and 'self'");
    }
    const core::Function* function = frame->scope->owner_function;
    if (function == nullptr || function->parameters.empty() ||
        function->parameters[0].kind > core::Parameter::Kind::Ordinary) {
        return fails("RuntimeError", "super(): no arguments",
                     "it needs a method whose first parameter is 'self'");
    }
    if (frame->enclosing_class == nullptr) {
        return fails("RuntimeError", "super(): __class__ cell not found", "it works only inside a class");
    }
    return make.node(Op::Super, {module_constant("__class__"), make.read(function->parameters[0].variable)});
}

Node* Simplifier::named_value(const Syntax& node) {
    const Symbol name = node[0]->name;
    Frame* at = frame;
    for (; at->is_comprehension; at = at->parent) {
        if (at->find(frame->mangled(name)) == nullptr) continue;
        return refuse(node[0]->span,
                      fmt::format("assignment expression cannot rebind comprehension iteration variable '{}'",
                                  name.str()));
    }
    if (at != frame && at->kind == Frame::Kind::Class) {
        return refuse(node.span,
                      "assignment expression within a comprehension cannot be used in a class body");
    }
    const Setting may_not_run(frame->open_branches, frame->open_branches + 1);
    Node* assignment = store(name, expression(*node[1]));
    return make.sequence({assignment, make.read(assignment->variable)});
}

}  // namespace oop2wat::python::simplify
