// Finds a method for a type, and the signature of one use of a function.

#include <utility>

#include "dol/check/catalogue.hpp"

namespace oop2wat::dol {

// Where a type's methods are sought, in order.
std::vector<const Methods*> Catalogue::tables_of(Type type) {
    std::vector<const Methods*> tables;
    if (type->is(Sort::Gene)) {
        for (const Gene* gene = type->gene; gene != nullptr; gene = gene->parent_gene)
            tables.push_back(&gene->methods);
        return tables;
    }
    const auto add = [&](std::string_view topic, Symbol trait) {
        tables.push_back(&static_cast<Gene*>(modules_.library(topic).names.at(trait))->methods);
    };
    const bool is_whole = is_number(type) && !is_float(type);
    tables.push_back(&added_methods_[!type->is(Sort::Variable) ? type : is_whole ? types_.i64 : types_.f64]);
    if (type->is(Sort::String)) add("text", "Text");
    if (type->is(Sort::Char)) add("character", "Character");
    if (type->is(Sort::Bool)) add("ordering", "Truth");
    if (type == types_.u64) add("number", "Large");
    if (type->kind == ir::Kind::F32) add("real", "Single");
    if (is_number(type)) add("number", "Number");
    if (is_whole) add("number", "Whole");
    if (is_number(type) && !is_integer(type)) add("real", "Real");
    return tables;
}

std::optional<Callee> Catalogue::method(Type receiver, Symbol name) {
    receiver = resolved(receiver);
    for (const Methods* table : tables_of(receiver)) {
        Function* function = table->find(name);
        if (function == nullptr) continue;
        // A literal's method says whether the literal is whole.
        if (receiver->allows == Allows::Number && function->module->is_library()) {
            const std::vector<const Methods*> tables = tables_of(receiver);
            if (table != tables[1])
                narrow(receiver, table == tables.back() ? Allows::Float : Allows::Integer);
        }
        if (receiver->is(Sort::Variable) && !function->module->is_library()) types_.settle(receiver);
        return callee(*function, resolved(receiver));
    }
    return std::nullopt;
}

std::vector<Function*> Catalogue::methods_of(Type type) {
    const std::vector<const Methods*> tables = tables_of(resolved(type));
    std::vector<Function*> methods;
    std::unordered_map<Symbol, size_t> positions;
    for (auto table = tables.rbegin(); table != tables.rend(); ++table) {
        for (Function* function : (*table)->list) {
            const auto [position, is_new] = positions.emplace(function->name, methods.size());
            if (is_new) methods.emplace_back();
            methods[position->second] = function;
        }
    }
    return methods;
}

std::vector<std::string> Catalogue::method_names(Type type) {
    std::vector<std::string> names;
    for (const Function* function : methods_of(type)) names.push_back(function->name.str());
    return names;
}

// A gene without fields is only a namespace.
bool Catalogue::takes_receiver(const Callee& callee) {
    const Function& function = *callee.function;
    if (!function.is_method || function.is_static) return false;
    Type receiver = resolved(callee.receiver);
    return function.is_top_level || !is_aggregate(receiver) || !shape(receiver).fields.empty();
}

// A parameter whose type is a trait makes the function generic over it.
void Catalogue::prepare(Function& function) {
    if (std::exchange(function.is_prepared, true) || function.module->is_library()) return;
    for (const Syntax* parameter : function.parameters) {
        const Syntax* type = parameter->inside(Form::Annotation);
        if (type->is(Form::ReferenceType)) type = type->children[0];
        if (trait_named(*type, *function.module) != nullptr) function.generics.push_back({{}, type});
    }
}

Callee Catalogue::callee(Function& function, Type receiver) {
    prepare(function);
    Callee made{&function, receiver, receiver, {}};
    if (function.gene != nullptr) {
        made.owner = ancestor(receiver, function.gene);
        made.arguments = made.owner->arguments;
    }
    while (made.arguments.size() < function.generics.size()) made.arguments.push_back(types_.variable());
    if (function.owner != nullptr) {
        TypeScope scope = scope_of(made);
        scope.module = function.owner_module;
        made.owner = type_of(*function.owner, scope, diagnostics_);
        Type match = receiver != nullptr && made.owner->is(Sort::Gene) ? ancestor(receiver, made.owner->gene)
                                                                       : receiver;
        // If the receiver does not suit, passing it to the owner's type will say so.
        if (match == nullptr || !unify(match, made.owner)) made.receiver = made.owner;
    }

    // A bound that is a function type, as in `F: Fn(i64) -> i64`, is the argument itself.
    const auto apply = [&](const Syntax& parameter) {
        const Syntax* bound = parameter.is(Form::TypeParameter) ? parameter.inside(Form::Bound) : nullptr;
        if (bound == nullptr || !bound->is(Form::FunctionType)) return;
        const TypeScope scope = scope_of(made);
        if (Type argument = scope.generic(parameter.name().text))
            unify(argument, type_of(*bound, scope, diagnostics_));
    };
    for (const Generic& generic : function.generics) apply(*generic.syntax);
    for (const Syntax* clause : function.syntax->children) apply(*clause);
    return made;
}

TypeScope Catalogue::scope_of(const Callee& callee) {
    const Function& function = *callee.function;
    TypeScope scope{function.owner_module, callee.owner, {}};
    for (size_t i = 0; i < function.generics.size(); ++i)
        scope.generics.emplace_back(function.generics[i], callee.arguments[i]);
    for (const TraitArgument& argument : function.trait_arguments) {
        Type type = argument.type != nullptr ? type_of(*argument.type, scope, diagnostics_) : callee.owner;
        scope.generics.emplace_back(Generic{argument.name, nullptr}, type);
    }
    scope.module = function.module;
    return scope;
}

Signature Catalogue::signature(const Callee& callee) {
    const Function& function = *callee.function;
    const bool is_plain = function.generics.empty() && (!function.is_method || function.gene != nullptr);
    if (is_plain) {
        const auto known = plain_signatures_.find(&function);
        if (known != plain_signatures_.end()) return known->second;
    }
    const TypeScope scope = scope_of(callee);
    Signature made;
    for (const Syntax* parameter : function.parameters) {
        made.parameters.push_back(type_of(*parameter->inside(Form::Annotation), scope, diagnostics_));
    }
    const Syntax* result = function.syntax->inside(Form::Result);
    made.result = result != nullptr ? type_of(*result, scope, diagnostics_) : types_.unit;
    if (is_plain) plain_signatures_.emplace(&function, made);
    return made;
}

}  // namespace oop2wat::dol
