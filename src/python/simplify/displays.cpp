#include "python/simplify/displays.hpp"

#include <algorithm>
#include <functional>

#include "python/simplify/advice.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

// A list, set or dict in a temporary, which is filled one item at a time.
class Collector {
public:
    Collector(Simplifier& simplifier, Kind kind, const Nodes& first_items = {})
        : simplifier_(simplifier), make_(simplifier.make), kind_(kind) {
        variable_ = simplifier.temporary(kind == Kind::Dict ? "entries" : "items");
        start_ = make_.assign(
            variable_, kind == Kind::List ? make_.node(Op::List, first_items)
                                          : simplifier.call_builtin(kind == Kind::Set ? "set" : "dict", {}));
    }

    Node* add(const Syntax& item) {
        const Setting here(make_.span, item.span);
        Node* container = make_.read(variable_);
        if (item.kind == Kind::Pair) {
            return make_.node(
                Op::SetItem, {container, simplifier_.expression(*item[0]), simplifier_.expression(*item[1])});
        }
        if (item.kind == Kind::DoubleStar) {
            return simplifier_.call_builtin("_merge_mapping", {container, simplifier_.expression(*item[0])});
        }
        if (item.kind == Kind::Star) {
            return make_.call_method(container, kind_ == Kind::List ? "extend" : "update",
                                     {simplifier_.expression(*item[0])});
        }
        return make_.call_method(container, kind_ == Kind::List ? "append" : "add",
                                 {simplifier_.expression(item)});
    }

    Node* finish(Nodes work) {
        work.insert(work.begin(), start_);
        return make_.then(std::move(work), make_.read(variable_));
    }

private:
    Simplifier& simplifier_;
    Builder& make_;
    Kind kind_;
    Variable* variable_ = nullptr;
    Node* start_ = nullptr;
};

bool is_number_literal(const Syntax* item) {
    if (item->kind == Kind::Unary && item->operation == Operator::Negate) item = (*item)[0];
    return item->kind == Kind::Int || item->kind == Kind::Float;
}

void declare_loop_variables(const Syntax& node, Frame& frame) {
    std::vector<const Syntax*> names;
    for (const Syntax* clause : node.children.subspan(1)) {
        if (clause->kind == Kind::ForClause) collect_target_names(*(*clause)[0], names);
    }
    for (const Syntax* name : names) frame.declare(frame.mangled(name->name), name->span);
    frame.is_comprehension = true;
}

// The nested loops and tests of a comprehension. The first iterable has been simplified outside it.
Node* clause_loops(Simplifier& simplifier, std::span<Syntax* const> clauses, Node* first_iterable,
                   const std::function<Node*()>& innermost) {
    Builder& make = simplifier.make;
    if (clauses.empty()) return innermost();
    const auto deeper = simplifier.nest(1, "clauses");
    if (simplifier.is_too_deep()) return make.none();
    const Syntax& clause = *clauses.front();
    const auto rest = [&] { return clause_loops(simplifier, clauses.subspan(1), nullptr, innermost); };
    if (clause.kind == Kind::IfClause) {
        return make.node(Op::If, {simplifier.expression(*clause[0]), rest(), make.none()});
    }
    if (clause.is_async) return simplifier.refuse(clause.span, async_refusal);
    Node* iterable = first_iterable != nullptr ? first_iterable : simplifier.expression(*clause[1]);
    Nodes body;
    Variable* variable = simplifier.loop_variable(*clause[0], body);
    body.push_back(rest());
    return make.on(Op::For, variable, {iterable, make.sequence(body), make.none()});
}

// Each run of a comprehension has its own variables, which only a closure over one can tell.
Nodes refresh_captured(Builder& make, const Frame& frame) {
    std::vector<Variable*> captured;
    for (const auto& entry : frame.names) {
        Variable* variable = entry.second.variable;
        if (variable != nullptr && variable->is_shared) captured.push_back(variable);
    }
    std::sort(captured.begin(), captured.end(), [](auto* a, auto* b) { return a->index < b->index; });
    Nodes work;
    for (Variable* variable : captured) work.push_back(make.on(Op::Fresh, variable));
    return work;
}

}  // namespace

Node* display(Simplifier& simplifier, const Syntax& node) {
    const bool is_sequence = node.kind == Kind::Tuple || node.kind == Kind::List;
    // CPython makes a longer set of constants from a frozenset, and that shows in the order of its items.
    const bool is_constant_set = node.kind == Kind::Set && node.children.size() > 2 &&
                                 std::all_of(node.children.begin(), node.children.end(), is_number_literal);
    Nodes leading;
    for (const Syntax* item : node.children) {
        if ((!is_sequence && !is_constant_set) || item->kind == Kind::Star) break;
        leading.push_back(simplifier.expression(*item));
    }
    if (leading.size() == node.children.size()) {
        if (node.kind == Kind::Dict) return simplifier.call_builtin("dict", {});
        Node* items = simplifier.make.node(node.kind == Kind::List ? Op::List : Op::Tuple, leading);
        return is_constant_set ? simplifier.call_builtin("_constant_set", {items}) : items;
    }
    Collector collector(simplifier, is_sequence ? Kind::List : node.kind, leading);
    Nodes work;
    for (const Syntax* item : node.children.subspan(leading.size())) work.push_back(collector.add(*item));
    Node* container = collector.finish(work);
    return node.kind == Kind::Tuple ? simplifier.call_builtin("tuple", {container}) : container;
}

// `[f(x) for x in xs if x]` is `items = []`, then `for x in xs: if x: items.append(f(x))`.
Node* comprehension(Simplifier& simplifier, const Syntax& node) {
    Node* iterable = simplifier.expression(*(*node[1])[1]);
    Kind kind = node.kind == Kind::ListFor ? Kind::List : Kind::Set;
    if (node.kind == Kind::DictFor) kind = Kind::Dict;
    Collector collector(simplifier, kind);

    Frame inner = simplifier.inner_frame(Frame::Kind::Comprehension);
    const char* scope_name = kind == Kind::List ? "<listcomp>." : "<setcomp>.";
    inner.qualifier += kind == Kind::Dict ? "<dictcomp>." : scope_name;
    declare_loop_variables(node, inner);
    const Setting inside(simplifier.frame, &inner);
    Node* loops =
        clause_loops(simplifier, node.children.subspan(1), iterable, [&] { return collector.add(*node[0]); });
    Nodes work = refresh_captured(simplifier.make, inner);
    work.push_back(loops);
    return collector.finish(work);
}

// A generator function of one parameter, called at once with the first iterable.
Node* generator_expression(Simplifier& simplifier, const Syntax& node) {
    Builder& make = simplifier.make;
    Node* iterable = simplifier.call_builtin("_start_iteration", {simplifier.expression(*(*node[1])[1])});
    Frame inner = simplifier.inner_frame(Frame::Kind::Function);
    core::Function& function = simplifier.open_function(inner, "<genexpr>");
    function.is_generator = true;
    Variable* source = add_variable(function.scope, "iterable", node.span);
    source->binding_count = 1;
    function.parameters.emplace_back().variable = source;
    declare_loop_variables(node, inner);

    const Setting inside(simplifier.frame, &inner);
    Nodes body;
    Node* loops = clause_loops(simplifier, node.children.subspan(1), make.read(source),
                               [&] { return make.node(Op::Yield, {simplifier.expression(*node[0])}); });
    simplifier.quote(node.span, {loops}, body);
    function.body = make.sequence(body);
    Node* value = make.node(Op::Function);
    value->function = &function;
    return make.call(value, {iterable});
}

}  // namespace oop2wat::python::simplify
