// Calls of functions, of function values, and of what is reached through a type's name.

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

bool is_written_as(const Syntax* type, const char* name) {
    return type != nullptr && type->is(Form::NamedType) && (*type)[0].text == name;
}

bool picks_one_item(Symbol name) {
    return name == "first" || name == "last" || name == "min" || name == "max";
}

}  // namespace

// `value |> f(a)` is `f(value, a)`, and `value |> f` is `f(value)`.
Term* Checker::check_call(const Syntax& syntax, Type hint, Term* piped) {
    Arguments arguments;
    if (piped != nullptr) arguments.push_back({nullptr, piped});
    if (!syntax.is(Form::Call)) return call(syntax, arguments, {syntax.span, syntax.span, hint});
    for (const Syntax* argument : syntax.children.subspan(1)) arguments.push_back({argument});
    return call(syntax[0], arguments, {syntax.span, syntax[0].span, hint});
}

Term* Checker::call(const Syntax& callee, Arguments arguments, Site site) {
    if (callee.is(Form::Instantiation)) {
        for (const Syntax* argument : callee[1].children)
            site.type_arguments.push_back(written_type(*argument));
        return call(callee[0], std::move(arguments), site);
    }
    if (callee.is(Form::Closure) ||
        (callee.is(Form::Parentheses) && callee.size() == 1 && callee[0].is(Form::Closure))) {
        TypeList parameters;
        for (Argument& argument : arguments) parameters.push_back(checked(argument)->type);
        return call_value(check(callee, types_.function(parameters, types_.variable())), std::move(arguments),
                          site);
    }
    if (callee.is(Form::Name)) {
        Meaning meaning = meaning_of(callee, site.hint);
        // A variable or field that cannot be called does not hide a function of its name.
        const bool is_data = meaning.is == Meaning::Is::Term && !meaning.term->is(Does::Value) &&
                             !is_unknown(meaning.term) && !resolved(meaning.term->type)->is(Sort::Function) &&
                             !is_open(meaning.term->type);
        Declaration* declared = modules_.find(*scope_.module, callee.text);
        if (is_data)
            meaning = declared != nullptr && declared->what == Declares::Function
                          ? meaning_of(*declared, callee.span)
                          : Meaning{.term = meaning.term, .name = callee.text};

        // In a method a bare name is first the user's function, then a sibling method, then the library's.
        const bool is_users =
            meaning.is == Meaning::Is::Function && (in_library() || !meaning.function->module->is_library());
        const bool may_be_sibling =
            receiver_type_ != nullptr && !is_users &&
            (meaning.is == Meaning::Is::Function || meaning.is == Meaning::Is::Unbound);
        const auto sibling = may_be_sibling ? catalogue_.method(receiver_type_, callee.text) : std::nullopt;
        if (sibling && sibling->function->parameters.size() == arguments.size() &&
            !(sibling->function == instance_.callee.function && meaning.is == Meaning::Is::Function)) {
            if (is_static_ || receiver_ == nullptr)
                return call_on_type(receiver_type_, callee.text, std::move(arguments), site);
            return apply(*sibling, receiver(callee.span), std::move(arguments), site);
        }
        return call(meaning, std::move(arguments), site);
    }
    if (!callee.is(Form::Member)) return call_value(check(callee), std::move(arguments), site);

    const Syntax& name = callee[1];
    site.name_span = name.span;
    if (callee[0].text == "super" && receiver_type_ != nullptr &&
        catalogue_.shape(instance_.callee.owner != nullptr ? instance_.callee.owner : receiver_type_)
                .parent != nullptr) {
        return call_super(name, std::move(arguments), site);
    }
    if (const auto whole = meaning_of_path(callee)) return call(*whole, std::move(arguments), site);
    const Meaning object = meaning_of(callee[0], nullptr, true);
    if (object.is == Meaning::Is::Type)
        return call(member_of_type(object.type, name.text, name.span), std::move(arguments), site);
    if (object.is == Meaning::Is::Unbound && object.name == "Box" && name.text == "new" &&
        arguments.size() == 1) {
        Term* value = checked(arguments[0], site.hint);
        return is_aggregate(resolved(value->type)) ? borrow(make(Does::Copy, value->type, site.span, {value}))
                                                   : value;
    }
    if (object.is == Meaning::Is::Unbound && object.name == "Default" && name.text == "default" &&
        arguments.empty()) {
        return derive("default", types_.variable(), site.span);
    }
    return call_method(value_of(object, callee[0], nullptr), name.text, std::move(arguments), site);
}

