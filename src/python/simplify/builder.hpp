#pragma once

#include <utility>
#include <vector>

#include "python/core.hpp"
#include "support/arena.hpp"

namespace oop2wat::python::simplify {

using core::Node;
using core::Op;
using core::Variable;

// Write operands that have effects on the simplifier inside braces: only there does C++ fix their order.
using Nodes = std::vector<Node*>;

// Makes core nodes, each at the place that `span` names at the time.
class Builder {
public:
    explicit Builder(Arena& arena) : arena_(arena) {}

    Node* node(Op op, const Nodes& operands = {});
    Node* named(Op op, Symbol name, const Nodes& operands = {});
    Node* on(Op op, Variable* variable, const Nodes& operands = {});
    Node* operation(Op op, Operator operation, const Nodes& operands);
    Node* module(Op op, core::Module& module);

    Node* none() { return node(Op::None); }
    Node* number(Op op, double value);
    Node* boolean(bool value) { return number(Op::Bool, value ? 1 : 0); }
    Node* integer(size_t value) { return number(Op::Int, static_cast<double>(value)); }
    Node* text(Symbol value) { return named(Op::Str, value); }
    Node* read(Variable* variable) { return on(Op::Name, variable); }
    Node* assign(Variable* variable, Node* value);
    Node* negation(Node* operand) { return node(Op::Not, {operand}); }
    Node* call(Node* callee, Nodes arguments);
    Node* call_method(Node* object, Symbol name, Nodes arguments);

    // None when there are no nodes, and the node itself when there is one.
    Node* sequence(const Nodes& nodes);
    Node* then(Nodes first, Node* value);

    // And, Or, or Binary for a sum of strings, over one or more operands. A long one is a balanced tree.
    Node* chain(Op op, std::span<Node* const> operands);

    // Another node like one that has no operands.
    Node* again(const Node* leaf) { return arena_.make(*leaf); }

    Span span;

private:
    Arena& arena_;
};

bool is_constant(const Node& node);

// Sets a variable until the end of the block.
template <typename T>
class Setting {
public:
    Setting(T& place, std::type_identity_t<T> value) : place_(place), before_(std::exchange(place, value)) {}
    Setting(const Setting&) = delete;
    Setting& operator=(const Setting&) = delete;
    ~Setting() { place_ = before_; }

private:
    T& place_;
    T before_;
};

}  // namespace oop2wat::python::simplify
