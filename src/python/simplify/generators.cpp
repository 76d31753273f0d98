#include "python/simplify/generators.hpp"

namespace oop2wat::python::simplify {
namespace {

// delegate = _Delegation(iterable)
// while delegate.advance():
//     try: delegate.send((yield delegate.current))
//     except BaseException as thrown: delegate.throw(thrown)
// delegate.result()
Node* full_delegation(Simplifier& simplifier, Node* iterable) {
    Builder& make = simplifier.make;
    Variable* delegate = simplifier.temporary("delegate");
    Variable* thrown = simplifier.temporary("thrown");
    thrown->binding_count = 1;
    const auto ask = [&](Symbol method, Nodes arguments) {
        return make.call_method(make.read(delegate), method, std::move(arguments));
    };
    Node* pass_item = ask("send", {make.node(Op::Yield, {ask("current", {})})});
    Node* pass_exception = make.on(Op::Handler, thrown, {ask("throw", {make.read(thrown)})});
    Node* step = make.node(Op::Try, {pass_item, make.none(), pass_exception});
    return make.sequence({make.assign(delegate, simplifier.call_builtin("_Delegation", {iterable})),
                          make.node(Op::While, {ask("advance", {}), step, make.none()}), ask("result", {})});
}

}  // namespace

Node* yield_expression(Simplifier& simplifier, const Syntax& node, bool is_value_used) {
    Builder& make = simplifier.make;
    const Frame& frame = *simplifier.frame;
    if (frame.is_comprehension) return simplifier.refuse(node.span, "'yield' inside a comprehension");
    if (frame.kind != Frame::Kind::Function) return simplifier.refuse(node.span, "'yield' outside function");
    Node* value = simplifier.expression_or_none(node[0]);
    if (node.kind == Kind::Yield) return make.node(Op::Yield, {value});
    if (is_value_used) return full_delegation(simplifier, value);

    Variable* item = simplifier.temporary("item");
    item->binding_count = 1;
    Node* loop = make.on(Op::For, item, {value, make.node(Op::Yield, {make.read(item)}), make.none()});
    simplifier.loader.plain_delegations.emplace_back(loop, frame.host);
    return loop;
}

void complete_delegations(Loader& loader) {
    for (const auto& [loop, host] : loader.plain_delegations) {
        Simplifier simplifier(loader, *loader.unit_of.at(host->module));
        Frame function;
        function.host = host;
        simplifier.frame = &function;
        simplifier.make.span = loop->span;
        *loop = *full_delegation(simplifier, loop->operands[0]);
    }
}

}  // namespace oop2wat::python::simplify
