// What the root modules put into the output, and under which export names.

#include <algorithm>

#include "dol/bodies/program.hpp"

namespace oop2wat::dol {
namespace {

// A host calls these by name, so `--export pub` keeps them.
bool is_hook(Symbol name) {
    constexpr const char* hooks[] = {"main", "init_state", "step_state", "get_state", "mission_active"};
    return std::find(std::begin(hooks), std::end(hooks), name) != std::end(hooks);
}

bool has_conditions(const Gene* gene) {
    for (; gene != nullptr; gene = gene->parent_gene) {
        for (const Syntax* member : gene->syntax->children) {
            if (member->is(Form::Rule) || member->find(Form::Condition) != nullptr) return true;
        }
    }
    return false;
}

}  // namespace

void Program::add_roots() {
    catalogue.attach_methods();
    std::vector<Module*> roots;
    for (Module& module : modules.all()) {
        if (module.is_root) roots.push_back(&module);
    }
    for (Module* module : roots) {
        modules.report_broken_imports(*module);
        for (Declaration* declaration : module->declarations) add_root(*declaration);
    }
    add_foreign_methods();
    catalogue.check_impls();
    check_instances();
    add_result_printer();
    try_unused_generics();
    check_instances();
}

void Program::add_root(Declaration& declaration) {
    place = declaration.span;
    switch (declaration.what) {
        case Declares::Function: return add_root_function(static_cast<Function&>(declaration));
        case Declares::Gene: return add_root_gene(static_cast<Gene&>(declaration));
        case Declares::Constant:
        case Declares::Global:
            return check_value(*declared_values.emplace_back(static_cast<Value*>(&declaration)));
        case Declares::Alias:
            catalogue.type_named(declaration,
                                 TypeList(generics_of(*declaration.syntax).size(), types.unknown),
                                 declaration.span, diagnostics, Catalogue::Missing::Refuse);
            return;
        default: return;
    }
}

void Program::add_root_function(Function& function) {
    catalogue.prepare(function);
    if (!function.generics.empty()) return root_generics_.push_back(&function);
    Instance& instance = instance_of(catalogue.callee(function), function.span, nullptr);
    if (function.is_import() || !function.module->exports) return;
    if (!options.export_only_public || function.is_public || is_hook(instance.name))
        instance.exports = {instance.name};
    if (instance.name == "main") entry = &instance;
}

bool Program::exports_gene(const Gene& gene) const {
    return gene.module->exports && (gene.is_public || !options.export_only_public);
}

std::vector<Instance*> Program::methods_of(Type gene) {
    std::vector<Instance*> methods;
    for (Function* method : catalogue.methods_of(gene)) {
        const Callee callee = catalogue.callee(*method, gene);
        const auto is_unsettled = [](Type argument) { return !resolved(argument)->is_closed; };
        if (method->body == nullptr ||
            std::any_of(callee.arguments.begin(), callee.arguments.end(), is_unsettled))
            continue;
        methods.push_back(&instance_of(callee, method->span, nullptr));
    }
    return methods;
}

void Program::export_method(Instance& instance, const Gene& gene, Symbol name, bool is_public) {
    if (!exports_gene(gene) && !(is_public && gene.module->exports)) return;
    instance.exports = {instance.name, gene.module->prefix + gene.name.str() + "." + name.str()};
}

void Program::add_root_gene(Gene& gene) {
    Type type = types.gene(gene, TypeList(gene.generics.size(), types.unknown));
    const Shape& shape = catalogue.shape(type);
    catalogue.check_containment(type);
    for (Function* method : gene.methods.list) {
        catalogue.prepare(*method);
        if (!method->generics.empty() && !method->is_top_level) root_generics_.push_back(method);
    }
    if (!gene.generics.empty()) return;

    for (const Syntax* member : gene.syntax->children) {
        if (member->is(Form::Constant)) add_root(*gene.constants.at(member->name().text));
    }
    for (uint32_t field = 0; field < shape.fields.size(); ++field) {
        if (shape.fields[field].initial != nullptr && shape.fields[field].initial_owner == type)
            default_of(type, field);
    }
    declared_genes.push_back({type, methods_of(type)});
    for (Instance* method : declared_genes.back().methods) {
        const Function& function = *method->callee.function;
        if (method->callee.receiver == type && !function.is_top_level)
            export_method(*method, gene, function.name, function.is_public);
    }
    if (has_conditions(&gene)) {
        Instance& validator = validator_of(type);
        export_method(validator, gene, validator.name.substr(validator.name.rfind("__") + 2), false);
    }
}

// An impl in a root module for a type that is declared elsewhere.
void Program::add_foreign_methods() {
    for (Function* method : modules.impl_methods) {
        if (!method->module->is_root || (method->gene != nullptr && method->gene->module->is_root)) continue;
        catalogue.prepare(*method);
        root_generics_.push_back(method);
    }
}

void Program::try_unused_generics() {
    for (Function* function : root_generics_) {
        if (function->has_instance || function->body == nullptr) continue;
        Gene* gene = function->gene;
        Callee callee = catalogue.callee(
            *function,
            gene != nullptr ? types.gene(*gene, TypeList(gene->generics.size(), types.unknown)) : nullptr);
        for (Type argument : callee.arguments) unify(argument, types.unknown);
        Instance& trial = add_instance(Instance::Role::Function, function->name.str(), function->span);
        trial.callee = callee;
        trial.is_trial = true;
    }
}

void Program::add_result_printer() {
    if (!options.invoked) return;
    const auto is_invoked = [&](const Instance& instance) {
        return std::count(instance.exports.begin(), instance.exports.end(), Symbol(*options.invoked)) > 0;
    };
    const auto invoked = std::find_if(instances.begin(), instances.end(), is_invoked);
    Type result = invoked != instances.end() ? invoked->body.result : types.unit;
    for (const DeclaredGene& gene : declared_genes) {
        if (invoked == instances.end() && *options.invoked == "new_" + output_name(gene.type))
            result = gene.type;
    }
    if (result->is(Sort::Unit) || result->is(Sort::Never) || diagnostics.has_errors()) return;
    Callee printer = catalogue.callee(library_function("functions", "print_result"));
    printer.arguments = {result};
    result_printer = &instance_of(printer, place, nullptr);
}

}  // namespace oop2wat::dol
