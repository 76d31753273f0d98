// What the program's DOL declares, as inference sees it. A gene is a class whose instances are of Sort::Gene,
// and a function, method or constructor is a value of Sort::Foreign.
#pragma once

#include <variant>

#include "dol/interface.hpp"
#include "python/lower/world.hpp"

namespace oop2wat::python {

struct Natives {
    // Compiles the DOL into the world's module. There is nothing to find after an error.
    Natives(World& world, Diagnostics& diagnostics);

    struct Callable {
        dol::SharedFunction function;
        const dol::SharedGene* gene = nullptr;  // of a method or a constructor
        bool is_constructor = false;            // as `__new__`, it is given the class first
    };

    // A name is a constant, a function or class, or something that has no form in the dialect.
    using Meaning = std::variant<std::monostate, const dol::SharedConstant*, Kind*>;

    const Callable& callable(const Kind& foreign) const { return callables_[foreign.native]; }
    const dol::SharedGene& gene(const Kind& instances) const { return interface_.genes[instances.native]; }
    Class& class_of(ir::RecordId gene) const { return *classes_.at(gene); }
    // Null for a variable of the dialect's own.
    const Meaning* meaning(const core::Variable& variable) const;
    // Null if the module has no such export of DOL's.
    const dol::SharedFunction* exported_as(Symbol name) const;

private:
    Kind* add_callable(Symbol name, Callable callable);
    void add_member(core::Class& definition, Symbol name, Callable callable);
    Class& add_gene(ir::RecordId record);
    void add_names(const core::Module& module, const dol::UnitNames& names);

    World& world_;
    dol::Interface interface_;
    std::deque<Callable> callables_;
    std::deque<core::Class> definitions_;
    std::unordered_map<ir::RecordId, Class*> classes_;
    std::unordered_map<ir::FunctionId, Kind*> functions_;
    std::unordered_map<const core::Variable*, Meaning> meanings_;
};

}  // namespace oop2wat::python
