#include "dol/bodies/program.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "dol/bodies/checker.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {
namespace {

// One function may have only so many instances for types that nest more deeply than usual.
constexpr uint32_t usual_depth = 4;

bool needs_memory(Type type) { return !is_scalar(type) && !type->is(Sort::Unit) && !type->is(Sort::Never); }

bool reaches_receiver(const Instance& method, std::unordered_set<const Instance*>& seen) {
    if (!seen.insert(&method).second) return false;
    if (method.uses_receiver) return true;
    for (const Instance* sibling : method.shares_receiver_with) {
        if (reaches_receiver(*sibling, seen)) return true;
    }
    return false;
}

}  // namespace

void Program::report_endless_generics() {
    diagnostics.error(
        place,
        fmt::format("this leads to ever larger types or ever more generic instances; the limit is {} levels, "
                    "or {} instances of one function",
                    limits::generic_depth, limits::deep_instances));
}

Function& Program::library_function(std::string_view topic, Symbol name) {
    return static_cast<Function&>(*modules.library(topic).names.at(name));
}

std::string Program::output_name(Type type) const {
    return (type->is(Sort::Gene) ? type->gene->module->prefix : "") + name_of(type);
}

Instance& Program::add_instance(Instance::Role role, std::string name, Span span) {
    Instance& instance = instances.emplace_back();
    instance.role = role;
    instance.name = std::move(name);
    instance.span = instance.origin = span;
    instance.is_library = !sources.is_users(span);
    return instance;
}

// `area`, `swap<i64, bool>`, `Stack<f64>__push`, or `Cat__Animal.speak` for what `super.speak()` calls.
std::string Program::name_of_instance(const Callee& callee) {
    const Function& function = *callee.function;
    std::string name = function.module->prefix + function.name.str();
    size_t named = 0;
    if (function.is_method && !function.is_top_level) {
        const bool is_hidden = callee.receiver != callee.owner &&
                               catalogue.method(callee.receiver, function.name)->function != &function;
        name = fmt::format("{}__{}{}", output_name(callee.receiver),
                           is_hidden ? name_of(callee.owner) + "." : "", function.name.str());
        named = std::min(callee.owner->arguments.size(), callee.arguments.size());
    }
    std::vector<std::string> arguments;
    for (Type argument : std::span(callee.arguments).subspan(named)) arguments.push_back(name_of(argument));
    return arguments.empty() ? name : fmt::format("{}<{}>", name, fmt::join(arguments, ", "));
}

Instance& Program::instance_of(Callee callee, Span span, const Instance* asker) {
    Function& function = *callee.function;
    for (Type& argument : callee.arguments) argument = types.settle(argument);
    if (callee.owner != nullptr) {
        callee.owner = types.settle(callee.owner);
        callee.receiver = catalogue.compiled_for(function, callee.owner, types.settle(callee.receiver));
    }
    Instance*& known = by_use_[{&function, callee.receiver, callee.arguments}];
    if (known != nullptr) return *known;

    Instance& instance = add_instance(Instance::Role::Function, name_of_instance(callee), function.span);
    known = &instance;
    function.has_instance = true;
    instance.callee = callee;
    instance.origin = asker != nullptr && !sources.is_users(span) ? asker->origin : span;
    if (asker != nullptr && !function.generics.empty())
        instance.depth = asker->depth + (instance.is_library ? 0 : 1);
    // Generics that branch as they recur would multiply long before they reached the limit on depth.
    const auto is_deep = [](Type argument) { return argument->depth > usual_depth; };
    const bool is_suspect = std::any_of(callee.arguments.begin(), callee.arguments.end(), is_deep);
    if (instance.depth > limits::generic_depth ||
        (is_suspect && ++function.deep_instances > limits::deep_instances))
        throw EndlessGenerics();
    if (!instance.is_library) catalogue.check_bounds(callee, instance.origin);
    plan_import(instance);
    return instance;
}