Term* Checker::call(const Meaning& meaning, Arguments arguments, const Site& site) {
    switch (meaning.is) {
        case Meaning::Is::Term: return call_value(meaning.term, std::move(arguments), site);
        case Meaning::Is::Function: return call_function(*meaning.function, std::move(arguments), site);
        case Meaning::Is::Variant:
            return construct_variant(meaning.type, meaning.variant, std::move(arguments), site);
        case Meaning::Is::Member: return call_on_type(meaning.type, meaning.name, std::move(arguments), site);
        case Meaning::Is::Type: return call_on_type(meaning.type, "new", std::move(arguments), site);
        case Meaning::Is::Unbound: break;
    }
    if (Term* found = call_unbound(meaning.name, std::move(arguments), site)) return found;
    return meaning.term != nullptr ? call_value(meaning.term, {}, site)
                                   : unbound(meaning.name, site.name_span);
}

// Each method of the library is also a function of its receiver: `sqrt(x)`, `len(xs)`, `xs |> map(f)`.
Term* Checker::call_unbound(Symbol name, Arguments arguments, const Site& site) {
    constexpr std::string_view intrinsic_mark = "__builtin_";
    if (name.str().starts_with(intrinsic_mark)) name = name.str().substr(intrinsic_mark.size());
    if (Term* printing = call_printing(name, arguments, site, false)) return printing;
    if (arguments.empty()) return nullptr;

    Term* object = followed(checked(arguments[0]));
    arguments.erase(arguments.begin());
    Type type = known_type(object);
    if (type->is(Sort::Unknown)) return failed(site.span);
    const std::optional<Callee> method = visible_method(type, name);
    if (method && method->function->module->is_library())
        return call_method(object, name, std::move(arguments), site);
    if (type->is(Sort::Integer) && visible_method(types_.f64, name)) return mismatch(object, types_.f64);
    return name == "to_string" || name == "collect" ? call_method(object, name, std::move(arguments), site)
                                                    : nullptr;
}

Term* Checker::call_on_type(Type type, Symbol name, Arguments arguments, const Site& site) {
    if (type->is(Sort::Unknown)) return failed(site.span);
    const std::optional<Callee> method = visible_method(type, name);
    if (!method) {
        if (name == "default" && arguments.empty()) return derive("default", type, site.span);
        if (name == "new" && type->is(Sort::Gene) && is_aggregate(type))
            return construct(type, std::move(arguments), site);
        if (name == "from" && arguments.size() == 1) return coerce(checked(arguments[0]), type);
        return refuse(site.name_span, "{} has no {} '{}'{}", name_of(type),
                      is_enum(type) ? "variant or method" : "method", name.str(),
                      did_you_mean(name.str(), catalogue_.method_names(type)));
    }

    const Function& function = *method->function;
    if (!function.is_static && arguments.size() == function.parameters.size() + 1) {
        Term* object = followed(checked(arguments[0], type));
        arguments.erase(arguments.begin());
        Type heir = resolved(object->type);
        Type ancestor = type->is(Sort::Gene) ? catalogue_.ancestor(heir, type->gene) : nullptr;
        if (ancestor != nullptr && unify(ancestor, type))
            return apply(catalogue_.callee(*method->function, heir), object, std::move(arguments), site);
        return apply(*method, coerce(object, type), std::move(arguments), site);
    }
    // A `new` without a result fills in a blank object.
    if (name == "new" && !function.is_static && function.syntax->find(Form::Result) == nullptr &&
        is_aggregate(type)) {
        Terms steps;
        Term* blank = hold_anew(type->gene->name, derive("default", type, site.span), steps);
        steps.push_back(apply(*method, blank, std::move(arguments), site));
        steps.push_back(blank);
        return sequence(steps, site.span);
    }
    return apply(*method, nullptr, std::move(arguments), site);
}

