#include "python/simplify/builder.hpp"

namespace oop2wat::python::simplify {

Node* Builder::node(Op op, const Nodes& operands) {
    Node* made = arena_.make<Node>();
    made->op = op;
    made->span = span;
    if (!operands.empty()) made->operands = arena_.copy<Node*>(operands);
    return made;
}

Node* Builder::named(Op op, Symbol name, const Nodes& operands) {
    Node* made = node(op, operands);
    made->name = name;
    return made;
}

Node* Builder::on(Op op, Variable* variable, const Nodes& operands) {
    Node* made = node(op, operands);
    made->variable = variable;
    return made;
}

Node* Builder::operation(Op op, Operator operation, const Nodes& operands) {
    Node* made = node(op, operands);
    made->operation = operation;
    return made;
}

Node* Builder::module(Op op, core::Module& module) {
    Node* made = node(op);
    made->module = &module;
    return made;
}

Node* Builder::number(Op op, double value) {
    Node* made = node(op);
    made->number = value;
    return made;
}

Node* Builder::assign(Variable* variable, Node* value) {
    ++variable->binding_count;
    return on(Op::Assign, variable, {value});
}

Node* Builder::call(Node* callee, Nodes arguments) {
    arguments.insert(arguments.begin(), callee);
    return node(Op::Call, arguments);
}

Node* Builder::call_method(Node* object, Symbol name, Nodes arguments) {
    return call(named(Op::GetAttribute, name, {object}), std::move(arguments));
}

Node* Builder::sequence(const Nodes& nodes) {
    if (nodes.empty()) return none();
    return nodes.size() == 1 ? nodes.front() : node(Op::Sequence, nodes);
}

Node* Builder::then(Nodes first, Node* value) {
    first.push_back(value);
    return sequence(first);
}

Node* Builder::chain(Op op, std::span<Node* const> operands) {
    constexpr size_t longest_plain_chain = 32;
    if (operands.size() == 1) return operands.front();
    // A sum leans left, as it is written. `and` and `or` lean right, so that no operand is tested twice.
    size_t split = op == Op::Binary ? operands.size() - 1 : 1;
    if (operands.size() > longest_plain_chain) split = operands.size() / 2;
    return operation(op, Operator::Add,
                     {chain(op, operands.first(split)), chain(op, operands.subspan(split))});
}

bool is_constant(const Node& node) {
    return node.op == Op::None || node.op == Op::Bool || node.op == Op::Int || node.op == Op::Float ||
           node.op == Op::Str;
}

}  // namespace oop2wat::python::simplify