void Program::plan_import(Instance& instance) {
    const Function& function = *instance.callee.function;
    const Module& module = *function.module;
    if (function.is_import()) {
        if (&module != &modules.library("runtime")) instance.import = {options.import_module, function.name};
        if (instance.import && !function.generics.empty()) {
            diagnostics.error(function.span, "a function that the host supplies cannot be generic");
        }
        return;
    }
    if (function.body == nullptr) {
        diagnostics.error(instance.origin, fmt::format("the method '{}' has no body", function.name.str()))
            .note(function.span, "it is declared here");
    }
    const bool is_elsewhere = !module.is_root && !module.is_library() && !module.import_name.empty();
    if (!options.link_separately || !is_elsewhere || !function.generics.empty()) return;

    instance.import = {module.import_name,
                       instance.name.substr(instance.name.starts_with(module.import_name + ".")
                                                ? module.import_name.size() + 1
                                                : 0)};
    const Signature signature = catalogue.signature(instance.callee);
    TypeList crossing = signature.parameters;
    crossing.push_back(signature.result);
    if (catalogue.takes_receiver(instance.callee)) crossing.push_back(instance.callee.receiver);
    const auto shared = std::find_if(crossing.begin(), crossing.end(), needs_memory);
    if (shared == crossing.end()) return;
    diagnostics
        .error(instance.origin,
               fmt::format("'{}' cannot be linked separately: its {} is an address, and each "
                           "module has a memory of its own",
                           function.name.str(), name_of(*shared)))
        .note(function.span, "it is declared here");
}

Instance& Program::default_of(Type gene, uint32_t field) {
    const Field& declared = catalogue.shape(gene).fields[field];
    Instance& instance = add_instance(Instance::Role::Default,
                                      fmt::format("{}.{}.default", output_name(gene), declared.name.str()),
                                      declared.initial->span);
    instance.callee.receiver = gene;
    instance.field = field;
    return instance;
}

Instance& Program::validator_of(Type gene) {
    Instance*& known = validators_[gene];
    if (known != nullptr) return *known;
    const char* method = catalogue.method(gene, "validate") ? "__validate_rules" : "__validate";
    known = &add_instance(Instance::Role::Validator, output_name(gene) + method, gene->gene->span);
    known->callee.receiver = gene;
    return *known;
}

// A value is checked at its first use, since its type may have to come from its initializer.
void Program::check_value(Value& value) {
    if (value.is_being_checked) {
        diagnostics.error(value.span, fmt::format("'{}' is defined by itself", value.name.str()));
        value.type = types.unknown;
    }
    if (value.type != nullptr) return;
    value.is_being_checked = true;
    const std::string owner = value.gene != nullptr ? value.gene->name.str() + "." : "";
    Instance& instance = add_instance(Instance::Role::Initializer,
                                      value.module->prefix + owner + value.name.str(), value.span);
    instance.value = &value;
    value.initializer = &instance;
    const bool is_sound = check_body(*this, instance);
    value.is_being_checked = false;
    value.type = instance.body.result;
    if (!is_sound) return;

    if (const Term* part = first_variable_part(*instance.body.code)) {
        diagnostics.error(
            part->span,
            fmt::format("the {}value of '{}' must be known before the program runs, and this is not",
                        value.what == Declares::Global ? "first " : "", value.name.str()));
    } else {
        value.folded = fold(*this, *instance.body.code);
    }
}

void Program::check_instances() {
    for (; checked_ < instances.size(); ++checked_) {
        Instance& instance = instances[checked_];
        place = instance.origin;
        if (instance.role != Instance::Role::Initializer) check_body(*this, instance);
    }
    check_bare_calls();
}

void Program::check_bare_calls() {
    for (const auto& [method, span] : std::exchange(bare_calls_, {})) {
        std::unordered_set<const Instance*> seen;
        if (!reaches_receiver(*method, seen)) continue;
        diagnostics
            .error(span, fmt::format("'{}' works on a value of {}, so call it on one",
                                     method->callee.function->name.str(), name_of(method->callee.owner)))
            .note(method->is_library ? Span() : method->span, "it uses 'this' or a field");
    }
}

}  // namespace oop2wat::dol
