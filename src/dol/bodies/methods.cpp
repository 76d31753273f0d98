// Calls after a dot: a type's own methods, and those that every type has.

#include <algorithm>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

bool is_one_of(Symbol name, std::initializer_list<const char*> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

// Whether the term is a list that was made just now, so that nothing else can see it change.
bool is_new_list(const Term& term) {
    if (!term.is(Does::Call) || !term.callee->function->module->is_library()) return false;
    return is_one_of(term.callee->function->name,
                     {"map", "filter", "filter_map", "flat_map", "range", "range_through", "chars", "split",
                      "zip", "enumerate", "rev", "take", "skip", "chain", "keys", "values", "to_list"});
}

}  // namespace

std::optional<Callee> Checker::visible_method(Type type, Symbol name) {
    std::optional<Callee> method = catalogue_.method(type, name);
    const bool is_hidden =
        method && method->function->module->is_library() && !method->function->is_public && !in_library();
    return is_hidden ? std::nullopt : method;
}

Term* Checker::send(Term* object, Symbol name, const Terms& arguments, Span span) {
    if (is_unknown(object)) return failed(span);
    return apply(catalogue_.method(object->type, name).value(), object, arguments_of(arguments),
                 {span, span});
}

Term* Checker::call_method(Term* object, Symbol name, Arguments arguments, const Site& site) {
    // A reference prints and hashes as itself, since it may be null.
    if (resolved(object->type)->is(Sort::Reference) && in_library() &&
        is_one_of(name, {"to_string", "inspect", "hash", "clone"})) {
        return call_common_method(object, name, arguments, site);
    }
    object = followed(object);
    Type type = known_type(object);
    if (type->is(Sort::Unknown)) return failed(site.span);

    if (instance_.callee.function != nullptr && !in_library())
        name = catalogue_.name_within(instance_.callee, type, name);
    if (Term* adapted = adapt_call(object, name, arguments, site)) return adapted;

    if (const std::optional<Callee> method = visible_method(type, name)) {
        // `xs.sum::<f64>()` names the result.
        if (method->function->module->is_library() && site.type_arguments.size() == 1 &&
            generics_of(*method->function->syntax).empty()) {
            return coerce(apply(*method, object, std::move(arguments), {site.span, site.name_span}),
                          site.type_arguments[0]);
        }
        const bool is_derived_job = in_library() &&
                                    is_one_of(name, {"to_string", "hash", "clone", "compare", "inspect"}) &&
                                    !method->function->module->is_library();
        if (!is_derived_job)
            return apply(*method, coerce(object, method->receiver), std::move(arguments), site);
    }
    if (const auto index = is_aggregate(type) ? catalogue_.shape(type).find(name) : std::nullopt) {
        return call_value(field(object, *index, site.name_span), std::move(arguments), site);
    }
    if (Term* common = call_common_method(object, name, arguments, site)) return common;

    // What a list can do, a set and a map can do through the list of their items.
    const bool has_items = is_library(type, "Set") || is_library(type, "Map");
    if (has_items && is_one_of(name, {"map", "filter", "any", "all", "find", "fold", "sum", "count",
                                      "for_each", "min", "max", "enumerate", "join"})) {
        return call_method(as_list(object), name, std::move(arguments), site);
    }
    Declaration* free = in_library() ? nullptr : modules_.find(*scope_.module, name);
    if (free != nullptr && free->what == Declares::Function && !free->module->is_library() &&
        static_cast<Function*>(free)->parameters.size() == arguments.size() + 1) {
        arguments.insert(arguments.begin(), {nullptr, object});
        return call_function(static_cast<Function&>(*free), std::move(arguments), site);
    }
    std::vector<std::string> names = catalogue_.method_names(type);
    std::erase(names, name.str());
    return refuse(site.name_span, "{} has no method '{}'{}", name_of(type), name.str(),
                  did_you_mean(name.str(), names));
}

