// The way into a body, and the variables and small terms that all of the checker uses.

#include "dol/bodies/checker.hpp"

#include <algorithm>

namespace oop2wat::dol {
namespace {

// Each reading can learn the types that the one before it lacked.
constexpr int most_readings = 4;

bool mentions_unknown(Type type) {
    type = resolved(type);
    return type->is(Sort::Unknown) ||
           std::any_of(type->arguments.begin(), type->arguments.end(), mentions_unknown);
}

// A fault inside the library lies with the user's code that asked for it with such types.
void report(Program& program, const Instance& instance, const Diagnostics& found) {
    for (const Diagnostic& problem : found.all()) {
        const bool is_error = problem.severity == Severity::Error;
        if (instance.is_library) {
            const Callee& callee = instance.callee;
            Type subject = callee.receiver != nullptr ? callee.receiver
                           : callee.arguments.empty() ? program.types.unit
                                                      : callee.arguments[0];
            if (!is_error) continue;
            program.diagnostics.error(
                instance.origin, fmt::format("'{}' does not work with {}: {}", callee.function->name.str(),
                                             name_of(subject), problem.text));
            return;
        }
        Diagnostic& shown = is_error ? program.diagnostics.error(problem.span, problem.text)
                                     : program.diagnostics.warning(problem.span, problem.text);
        shown.notes = problem.notes;
        if (is_error && !instance.is_trial && !instance.callee.arguments.empty()) {
            shown.note(instance.origin, fmt::format("the types come from this use of '{}'",
                                                    instance.callee.function->name.str()));
        }
    }
}

}  // namespace

bool check_body(Program& program, Instance& instance) {
    Learned learned;
    for (int reading = 1;; ++reading) {
        Diagnostics found;
        instance.body = {};
        Checker checker(program, instance, learned, found);
        checker.check_instance();
        if (checker.met_unknown_type() && reading < most_readings) continue;

        if (!found.has_errors() && !instance.is_trial && instance.body.code != nullptr)
            finish(program, instance, *instance.body.code, found);
        instance.body.result = found.has_errors() && instance.value != nullptr
                                   ? program.types.unknown
                                   : program.types.settle(instance.body.result);
        report(program, instance, found);
        return !found.has_errors();
    }
}

void Checker::check_instance() {
    body_ = &instance_.body;
    switch (instance_.role) {
        case Instance::Role::Function: return check_function();
        case Instance::Role::Initializer: return check_initializer();
        case Instance::Role::Validator: return check_validator();
        case Instance::Role::Default: break;
    }
    const Field& field = catalogue_.shape(instance_.callee.receiver).fields[instance_.field];
    scope_ = catalogue_.scope_of(instance_.callee.receiver);
    body_->result = field.type;
    body_->code = default_for(field, instance_.span);
}

void Checker::check_function() {
    const Callee& callee = instance_.callee;
    const Function& function = *callee.function;
    const Signature signature = catalogue_.signature(callee);
    scope_ = catalogue_.scope_of(callee);
    body_->result = signature.result;
    is_static_ = function.is_static;
    if (function.is_method) add_receiver(resolved(callee.receiver), catalogue_.takes_receiver(callee));

    for (size_t i = 0; i < function.parameters.size(); ++i) {
        const Syntax& name = function.parameters[i]->name();
        if (name.text != "_" && find_variable(name.text) != nullptr)
            refuse(name.span, "the parameter '{}' is declared twice", name.text.str());
        bring_into_scope(
            body_->parameters.emplace_back(add_variable(name.text, signature.parameters[i], name.span)));
    }
    if (function.body == nullptr) return;

    Term* code = check_block(*function.body, signature.result);
    if (resolved(code->type) == types_.unit && !unify(code->type, signature.result)) {
        const Span end{function.span.file, function.body->span.end - 1, function.body->span.end};
        code = refuse(end, "'{}' can end here without returning {}", function.name.str(),
                      name_of(signature.result));
    }
    body_->code = coerce(code, signature.result);
}

void Checker::add_receiver(Type type, bool is_passed) {
    receiver_type_ = type;
    if (!is_passed) return;
    const Function* function = instance_.callee.function;
    receiver_ = add_variable(function != nullptr && function->declares_receiver ? "self" : "this", type,
                             instance_.span);
    receiver_->is_alias = true;
    body_->parameters.push_back(receiver_);
}

void Checker::check_initializer() {
    const Value& value = *instance_.value;
    scope_.module = value.module;
    if (value.gene != nullptr && value.gene->generics.empty()) scope_.self = types_.gene(*value.gene, {});
    const Syntax* annotation = value.syntax->inside(Form::Annotation);
    const Syntax* initial = value.syntax->inside(Form::Initializer);
    body_->result =
        annotation != nullptr ? catalogue_.type_of(*annotation, scope_, *diagnostics_) : types_.variable();
    body_->code =
        initial != nullptr ? expect(*initial, body_->result) : derive("default", body_->result, value.span);
}

Term* Checker::make(Does does, Type type, Span span, Terms operands) {
    Term& term = program_.terms.emplace_back();
    term.does = does;
    term.type = type;
    term.span = span;
    term.operands = std::move(operands);
    return &term;
}

Term* Checker::integer(Type type, int64_t value, Span span) {
    Term* term = make(Does::Integer, type, span);
    term->integer = value;
    term->is_negative = value < 0;
    return term;
}

Term* Checker::text(Symbol value, Span span) {
    Term* term = make(Does::String, types_.string, span);
    term->text = value;
    return term;
}

Term* Checker::sequence(Terms steps, Span span) {
    if (steps.empty()) return nothing(span);
    if (steps.size() == 1) return steps[0];
    Type type = std::any_of(steps.begin(), steps.end(), is_never) ? types_.never : steps.back()->type;
    const bool is_literal = steps.back()->is_literal;
    Term* block = make(Does::Block, type, span, std::move(steps));
    block->is_literal = is_literal;
    return block;
}

Term* Checker::quoted(Span span, Term* step) {
    Term* statement = make(Does::Statement, step->type, span, {step});
    statement->is_literal = step->is_literal;
    return statement;
}

Variable* Checker::add_variable(Symbol name, Type type, Span span) {
    return &program_.variables.emplace_back(Variable{name, type, span, body_});
}

void Checker::bring_into_scope(Variable* variable) {
    variables_[variable->name].push_back(variable);
    bound_.push_back(variable->name);
}

Checker::Scope::~Scope() {
    for (; checker_.bound_.size() > size_; checker_.bound_.pop_back())
        checker_.variables_[checker_.bound_.back()].pop_back();
    checker_.scope_.module = module_;
}

Variable* Checker::find_variable(Symbol name) const {
    const auto found = variables_.find(name);
    return found != variables_.end() && !found->second.empty() ? found->second.back() : nullptr;
}

Term* Checker::read(Variable* variable, Span span) {
    for (Body* body = body_; body != variable->body; body = body->outer) {
        variable->is_captured = true;
        if (std::count(body->captures.begin(), body->captures.end(), variable) == 0)
            body->captures.push_back(variable);
    }
    Term* term = make(Does::Variable, variable->type, span);
    term->variable = variable;
    term->may_unwrap = variable->may_unwrap;
    return term;
}

Term* Checker::let(Variable* variable, Term* value) {
    Term* term = make(Does::Let, is_never(value) ? types_.never : types_.unit, value->span, {value});
    term->variable = variable;
    return term;
}

Term* Checker::hold(Symbol name, Term* value, Terms& steps) {
    return value->does <= Does::Variable && !value->is(Does::Zero) ? value : hold_anew(name, value, steps);
}

Term* Checker::hold_anew(Symbol name, Term* value, Terms& steps) {
    Variable* variable = add_variable(name, is_never(value) ? types_.unknown : value->type, value->span);
    variable->is_temporary = variable->is_alias = true;
    steps.push_back(let(variable, value));
    return read(variable, value->span);
}

Type Checker::written_type(const Syntax& syntax) {
    return catalogue_.type_of(syntax, scope_, *diagnostics_, Catalogue::Missing::Infer);
}

void Checker::recall(const Syntax& binding, Type type) {
    if (resolved(type)->is_closed) return;
    Type& earlier = learned_[&binding];
    if (earlier != nullptr && !mentions_unknown(earlier)) unify(type, earlier);
    earlier = type;
}

Type Checker::known_type(const Term* term) {
    if (!is_open(term->type)) return resolved(term->type);
    met_unknown_type_ = true;
    return refuse(term->span, "the type of this is not known here; write it where the value is declared")
        ->type;
}

}  // namespace oop2wat::dol
