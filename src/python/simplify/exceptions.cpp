// `try` and `with`.
#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

Node* Simplifier::try_statement(const Syntax& node) {
    const size_t count = node.children.size();
    Node* guarded = branch(node[0]);
    const auto clauses = node.children.subspan(1, count - 3);
    if (!clauses.empty()) {
        Nodes operands{guarded, nullptr};
        for (const Syntax* clause : clauses) {
            if ((*clause)[0] == nullptr && clause != clauses.back()) {
                refuse(clause->head(), "default 'except:' must be last");
            }
            operands.push_back(handler(*clause));
        }
        operands[1] = branch(node[count - 2]);
        guarded = make.node(Op::Try, operands);
    }
    const Syntax* cleanup = node[count - 1];
    return cleanup != nullptr ? make.node(Op::Finally, {guarded, branch(cleanup)}) : guarded;
}

Node* Simplifier::handler(const Syntax& node) {
    const Setting here(make.span, node.head());
    const Setting may_not_run(frame->open_branches, frame->open_branches + 1);
    if (node.is_group)
        refuse(node.head(), "'except*' is not supported; raise and catch one exception at a time");
    if (node[0] == nullptr) return make.on(Op::Handler, nullptr, {branch(node[2])});
    Node* classes = expression(*node[0]);
    Binding* binding = node[1] != nullptr ? look_up_target(frame->mangled(node[1]->name)).binding : nullptr;
    if (binding == nullptr) return make.on(Op::Handler, nullptr, {branch(node[2]), classes});

    Variable* variable = bind(node[1]->name);
    ++variable->binding_count;
    binding->is_read_outside_handlers |=
        variable->is_set_from_outside || frame->kind == Frame::Kind::Class || binding->open_handlers > 0;
    const Setting inside(binding->open_handlers, binding->open_handlers + 1);
    Node* made = make.on(Op::Handler, variable, {branch(node[2]), classes});
    frame->handlers.emplace_back(made, binding);
    return made;
}

// The name after `except ... as` is unbound at the end of its clause. Most programs cannot tell.
void Simplifier::unbind_caught_exceptions() {
    for (const auto& [clause, binding] : frame->handlers) {
        if (!binding->is_read_outside_handlers) continue;
        const Setting here(make.span, clause->span);
        // The clause may have unbound it already, so it is bound again first, as in CPython.
        const Nodes cleanup{make.assign(clause->variable, make.none()),
                            make.on(Op::Delete, clause->variable)};
        clause->variable->is_deleted = true;
        clause->operands[0] = make.node(Op::Finally, {clause->operands[0], make.sequence(cleanup)});
    }
}

// manager = EXPRESSION; entered = _enter_context(manager); has_failed = False
// try:
//     try: TARGET = entered; BODY
//     except BaseException as error:
//         has_failed = True
//         if not _fail_context(manager, error): raise
// finally:
//     if not has_failed: _leave_context(manager)
Node* Simplifier::with_statement(std::span<Syntax* const> items, const Syntax& block) {
    if (items.empty()) return branch(&block);
    const auto deeper = nest(1, "context managers");
    if (is_too_deep()) return make.none();
    const Syntax& item = *items.front();
    Variable* manager = temporary("manager");
    Variable* has_failed = temporary("has_failed");
    Variable* error = temporary("error");
    error->binding_count = 1;

    Nodes work{make.assign(manager, expression(*item[0]))};
    Node* entered = call_builtin("_enter_context", {make.read(manager)});
    Nodes body;
    if (item[1] == nullptr) {
        work.push_back(entered);
    } else if (item[1]->kind == Kind::Name) {
        assign(*item[1], entered, work);
    } else {
        assign(*item[1], keep(entered, "entered", work), body);
    }
    work.push_back(make.assign(has_failed, make.boolean(false)));
    body.push_back(with_statement(items.subspan(1), block));

    const auto unless = [&](Node* condition, Node* action) {
        return make.node(Op::If, {make.negation(condition), action, make.none()});
    };
    Node* is_handled = call_builtin("_fail_context", {make.read(manager), make.read(error)});
    Node* on_error = make.sequence(
        {make.assign(has_failed, make.boolean(true)), unless(is_handled, make.node(Op::Raise))});
    Node* guarded =
        make.node(Op::Try, {make.sequence(body), make.none(), make.on(Op::Handler, error, {on_error})});
    Node* on_success = unless(make.read(has_failed), call_builtin("_leave_context", {make.read(manager)}));
    return make.then(work, make.node(Op::Finally, {guarded, on_success}));
}

}  // namespace oop2wat::python::simplify
