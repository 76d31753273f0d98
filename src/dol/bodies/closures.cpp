// Function values. Each is a closure, even one that only passes its arguments on to a named function.

#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {

Term* Checker::closure(const TypeList& parameters, Type result, Span span,
                       const std::function<Term*(const Terms&)>& write) {
    Body& body = program_.closures.emplace_back();
    body.outer = std::exchange(body_, &body);
    body.result = result;
    std::vector<bool> outer_loops = std::exchange(loops_, {});
    {
        const Scope scope(*this);
        Terms reads;
        for (Type type : parameters)
            reads.push_back(read(body.parameters.emplace_back(add_variable("argument", type, span)), span));
        Term* code = write(reads);
        body.code =
            resolved(result) == types_.unit ? sequence({code, nothing(span)}, span) : coerce(code, result);
    }
    loops_ = std::move(outer_loops);
    body_ = body.outer;

    Term* term = make(Does::Closure, types_.function(parameters, result), span);
    term->body = &body;
    return term;
}

Term* Checker::check_closure(const Syntax& syntax, Type hint) {
    std::vector<const Syntax*> written;
    for (const Syntax* child : syntax.children) {
        if (child->is(Form::Parameter)) written.push_back(child);
    }
    if (hint != nullptr && hint->is(Sort::Unknown)) return failed(syntax.span);
    const bool has_hint = hint != nullptr && hint->is(Sort::Function);
    if (has_hint && hint->arguments.size() != written.size() + 1) {
        return refuse(syntax.span, "expected {}, but this closure takes {} parameter{}", name_of(hint),
                      written.size(), written.size() == 1 ? "" : "s");
    }

    TypeList declared;
    TypeList parameters;
    for (const Syntax* parameter : written) {
        const Syntax* annotation = parameter->inside(Form::Annotation);
        declared.push_back(annotation != nullptr ? written_type(*annotation) : nullptr);
        parameters.push_back(has_hint                ? hint->arguments[parameters.size()]
                             : annotation != nullptr ? declared.back()
                                                     : types_.variable());
        if (!has_hint) recall(*parameter, parameters.back());
    }
    const Syntax* annotation = syntax.inside(Form::Result);
    Type result = annotation != nullptr ? written_type(*annotation)
                  : has_hint            ? hint->arguments.back()
                                        : types_.variable();

    return closure(parameters, result, syntax.span, [&](const Terms& arguments) {
        Terms steps;
        for (size_t i = 0; i < written.size(); ++i) {
            Term* argument = declared[i] != nullptr ? coerce(arguments[i], declared[i]) : arguments[i];
            const Syntax* name = plain_name((*written[i])[0]);
            if (name == nullptr || argument != arguments[i]) {
                steps.push_back(destructure((*written[i])[0], argument));
                continue;
            }
            argument->variable->name = name->text;
            bring_into_scope(argument->variable);
        }
        steps.push_back(check_branch(syntax.last(), result));
        return sequence(steps, syntax.span);
    });
}

Term* Checker::function_as_value(const Meaning& meaning, const Syntax& syntax, Type hint) {
    TypeList parameters;
    Type result = types_.variable();
    if (hint != nullptr && hint->is(Sort::Function)) {
        parameters.assign(hint->arguments.begin(), hint->arguments.end() - 1);
        result = hint->arguments.back();
    } else {
        const Callee callee = meaning.function != nullptr
                                  ? catalogue_.callee(*meaning.function)
                                  : visible_method(meaning.type, meaning.name).value();
        parameters = catalogue_.signature(callee).parameters;
        if (catalogue_.takes_receiver(callee))
            parameters.insert(parameters.begin(), types_.reference(callee.receiver));
    }
    return closure(parameters, result, syntax.span, [&](const Terms& arguments) {
        return call(meaning, arguments_of(arguments),
                    {syntax.span, syntax.span, nullptr, meaning.type_arguments});
    });
}

// `f >> g` is the function that passes f's result to g.
Term* Checker::compose(Term* first, const Syntax& second, Span span) {
    Type type = resolved(first->type);
    Terms steps;
    Term* before = hold_anew("first", first, steps);
    Type result = types_.variable();
    Term* after =
        hold_anew("second", expect(second, types_.function({type->arguments.back()}, result)), steps);
    steps.push_back(closure(
        {type->arguments.begin(), type->arguments.end() - 1}, result, span, [&](const Terms& arguments) {
            Term* middle = call_value(read(before->variable, span), arguments_of(arguments), {span, span});
            return call_value(read(after->variable, span), arguments_of({middle}), {span, span});
        }));
    return sequence(steps, span);
}

}  // namespace oop2wat::dol
