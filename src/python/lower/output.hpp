// The IR's names for what inference found: functions, records, class ids, globals and statics, each made
// when the code first needs it.
#pragma once

#include <map>

#include "python/infer/unset_globals.hpp"
#include "python/lower/world.hpp"
#include "source/diagnostics.hpp"

namespace oop2wat::python {

// The cheapest way to hold any value of a type in an f64.
ir::Kind representation(Type type);

// A type in Python's words. With more classes than `most_named` it is "object", or "any" if it is tagged.
std::string describe(Type type, size_t most_named = 4);

class Output {
public:
    explicit Output(World& world);

    GlobalUses global_uses;
    Diagnostics diagnostics;

    ir::Type storage(Type type);
    // In full, if a host of ours will check its values against the text.
    std::string describe_for_host(Type type) const;
    ir::Type result_of(const Instance& instance);
    // Whether the argument is passed at all: the library leaves out those that can have only one value.
    bool passes(const Instance& instance, size_t parameter);

    // Declares the function. Its body is written when `next_unwritten` gives it.
    ir::FunctionId function(Instance& instance);
    std::optional<ir::FunctionId> declared(const Instance& instance) const;
    Instance* next_unwritten();
    ir::FunctionId import(const core::Function& function, FunctionRef<void(ir::Function&)> describe);

    ir::RecordId record(Shape* shape);
    ir::RecordId tuple_record(size_t length);
    uint32_t field_index(ir::RecordId record, Symbol name) const;
    uint32_t class_id(const Kind* kind);
    uint32_t slot(Symbol method) const;
    void require_header(const Kind* kind) { with_header_.insert(kind); }

    ir::StaticId singleton(Kind* kind);
    ir::StaticId empty_tuple();
    ir::GlobalId global(const core::Variable& variable);
    // A Bool that starts false.
    ir::GlobalId flag(const void* subject, Symbol name);

    // Settles the headers, which any function may have asked for.
    void finish();

private:
    void number_classes();
    ir::RecordId new_record(const Kind* kind);
    void complete(ir::RecordId id, Shape* shape);

    World& world_;
    ir::Module& module_;
    FlatMap<const void*, ir::FunctionId> functions_;
    std::deque<Instance*> unwritten_;
    FlatMap<const Shape*, ir::RecordId> records_;
    std::deque<std::pair<ir::RecordId, Shape*>> untyped_;
    ByKey<ir::RecordId> library_records_;
    std::map<size_t, ir::RecordId> tuple_records_;
    std::vector<std::pair<ir::RecordId, const Kind*>> kinds_of_records_;
    FlatSet<const Kind*> with_header_;
    FlatSet<const Kind*> with_id_in_code_;
    FlatMap<const Kind*, uint32_t> class_ids_;
    uint32_t next_class_id_ = ir::class_id::first_free;
    FlatMap<Symbol, uint32_t> slots_;
    FlatMap<const Kind*, ir::StaticId> statics_;
    FlatMap<const void*, ir::GlobalId> globals_;
    FlatMap<const void*, ir::GlobalId> flags_;
};

}  // namespace oop2wat::python
