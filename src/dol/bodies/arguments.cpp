// Fitting the arguments of a call to its parameters.

#include <algorithm>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {

Checker::Arguments Checker::arguments_of(const Terms& terms) {
    Arguments arguments;
    for (Term* term : terms) arguments.push_back({nullptr, term});
    return arguments;
}

Term* Checker::checked(Argument& argument, Type hint) {
    if (argument.term != nullptr) return argument.term;
    const Syntax& syntax = *argument.syntax;
    return argument.term = check(syntax.is(Form::Entry) ? syntax.last() : syntax, hint);
}

bool Checker::has_count(const Arguments& arguments, size_t count, const std::string& name, const Site& site,
                        Span declared) {
    if (arguments.size() == count) return true;
    Diagnostic& error =
        diagnostics_->error(site.name_span, fmt::format("'{}' takes {} argument{}, not {}", name, count,
                                                        count == 1 ? "" : "s", arguments.size()));
    if (program_.sources.is_users(declared)) error.note(declared, "it is declared here");
    return false;
}

// A label only names an argument; it does not move it.
void Checker::check_labels(Arguments& arguments, const std::vector<Symbol>& names) {
    for (size_t i = 0; i < arguments.size(); ++i) {
        const Syntax* syntax = arguments[i].syntax;
        if (syntax == nullptr || !syntax->is(Form::Entry) || (*syntax)[0].text == names[i]) continue;
        refuse((*syntax)[0].span, "the argument in this place is '{}', not '{}'", names[i].str(),
               (*syntax)[0].text.str());
    }
}

// A host function that is declared with an address and a length may be given one string for both.
void Checker::split_strings(Arguments& arguments, const TypeList& parameters, Terms& steps) {
    const auto is_word = [](Type type) { return type->is(Sort::Integer) && bits_of(type) == 32; };
    for (size_t i = 0; i < arguments.size() && arguments.size() < parameters.size(); ++i) {
        Term* value = checked(arguments[i], parameters[i]);
        arguments[i].term = value =
            hold(resolved(value->type)->is(Sort::String) ? "text" : "argument", value, steps);
        if (!resolved(value->type)->is(Sort::String) || !is_word(parameters[i]) ||
            !is_word(parameters[i + 1]))
            continue;
        arguments[i] = {nullptr,
                        convert(send(value, "bytes_address", {}, value->span), parameters[i], false)};
        Term* size =
            convert(call_library("runtime", "string_size", {value}, value->span), parameters[i + 1], false);
        arguments.insert(arguments.begin() + static_cast<ptrdiff_t>(++i), {nullptr, size});
    }
}

// Closures are checked last, when the other arguments have said what their parameters are. Arguments for one
// type parameter first agree on a type, so that `max(small, large)` is of the wider one.
Terms Checker::pass(Arguments arguments, const TypeList& parameters) {
    Terms values(arguments.size());
    const auto is_closure = [&](size_t i) {
        const Syntax* syntax = arguments[i].syntax;
        return resolved(parameters[i])->is(Sort::Function) && syntax != nullptr;
    };
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (is_closure(i)) continue;
        if (is_open(parameters[i])) {
            Terms peers;
            for (size_t j = i; j < arguments.size(); ++j) {
                if (resolved(parameters[j]) == resolved(parameters[i]))
                    peers.push_back(checked(arguments[j]));
            }
            if (Type common = common_type(peers); !common->is(Sort::Never)) unify(parameters[i], common);
        }
        // A hint of () would say that the value is dropped.
        Type hint = resolved(parameters[i]) == types_.unit ? nullptr : parameters[i];
        values[i] = coerce(checked(arguments[i], hint), parameters[i]);
    }
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (values[i] == nullptr) values[i] = coerce(checked(arguments[i], parameters[i]), parameters[i]);
    }
    return values;
}

// What the context wants decides a generic result before the arguments can, so that they are converted to it.
void Checker::take_hint(Type result, Type hint) {
    if (hint == nullptr) return;
    result = resolved(result);
    hint = resolved(hint);
    if (hint->is(Sort::Reference) && !result->is(Sort::Reference)) hint = resolved(hint->arguments[0]);
    if (!result->is(Sort::Variable) && result->sort == hint->sort && result->gene == hint->gene)
        unify(result, hint);
}

}  // namespace oop2wat::dol
