#include "ir/builder.hpp"

#include <algorithm>

#include "ir/kinds.hpp"
#include "ir/walk.hpp"

namespace oop2wat::ir {
namespace {

// Whether going from `outer` to `middle` and back gives the same value.
bool round_trips(Kind outer, Kind middle) {
    if (holds_address(outer)) return holds_address(middle);
    if (outer == Kind::Bool) return middle == Kind::BoolInF64 || middle == Kind::WholeInF64;
    if (outer == Kind::BoolInF64) return middle == Kind::Bool;
    if (outer == Kind::I32 || outer == Kind::U32) return middle == Kind::WholeInF64;
    return outer == Kind::WholeInF64 && middle == Kind::I64;
}

Type unary_result(Primitive primitive, Type operand) {
    if (primitive == Primitive::IsZero) return Kind::Bool;
    if (primitive != Primitive::Reinterpret) return operand;
    switch (operand.kind) {
        case Kind::F64: return Kind::I64;
        case Kind::F32: return Kind::I32;
        case Kind::I32: return Kind::F32;
        default: return Kind::F64;
    }
}

}  // namespace

LocalId Builder::add_local(Symbol name, Type type, Symbol source_type) {
    function_.locals.push_back({name, type, source_type, false});
    return static_cast<LocalId>(function_.locals.size() - 1);
}

LocalId Builder::add_temporary(Symbol name, Type type) {
    const LocalId local = add_local(name, type);
    function_.locals.back().is_temporary = true;
    return local;
}

LabelId Builder::add_label(Symbol name) {
    function_.labels.push_back(name);
    return static_cast<LabelId>(function_.labels.size() - 1);
}

Node* Builder::make(Op op, Type type, std::span<Node* const> operands, uint32_t id, uint32_t index) {
    Node* node = arena_.make<Node>();
    node->op = op;
    node->type = type;
    node->id = id;
    node->index = index;
    node->span = span;
    if (!operands.empty()) node->operands = arena_.copy<Node*>(operands);
    return node;
}

Node* Builder::make(Op op, Type type, std::initializer_list<Node*> operands, uint32_t id, uint32_t index) {
    return make(op, type, std::span<Node* const>(operands.begin(), operands.size()), id, index);
}

Node* Builder::clone(const Node* node) {
    Node* copy = arena_.make(*node);
    copy->operands = arena_.copy<Node*>(node->operands);
    for (Node*& operand : copy->operands) operand = clone(operand);
    return copy;
}

Node* Builder::integer(Type type, int64_t value) {
    Node* node = make(Op::Integer, type);
    node->integer = value;
    return node;
}

Node* Builder::real(Type type, double value) {
    Node* node = make(Op::Real, type);
    node->real = value;
    return node;
}

Node* Builder::string(Symbol text) {
    Node* node = make(Op::String, string_type);
    node->text = text;
    return node;
}

Node* Builder::static_object(StaticId id) {
    return make(Op::Static, address_of(module_.statics[id].record), {}, id);
}

Node* Builder::get(LocalId local) { return make(Op::LocalGet, function_.locals[local].type, {}, local); }

Node* Builder::set(LocalId local, Node* value) { return make(Op::LocalSet, Kind::Void, {value}, local); }

Node* Builder::get_global(GlobalId global) {
    return make(Op::GlobalGet, module_.globals[global].type, {}, global);
}

Node* Builder::set_global(GlobalId global, Node* value) {
    return make(Op::GlobalSet, Kind::Void, {value}, global);
}

Node* Builder::allocate(RecordId record) { return make(Op::New, address_of(record), {}, record); }

Node* Builder::get_field(Node* object, RecordId record, uint32_t field) {
    return make(Op::FieldGet, module_.records[record].fields[field].type, {object}, record, field);
}

Node* Builder::set_field(Node* object, RecordId record, uint32_t field, Node* value) {
    return make(Op::FieldSet, Kind::Void, {object, value}, record, field);
}

Node* Builder::field_address(Node* object, RecordId record, uint32_t field) {
    const RecordId inner = module_.records[record].fields[field].type.record;
    return make(Op::FieldAddress, address_of(inner), {object}, record, field);
}

Node* Builder::unary(Primitive primitive, Node* operand) {
    Node* node = make(Op::Unary, unary_result(primitive, operand->type), {operand});
    node->primitive = primitive;
    return node;
}

Node* Builder::binary(Primitive primitive, Node* left, Node* right) {
    const bool compares = primitive >= Primitive::Equal && primitive <= Primitive::GreaterOrEqual;
    Node* node = make(Op::Binary, compares ? Type(Kind::Bool) : left->type, {left, right});
    node->primitive = primitive;
    return node;
}

Node* Builder::convert(Node* value, Type type) {
    if (value->type.kind == type.kind || is_never(value)) return value;
    if (value->op == Op::Convert && value->operands[0]->type.kind == type.kind &&
        round_trips(type.kind, value->type.kind)) {
        return value->operands[0];
    }
    return make(Op::Convert, type, {value});
}

Node* Builder::call(FunctionId function, const Nodes& arguments) {
    return make(Op::Call, module_.functions[function].result, arguments, function);
}

Node* Builder::call_runtime(Symbol name, Type result, const Nodes& arguments) {
    Node* node = make(Op::CallRuntime, result, arguments);
    node->text = name;
    return node;
}

Node* Builder::sequence(const Nodes& nodes) {
    if (nodes.size() == 1) return nodes[0];
    Node* node = statements(nodes);
    if (!nodes.empty() && !is_never(node)) node->type = nodes.back()->type;
    return node;
}

Node* Builder::statements(const Nodes& nodes) {
    return make(Op::Sequence, std::any_of(nodes.begin(), nodes.end(), is_never) ? Kind::Never : Kind::Void,
                nodes);
}

Node* Builder::statement(Span quoted, const Nodes& nodes) {
    Node* node = statements(nodes);
    node->op = Op::Statement;
    node->span = quoted;
    return node;
}

Node* Builder::when(Node* condition, Node* then) { return make(Op::If, Kind::Void, {condition, then}); }

Node* Builder::choose(Node* condition, Node* then, Node* otherwise) {
    return make(Op::If, is_never(then) ? otherwise->type : then->type, {condition, then, otherwise});
}

Node* Builder::block(LabelId label, Type type, const Nodes& nodes) {
    return make(Op::Block, type, nodes, label);
}

Node* Builder::loop(LabelId label, const Nodes& nodes) {
    Node* node = statements(nodes);
    node->op = Op::Loop;
    node->id = label;
    return node;
}

Node* Builder::branch(LabelId label, Node* value) {
    if (value == nullptr) return make(Op::Branch, Kind::Never, {}, label);
    return make(Op::Branch, Kind::Never, {value}, label);
}

Node* Builder::leave(Node* value) {
    if (value == nullptr) return make(Op::Return, Kind::Never);
    return make(Op::Return, Kind::Never, {value});
}

Node* Builder::fail(Symbol error, Node* message) {
    return make(Op::Fail, Kind::Never, {string(error), message});
}

}  // namespace oop2wat::ir