// The library's methods whose meaning depends on how they are called. Null for any other.
Term* Checker::adapt_call(Term* object, Symbol name, Arguments& arguments, const Site& site) {
    Type type = resolved(object->type);
    // Where its value is used, a sort or a reversal gives a new list and leaves the old one alone.
    if (is_library(type, "Vec") && site.hint != types_.unit &&
        is_one_of(name, {"sort", "sort_by", "sort_by_key", "reverse"})) {
        Terms steps;
        Term* copy = hold("list", send(object, "to_vec", {}, site.span), steps);
        steps.push_back(
            call_method(copy, name, std::move(arguments), {site.span, site.name_span, types_.unit}));
        steps.push_back(copy);
        return sequence(steps, site.span);
    }
    if (is_library(type, "Vec") && name == "count" && arguments.size() == 1) {
        return send(call_method(object, "filter", std::move(arguments), {site.span, site.name_span}), "len",
                    {}, site.span);
    }
    if (type->is(Sort::Char) && name == "is_digit" && arguments.size() == 1) {
        return send(call_method(object, "to_digit", std::move(arguments), {site.span, site.name_span}),
                    "is_some", {}, site.span);
    }
    // A string never changes, so pushing onto one assigns to the variable or field that holds it.
    const std::vector<Variable*>& parameters = body_->parameters;
    const bool is_own = object->is(Does::Field) || object->is(Does::Value) ||
                        (object->is(Does::Variable) &&
                         std::count(parameters.begin(), parameters.end(), object->variable) == 0);
    if (type->is(Sort::String) && is_one_of(name, {"push", "push_str"}) && arguments.size() == 1 &&
        arguments[0].syntax != nullptr && is_own) {
        return assign_with("+", object, *arguments[0].syntax, site.span);
    }
    if (object->may_unwrap && !visible_method(type, name) &&
        !is_one_of(name, {"clone", "cloned", "copied", "to_string", "iter"})) {
        return call_method(unwrapped(object), name, std::move(arguments), site);
    }
    return nullptr;
}

// Null if there is no such method.
Term* Checker::call_common_method(Term* object, Symbol name, Arguments& arguments, const Site& site) {
    Type type = resolved(object->type);
    if (arguments.size() == 1 && is_one_of(name, {"compare", "cmp", "partial_cmp"})) {
        Terms sides = {object, followed(checked(arguments[0]))};
        Type common = common_type(sides);
        Term* order =
            derive("compare", types_.i32, site.span, {coerce(sides[0], common), coerce(sides[1], common)});
        if (name == "compare") return order;
        return call_library("ordering", name == "cmp" ? "ordering_of" : "some_ordering_of", {order},
                            site.span);
    }
    if (!arguments.empty()) return nullptr;

    if (name == "to_string" || (name == "inspect" && in_library()))
        return derive(name, types_.string, site.span, {object});
    if (name == "hash") return derive(name, types_.i32, site.span, {object});
    if (is_one_of(name, {"clone", "to_owned"})) return derive("clone", type, site.span, {object});
    if (is_one_of(name, {"deref", "as_ref", "as_str", "as_slice", "into", "cloned", "copied"})) return object;
    const bool has_items = is_library(type, "Vec") || is_library(type, "Map") || is_library(type, "Set") ||
                           is_library(type, "Option") || type->is(Sort::String);
    if (has_items && is_one_of(name, {"iter", "into_iter"})) return as_list(object);
    if (has_items && name == "collect") return collect(as_list(object), site);
    if (is_library(type, "Vec") && is_one_of(name, {"flatten", "to_map"}))
        return call_library("list", name, {object}, site.span);
    if (name == "validate" && type->is(Sort::Gene) && !type->gene->module->is_library()) {
        const bool has_receiver = is_enum(type) || !catalogue_.shape(type).fields.empty();
        Term* made = make(Does::Call, types_.boolean, site.span, has_receiver ? Terms{object} : Terms());
        made->callee = &program_.callees.emplace_back(Callee{nullptr, type, type, {}});
        return made;
    }
    return nullptr;
}

// Chains such as `xs.iter().map(f)` are lists at every step, so `collect` only has to give the wanted kind.
Term* Checker::collect(Term* list, const Site& site) {
    Type wanted = !site.type_arguments.empty() ? resolved(site.type_arguments[0])
                  : site.hint != nullptr       ? site.hint
                                               : types_.unit;
    Term* whole = list;
    if (wanted->is(Sort::String)) {
        whole = send(list, "join", {text({}, site.span)}, site.span);
    } else if (is_library(wanted, "Set")) {
        whole = send(list, "to_set", {}, site.span);
    } else if (is_library(wanted, "Map")) {
        whole = call_library("list", "to_map", {list}, site.span);
    } else if (!is_new_list(*list)) {
        whole = send(list, "to_vec", {}, site.span);
    }
    return site.type_arguments.empty() ? whole : coerce(whole, wanted);
}

// The parent's method, run on this heir, so that the calls inside it still reach the heir's own.
Term* Checker::call_super(const Syntax& name, Arguments arguments, const Site& site) {
    Type parent =
        catalogue_.shape(instance_.callee.owner != nullptr ? instance_.callee.owner : receiver_type_).parent;
    const std::optional<Callee> method = catalogue_.method(parent, name.text);
    if (!method)
        return refuse(name.span, "{} has no method '{}'{}", name_of(parent), name.text.str(),
                      did_you_mean(name.text.str(), catalogue_.method_names(parent)));
    return apply(catalogue_.callee(*method->function, receiver_type_),
                 is_static_ ? nullptr : receiver(site.span), std::move(arguments), site);
}

}  // namespace oop2wat::dol
