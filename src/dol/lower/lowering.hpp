// Gives each type, value and instance of a checked program its place in the IR module, when first asked.
//
//   gene, tuple         the address of its fields; inline when it is itself a field
//   enum                its tag; with payloads, the address of a tag and the variant's fields, which never
//   change Option<T>           null for None; else the T itself if that is an address and never null, or a
//   cell with it &T                  the gene's address, or that of a cell with the number function value the
//   address of a function's index, followed by the variables that it captured
//   (), where stored    an i32 that is 0
#pragma once

#include "dol/lower/sharing.hpp"
#include "ir/builder.hpp"

namespace oop2wat::dol {

class Lowering {
public:
    Lowering(Program& program, ir::Module& module) : program(program), module(module), sharing(program) {}

    Program& program;
    ir::Module& module;
    Sharing sharing;

    // lowering.cpp
    // The declarations of the root modules, with their exports.
    void add_roots();
    ir::FunctionId function_of(const Instance& instance);
    ir::GlobalId global_of(const Value& value);
    // The function to call before using a global whose first value has to be built.
    ir::FunctionId preparer_of(const Value& value);
    // The function that returns its argument, and stops the program if that is null.
    ir::FunctionId null_check();
    ir::Node* stop_at_null(ir::Builder& build, ir::Node* reference);
    // Lowers the bodies of all functions that have been asked for.
    void lower_bodies();

    // records.cpp
    ir::Type type_of(Type type);
    ir::Type result_of(Type type);
    ir::RecordId record_of(Type type);
    ir::RecordId variant_record(Type type, uint32_t variant);
    ir::RecordId cell_of(Type type);
    ir::RecordId closure_base();
    ir::RecordId add_closure_record(Symbol name, std::vector<ir::Field> captures);
    static bool is_bare_option(Type type);

    // constructors.cpp
    void add_exported_constructor(Type gene);
    // It takes an inline gene as an address, where the exported one takes its fields.
    ir::FunctionId add_constructor(Type gene);
    // The function that makes one variant of an enum with payloads.
    ir::FunctionId variant_maker(Type type, uint32_t variant);
    // An object that is in memory from the start, for values that are all alike.
    ir::StaticId add_static(Symbol name, ir::RecordId record);

private:
    void add_remarks();
    void add_methods(const Program::DeclaredGene& gene);
    ir::RecordId add_record(Symbol name, Symbol noun, Span span, bool is_library);
    void add_fields(ir::RecordId record, Type owner, const std::vector<Field>& fields);
    void add_variants(ir::RecordId record, Type type);
    void check_size(ir::RecordId record);
    ir::FunctionId add_constructor(Type gene, Symbol name, bool flattens);
    size_t count_flattened(Type type);

    std::unordered_map<const Instance*, ir::FunctionId> functions_;
    std::vector<const Instance*> unlowered_;
    std::unordered_map<const Value*, ir::GlobalId> globals_;
    std::unordered_map<const Value*, ir::FunctionId> preparers_;
    std::unordered_map<Type, ir::RecordId> records_;
    std::unordered_map<Type, ir::RecordId> cells_;
    std::unordered_map<Type, size_t> flattened_counts_;
    std::map<std::pair<Type, uint32_t>, ir::FunctionId> variant_makers_;
    std::vector<ir::RecordId> unmeasured_;
    ir::FunctionId null_check_ = ir::no_id;
    ir::FunctionId null_failure_ = ir::no_id;
    ir::RecordId closure_base_ = ir::no_id;
};

// The IR of a term that `fold` has given.
ir::Node* lower_literal(Lowering& lowering, ir::Builder& build, const Term& literal);

}  // namespace oop2wat::dol
