#pragma once

#include <initializer_list>
#include <vector>

#include "ir/module.hpp"

namespace oop2wat::ir {

using Nodes = std::vector<Node*>;

// Makes the nodes of one function, working out their types. Each takes the current `span`.
class Builder {
public:
    Builder(Module& module, Function& function) : Builder(module, function, module.arena) {}
    Builder(Module& module, Function& function, Arena& arena)
        : module_(module), function_(function), arena_(arena) {}

    Span span;

    Module& module() const { return module_; }
    Function& function() const { return function_; }

    LocalId add_local(Symbol name, Type type, Symbol source_type = {});
    LocalId add_temporary(Symbol name, Type type);
    LabelId add_label(Symbol name);

    Node* make(Op op, Type type, std::span<Node* const> operands, uint32_t id = no_id, uint32_t index = 0);
    Node* make(Op op, Type type, std::initializer_list<Node*> operands = {}, uint32_t id = no_id,
               uint32_t index = 0);
    Node* clone(const Node* node);

    Node* integer(Type type, int64_t value);
    Node* real(Type type, double value);
    Node* boolean(bool value) { return integer(Kind::Bool, value ? 1 : 0); }
    Node* string(Symbol text);
    Node* static_object(StaticId id);

    Node* get(LocalId local);
    Node* set(LocalId local, Node* value);
    Node* get_global(GlobalId global);
    Node* set_global(GlobalId global, Node* value);

    Node* allocate(RecordId record);
    Node* get_field(Node* object, RecordId record, uint32_t field);
    Node* set_field(Node* object, RecordId record, uint32_t field, Node* value);
    Node* field_address(Node* object, RecordId record, uint32_t field);

    Node* unary(Primitive primitive, Node* operand);
    Node* binary(Primitive primitive, Node* left, Node* right);
    // Leaves out a conversion that changes nothing or undoes the one beneath it.
    Node* convert(Node* value, Type type);

    Node* call(FunctionId function, const Nodes& arguments);
    Node* call_runtime(Symbol name, Type result, const Nodes& arguments);

    // The type of the last node; Never if any is.
    Node* sequence(const Nodes& nodes);
    // Void; Never if any node is.
    Node* statements(const Nodes& nodes);
    Node* statement(Span quoted, const Nodes& nodes);
    Node* when(Node* condition, Node* then);
    Node* choose(Node* condition, Node* then, Node* otherwise);
    Node* block(LabelId label, Type type, const Nodes& nodes);
    Node* loop(LabelId label, const Nodes& nodes);
    Node* branch(LabelId label, Node* value = nullptr);
    Node* leave(Node* value = nullptr);
    Node* fail(Symbol error, Node* message);

private:
    Module& module_;
    Function& function_;
    Arena& arena_;
};

}  // namespace oop2wat::ir
