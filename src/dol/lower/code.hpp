// Turns the terms of one function or closure into IR. Terms are lowered in the order they run, since what is
// known not to be null is gathered on the way.
#pragma once

#include "dol/lower/lowering.hpp"
#include "ir/kinds.hpp"

namespace oop2wat::dol {

// Gives the function the parameters and the result of a body.
void declare_signature(Lowering& lowering, ir::Function& function, const Body& body);

class CodeLowering {
public:
    CodeLowering(Lowering& lowering, ir::Function& function, const Body& body)
        : lowering_(lowering), sharing_(lowering.sharing), build_(lowering.module, function), body_(body) {}

    // `declaration` is null for code that stands outside any function.
    void lower_function(const Function* declaration);

private:
    using Node = ir::Node;
    using Nodes = ir::Nodes;

    // What becomes of a term's value. The last two differ from Read only for genes and tuples.
    enum class Want : uint8_t {
        Nothing,
        Read,    // it may be the storage of something else
        Own,     // storage that nothing else has
        Result,  // the same, but a variable may give up its own since the function is ending
    };

    // code.cpp
    Node* lower(const Term& term, Want want);
    Node* lower_plainly(const Term& term, Want want);
    Node* value(const Term& term, Want want = Want::Read);
    void lower_body(Nodes steps, bool owns_arguments);
    ir::LocalId local_of(const Variable& variable);
    ir::LocalId temporary(Symbol name, Node* value, Nodes& steps);
    Node* read(const Variable& variable);
    Node* let(const Variable& variable, const Term& initial);
    Node* assign(const Term& place, const Term& given);
    Node* read_value(const Term& term);

    // objects.cpp
    bool is_fresh(const Term& term) const;
    Node* copy(Node* source, Type type);
    Node* copy_into(Node* place, Node* source, Type type);
    Node* field(Node* object, ir::RecordId record, uint32_t index);
    Node* make_record(const Term& term);
    void fill(const Node* object, ir::RecordId record, uint32_t first, const Term& literal, Nodes& steps);
    Node* make_variant(const Term& term);
    Node* make_cell(Type type, Node* content);
    Node* tag(const Term& subject);
    Node* is_variant(const Term& term);
    Node* payload(const Term& term);
    Node* borrow(const Term& target);
    Node* not_null(const Term& reference);
    void learn(const Term& condition, bool holds);
    void forget_after(size_t count);

    // calls.cpp
    Nodes arguments(std::span<Term* const> terms, const Instance* callee);
    Node* call(const Term& term);
    Node* call_primitive(const Instance& primitive, Nodes arguments);
    Node* call_value(const Term& term);
    Node* operate(const Term& term);
    Node* make_closure(const Term& term);
    void lower_closure(ir::RecordId record);

    // control.cpp
    Node* lower_block(const Term& term, Want want);
    Node* lower_if(const Term& term, Want want);
    Node* lower_logic(const Term& term);
    Node* lower_loop(const Term& term);
    Node* lower_return(const Term& term);

    struct OpenLoop {
        ir::LabelId done;
        ir::LabelId next;
    };

    Lowering& lowering_;
    Sharing& sharing_;
    ir::Builder build_;
    const Body& body_;
    Want result_want_ = Want::Result;

    std::unordered_map<const Variable*, ir::LocalId> locals_;
    std::unordered_set<const Variable*> owners_;  // of storage that nothing else has
    std::unordered_set<const Variable*> not_null_;
    std::vector<const Variable*> not_null_order_;
    std::vector<OpenLoop> loops_;
};

// A variable that a reference or a closure can change lives on the heap. A gene is there already.
inline bool lives_in_cell(const Variable& variable) {
    return !is_aggregate(variable.type) &&
           (variable.is_borrowed || (variable.is_captured && variable.is_assigned));
}

}  // namespace oop2wat::dol
