#include "python/simplify/advice.hpp"
#include "python/simplify/classes.hpp"
#include "python/simplify/generators.hpp"
#include "python/simplify/imports.hpp"
#include "python/simplify/patterns.hpp"
#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

void Simplifier::statements(std::span<Syntax* const> nodes, Nodes& out) {
    for (const Syntax* node : nodes) statement(*node, out);
}

void Simplifier::quote(Span span, const Nodes& work, Nodes& out) {
    if (work.empty()) return;
    const Setting here(make.span, span);
    // Generated code has no lines of its own to quote.
    out.push_back(template_ == nullptr ? make.node(Op::Statement, work) : make.sequence(work));
}

Node* Simplifier::branch(const Syntax* block) {
    if (block == nullptr) return make.none();
    const Setting may_not_run(frame->open_branches, frame->open_branches + 1);
    Nodes body;
    statement(*block, body);
    return make.sequence(body);
}

void Simplifier::statement(const Syntax& node, Nodes& out) {
    const Setting here(make.span, node.head());
    if (node.is_async) refuse(node.head(), async_refusal);
    if (node.is_async && node.kind == Kind::Function) return;
    Nodes work;
    switch (node.kind) {
        case Kind::Block: return statements(node.children, out);
        case Kind::If: return if_statement(node, out);
        case Kind::While: work.push_back(while_statement(node)); break;
        case Kind::For: work.push_back(for_statement(node)); break;
        case Kind::Try: work.push_back(try_statement(node)); break;
        case Kind::With:
            work.push_back(
                with_statement(node.children.first(node.children.size() - 1), *node.children.back()));
            break;
        case Kind::Match: match_statement(*this, node, work); break;
        case Kind::Function: work.push_back(store(node.name, function_value(node, node[0]->children))); break;
        case Kind::Class: {
            const ClassValue made = class_value(*this, node);
            work.push_back(store(node.name, made.value, {.facts = made.facts}));
            break;
        }
        default: simple_statement(node, work);
    }
    quote(node.head(), work, out);
}

void Simplifier::simple_statement(const Syntax& node, Nodes& out) {
    switch (node.kind) {
        case Kind::Expression: {
            const Kind kind = node[0]->kind;
            if (kind == Kind::String || kind == Kind::Ellipsis) return;
            out.push_back(kind == Kind::YieldFrom ? yield_expression(*this, *node[0], false)
                                                  : expression(*node[0]));
            return;
        }
        case Kind::Assign: return assignment(node, out);
        case Kind::AugmentedAssign: return augmented_assignment(node, out);
        case Kind::AnnotatedAssign: return annotated_assignment(node, out);
        case Kind::Delete:
            for (const Syntax* target : node.children) remove(*target, out);
            return;
        case Kind::Break:
        case Kind::Continue:
        case Kind::Return: return out.push_back(jump(node));
        case Kind::Raise: {
            const size_t count =
                static_cast<size_t>(node[0] != nullptr) + static_cast<size_t>(node[1] != nullptr);
            return out.push_back(make.node(Op::Raise, expressions(node.children.first(count))));
        }
        case Kind::Assert: return out.push_back(assertion(node));
        case Kind::Global:
        case Kind::Nonlocal: return scope_declaration(node);
        case Kind::Import:
        case Kind::ImportFrom: return import_statement(*this, node, out);
        default: return;
    }
}

// The two tests that guard code which is never to run here, and so need not even be supported.
std::optional<bool> Simplifier::decided(const Syntax& condition) {
    if (library_path(condition) == "typing.TYPE_CHECKING") return false;
    if (condition.kind != Kind::Compare || condition.children.size() != 2) return std::nullopt;
    const Operator operation = condition[1]->operation;
    const Syntax* name = condition[0];
    const Syntax* text = (*condition[1])[0];
    if (name->kind == Kind::String) std::swap(name, text);
    if (name->kind != Kind::Name || name->name != "__name__" || text->kind != Kind::String ||
        look_up(name->name).binding != nullptr) {
        return std::nullopt;
    }
    if (operation == Operator::Equal) return text->name == unit.module.name;
    if (operation == Operator::NotEqual) return text->name != unit.module.name;
    return std::nullopt;
}

void Simplifier::if_statement(const Syntax& node, Nodes& out) {
    if (const std::optional<bool> holds = decided(*node[0])) {
        if (const Syntax* taken = node[*holds ? 1 : 2]) statement(*taken, out);
        return;
    }
    quote(node.head(), {make.node(Op::If, {expression(*node[0]), branch(node[1]), branch(node[2])})}, out);
}

Node* Simplifier::loop_body(const Syntax& block) {
    const Setting inside(frame->open_loops, frame->open_loops + 1);
    return branch(&block);
}

Node* Simplifier::while_statement(const Syntax& node) {
    return make.node(Op::While, {expression(*node[0]), loop_body(*node[1]), branch(node[2])});
}

Node* Simplifier::for_statement(const Syntax& node) {
    Node* iterable = expression(*node[1]);
    const Setting may_not_run(frame->open_branches, frame->open_branches + 1);
    Nodes body;
    Variable* variable = loop_variable(*node[0], body);
    body.push_back(loop_body(*node[2]));
    return make.on(Op::For, variable, {iterable, make.sequence(body), branch(node[3])});
}

Node* Simplifier::jump(const Syntax& node) {
    if (node.kind == Kind::Return) {
        if (frame->kind != Frame::Kind::Function) return refuse(node.span, "'return' outside function");
        return make.node(Op::Return, {expression_or_none(node[0])});
    }
    const bool is_break = node.kind == Kind::Break;
    if (frame->open_loops == 0) {
        return refuse(node.span, is_break ? "'break' outside loop" : "'continue' not properly in loop");
    }
    return make.node(is_break ? Op::Break : Op::Continue);
}

Node* Simplifier::assertion(const Syntax& node) {
    if (node[0]->kind == Kind::Tuple && !node[0]->children.empty()) {
        loader.diagnostics.warning(node[0]->span, "assertion is always true; remove the parentheses");
    }
    Node* condition = expression(*node[0]);
    Node* error = call_builtin("AssertionError", node[1] != nullptr ? Nodes{expression(*node[1])} : Nodes{});
    return make.node(Op::If, {make.negation(condition), make.node(Op::Raise, {error}), make.none()});
}

}  // namespace oop2wat::python::simplify