Term* Checker::call_value(Term* function, Arguments arguments, const Site& site) {
    if (is_open(function->type)) {
        TypeList parameters;
        for (Argument& argument : arguments) parameters.push_back(checked(argument)->type);
        unify(function->type, types_.function(parameters, types_.variable()));
    }
    Type type = resolved(function->type);
    if (type->is(Sort::Unknown)) return failed(site.span);
    if (!type->is(Sort::Function)) {
        const bool is_constant = function->is(Does::Value) && function->value->what == Declares::Constant;
        return refuse(function->span, "this is {} {}, and cannot be called",
                      is_constant ? "a constant" : "a value of", name_of(type));
    }
    const TypeList parameters(type->arguments.begin(), type->arguments.end() - 1);
    if (!has_count(arguments, parameters.size(), name_of(type), site)) return failed(site.span);
    Terms operands = pass(std::move(arguments), parameters);
    operands.insert(operands.begin(), function);
    return make(Does::CallValue, type->arguments.back(), site.span, operands);
}

Term* Checker::call_function(Function& function, Arguments arguments, const Site& site) {
    if (!function.is_method) return apply(catalogue_.callee(function), nullptr, std::move(arguments), site);
    if (!has_count(arguments, function.parameters.size() + 1, function.name.str(), site, function.span))
        return failed(site.span);
    Term* object = followed(checked(arguments[0]));
    arguments.erase(arguments.begin());
    const Callee callee = catalogue_.callee(function, resolved(object->type));
    return apply(callee, coerce(object, callee.receiver), std::move(arguments), site);
}

Term* Checker::apply(const Callee& callee, Term* object, Arguments arguments, const Site& site) {
    const Function& function = *callee.function;
    const TypeList& given = site.type_arguments;
    const size_t own_generics = generics_of(*function.syntax).size();
    if (given.size() > own_generics)
        return refuse(site.name_span, "'{}' takes {} type arguments, not {}", function.name.str(),
                      own_generics, given.size());
    for (size_t i = 0, next = 0; next < given.size(); ++i) {
        const Syntax* declared = function.syntax->find(Form::TypeParameters)->children[next];
        if (function.generics[i].syntax == declared) unify(callee.arguments[i], given[next++]);
    }

    for (size_t i = 0; i < function.generics.size(); ++i) {
        if (function.module->is_library() && function.generics[i].name == "Count")
            narrow(callee.arguments[i], Allows::Integer);
    }
    const Signature signature = catalogue_.signature(callee);
    Terms steps;
    if (function.is_import()) split_strings(arguments, signature.parameters, steps);
    if (!has_count(arguments, signature.parameters.size(), function.name.str(), site, function.span))
        return failed(site.span);
    take_hint(signature.result, site.hint);

    // The library takes any integer as an `Index` without deciding its type; one out of range is caught
    // there.
    const bool is_from_library = function.module->is_library();
    std::vector<Symbol> names;
    for (size_t i = 0; i < arguments.size(); ++i) {
        names.push_back(function.parameters[i]->name().text);
        if (!is_from_library || !is_written_as(function.parameters[i]->inside(Form::Annotation), "Index"))
            continue;
        Term* index = followed(checked(arguments[i]));
        if (!index->is_literal && narrow(index->type, Allows::Integer))
            arguments[i].term = convert(index, types_.i64, false);
    }
    check_labels(arguments, names);

    Term* made =
        make(Does::Call, signature.result, site.span, pass(std::move(arguments), signature.parameters));
    made->callee = &program_.callees.emplace_back(callee);
    made->may_unwrap = is_from_library && object != nullptr && is_library(signature.result, "Option") &&
                       picks_one_item(function.name);
    if (catalogue_.takes_receiver(callee)) {
        // A method that never looks at its receiver may be called without one.
        Type absent =
            is_aggregate(resolved(callee.receiver)) ? types_.reference(callee.receiver) : callee.receiver;
        made->lacks_receiver = object == nullptr;
        made->operands.insert(made->operands.begin(),
                              object != nullptr ? object : make(Does::Zero, absent, site.span));
    } else if (object != nullptr) {
        steps.push_back(object);
    }
    if (is_from_library && is_written_as(function.syntax->inside(Form::Result), "Count"))
        made = convert(made, types_.variable(Allows::Integer), false);
    steps.push_back(made);
    return sequence(steps, site.span);
}

Term* Checker::call_library(std::string_view topic, Symbol name, const Terms& arguments, Span span) {
    return call_function(program_.library_function(topic, name), arguments_of(arguments), {span, span});
}

}  // namespace oop2wat::dol
