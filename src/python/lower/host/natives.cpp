#include "python/lower/host/natives.hpp"

#include <algorithm>

namespace oop2wat::python {
namespace {

dol::SharedFunction constructor_of(const dol::SharedGene& gene) {
    const dol::Crossing made{dol::Crossing::Form::Gene, ir::address_of(gene.record), gene.name};
    return {gene.name, gene.span, true, gene.constructor, false, gene.fields, made};
}

core::Module* module_of_file(World& world, FileId file) {
    const std::vector<core::Module*>& modules = world.program.modules();
    const auto found =
        std::find_if(modules.begin(), modules.end(), [&](auto* one) { return one->file == file; });
    return found == modules.end() ? modules.front() : *found;
}

}  // namespace

Natives::Natives(World& world, Diagnostics& diagnostics) : world_(world) {
    std::vector<const core::Module*> modules;
    std::vector<dol::Unit> units;
    for (const core::Module* module : world.program.modules()) {
        if (module->native_parts.empty()) continue;
        const SourceFile& file = world.sources.file(module->file);
        modules.push_back(module);
        units.push_back({&file, file.language == Language::Dol ? std::vector<Span>() : module->native_parts});
    }
    if (units.empty()) return;
    interface_ = dol::compile_units(units, world.sources, world.options, diagnostics, world.module);
    for (const dol::SharedGene& gene : interface_.genes) add_gene(gene.record);
    for (size_t index = 0; index < interface_.units.size(); ++index)
        add_names(*modules[index], interface_.units[index]);
}

Kind* Natives::add_callable(Symbol name, Callable callable) {
    Kind* kind = world_.types.new_kind(Sort::Foreign, name);
    kind->is_singleton = true;
    kind->native = static_cast<uint32_t>(callables_.size());
    callables_.push_back(std::move(callable));
    return kind;
}

// Static, since it is `get_native_attribute` that binds a method to its gene.
void Natives::add_member(core::Class& definition, Symbol name, Callable callable) {
    core::Variable& variable = definition.scope.variables.emplace_back();
    variable.name = name;
    variable.scope = &definition.scope;
    definition.members.push_back({&variable, core::Member::Kind::Static});
    meanings_[&variable] = add_callable(name, std::move(callable));
}

Class& Natives::add_gene(ir::RecordId record) {
    if (classes_.contains(record)) return class_of(record);
    const auto gene = std::find_if(interface_.genes.begin(), interface_.genes.end(),
                                   [&](auto& one) { return one.record == record; });
    Class* base = gene->parent != ir::no_id ? &add_gene(gene->parent) : world_.classes.builtin("_Gene");

    core::Class& definition = definitions_.emplace_back();
    definition.name = definition.qualified_name = gene->name;
    definition.span = gene->span;
    core::Module* module = module_of_file(world_, gene->span.file);
    definition.scope = {core::Scope::Kind::Class, &module->scope, module, &definition, nullptr, {}};
    add_member(definition, "__new__", {constructor_of(*gene), &*gene, true});
    for (const dol::SharedFunction& method : gene->methods)
        add_member(definition, method.name, {method, &*gene});

    core::Node empty_body;
    std::array operands{&empty_body};
    core::Node statement;
    statement.definition = &definition;
    statement.operands = operands;
    Class& cls = *world_.classes.define(statement, {base}, nullptr);
    cls.instances->sort = Sort::Gene;
    cls.instances->native = static_cast<uint32_t>(gene - interface_.genes.begin());
    world_.types.give_address(cls.instances);
    return *(classes_[record] = &cls);
}

void Natives::add_names(const core::Module& module, const dol::UnitNames& names) {
    std::unordered_map<Symbol, Meaning> by_name;
    for (const dol::SharedConstant& constant : names.constants) by_name[constant.name] = &constant;
    for (const dol::SharedGeneName& gene : names.genes) by_name[gene.name] = class_of(gene.record).value;
    for (const dol::SharedFunction& function : names.functions) {
        Kind*& kind = functions_[function.id];
        if (kind == nullptr || function.id == ir::no_id) kind = add_callable(function.name, {function});
        by_name[function.name] = kind;
    }
    for (const core::Variable* variable : module.native_names) meanings_[variable] = by_name[variable->name];
}

const Natives::Meaning* Natives::meaning(const core::Variable& variable) const {
    const auto found = meanings_.find(&variable);
    return found == meanings_.end() ? nullptr : &found->second;
}

const dol::SharedFunction* Natives::exported_as(Symbol name) const {
    for (const Callable& one : callables_) {
        if (one.function.id == ir::no_id) continue;
        const std::vector<Symbol>& exports = world_.module.functions[one.function.id].exports;
        if (std::find(exports.begin(), exports.end(), name) != exports.end()) return &one.function;
    }
    return nullptr;
}

}  // namespace oop2wat::python
