// Blocks, bindings, assignments and `return`.

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

// Where the quotation of a statement stops: before its first block, whose statements are quoted on their own.
uint32_t end_of_heading(const Syntax& syntax) {
    switch (syntax.form) {
        case Form::If:
        case Form::While:
        case Form::Match: return syntax[0].span.end;
        case Form::For: return syntax[1].span.end;
        case Form::Loop: return syntax.span.begin + static_cast<uint32_t>(std::string_view("loop").size());
        case Form::Block: return syntax.span.begin + 1;
        case Form::Binding:
        case Form::Initializer:
        case Form::Assignment:
        case Form::Return: return syntax.size() > 0 ? end_of_heading(syntax.last()) : syntax.span.end;
        default: return syntax.span.end;
    }
}

bool is_remark(const Syntax* statement) { return statement->is(Form::Docs) || statement->is(Form::Function); }

// The constant that a place is a field or an item of, however deep, or null.
const Value* constant_holding(const Term& place) {
    if (place.is(Does::Value)) return place.value->what == Declares::Constant ? place.value : nullptr;
    return place.is(Does::Field) || is_item(place) ? constant_holding(place[0]) : nullptr;
}

}  // namespace

Term* Checker::check_block(const Syntax& syntax, Type hint) {
    if (syntax.size() == 0 && hint != nullptr && (is_library(hint, "Map") || is_library(hint, "Set")))
        return derive("default", hint, syntax.span);
    const Scope scope(*this);
    if (syntax.find(Form::Function) != nullptr) {
        scope_.module = &modules_.block_scope(syntax, *scope_.module, instance_.name);
        for (Declaration* declared : scope_.module->declarations) {
            Function& function = static_cast<Function&>(*declared);
            catalogue_.prepare(function);
            if (function.generics.empty())
                program_.instance_of(catalogue_.callee(function), function.span, nullptr);
        }
    }
    size_t count = syntax.size();
    while (count > 0 && is_remark(syntax.children[count - 1])) --count;

    const bool is_dropped = hint != nullptr && resolved(hint) == types_.unit;
    Terms steps;
    for (size_t i = 0; i < count; ++i) {
        if (!is_remark(syntax.children[i]))
            steps.push_back(check_statement(syntax[i], i + 1 == count ? hint : types_.unit));
    }
    if (is_dropped && !steps.empty() && resolved(steps.back()->type) != types_.unit)
        steps.push_back(nothing(syntax.span));
    return sequence(steps, syntax.span);
}

Term* Checker::check_statement(const Syntax& syntax, Type hint) {
    if (syntax.is(Form::Block)) return check_block(syntax, hint);
    Term* term = check(syntax, hint);
    const bool is_converted = hint != nullptr && resolved(hint) != types_.unit && !is_open(hint) &&
                              resolved(term->type) != types_.unit;
    return quoted({syntax.span.file, syntax.span.begin, end_of_heading(syntax)},
                  is_converted ? coerce(term, hint) : term);
}

Term* Checker::check_binding(const Syntax& syntax) {
    const Syntax* annotation = syntax.inside(Form::Annotation);
    const Syntax* initial = syntax.inside(Form::Initializer);
    Type type = annotation != nullptr ? written_type(*annotation) : types_.variable();
    Term* value = initial != nullptr ? expect(*initial, type) : derive("default", type, syntax.span);
    if (is_unknown(value) && annotation == nullptr) type = types_.unknown;
    recall(syntax, type);

    const Syntax* name = plain_name(syntax[1]);
    if (name == nullptr) return destructure(syntax[1], value);
    Variable* variable = add_variable(name->text, type, name->span);
    variable->is_read_only = initial != nullptr && (syntax[0].text == "val" || syntax[0].text == "const");
    variable->may_unwrap = annotation == nullptr && value->may_unwrap;
    bring_into_scope(variable);
    return let(variable, value);
}

Term* Checker::check_assignment(const Syntax& syntax) {
    const Syntax& target = syntax[0];
    const std::string& written = syntax[1].text.str();
    const Symbol sign = written == "=" || written == ":=" ? Symbol() : Symbol(written.substr(0, 1));
    if (target.is(Form::Index)) return assign_item(syntax, sign);
    if (target.find(Form::Comma) != nullptr && sign.empty()) return assign_each(syntax);

    // Assigning to a name that means nothing yet declares it. So does one that only the library has.
    const Meaning meaning =
        target.is(Form::Name) ? meaning_of(target, nullptr) : Meaning{Meaning::Is::Term, check(target)};
    const bool is_free = meaning.is == Meaning::Is::Unbound || meaning.is == Meaning::Is::Function ||
                         (meaning.is == Meaning::Is::Term && meaning.term->is(Does::Value) &&
                          meaning.term->value->module->is_library() && !in_library());
    if (is_free && sign.empty()) {
        Term* value = check(syntax[2]);
        Variable* variable =
            add_variable(target.text, is_never(value) ? types_.variable() : value->type, target.span);
        recall(syntax, variable->type);
        bring_into_scope(variable);
        return let(variable, value);
    }

    Term* place = value_of(meaning, target, nullptr);
    if (target.is(Form::Unary) && !place->is(Does::Dereference) && !is_unknown(place) &&
        !is_aggregate(resolved(place->type))) {
        return refuse(target.span, "this {} is not behind a reference, so '*' cannot change it",
                      name_of(place->type));
    }
    if (sign.empty()) {
        Term* value = expect(syntax[2], place->type);
        return is_assignable(*place) ? store(place, value, syntax.span) : failed(syntax.span);
    }

    return assign_with(sign, place, syntax[2], syntax.span);
}

// The object of `object.field += value` is worked out once.
Term* Checker::assign_with(Symbol sign, Term* place, const Syntax& operand, Span span) {
    Terms steps;
    place = followed(place);
    Term* inner = place;
    while (inner->is(Does::Field) && (*inner)[0].is(Does::Field)) inner = inner->operands[0];
    const bool is_sound = is_assignable(*place);
    if (inner->is(Does::Field) && (*inner)[0].is(Does::Dereference)) inner = inner->operands[0];
    if (!inner->operands.empty()) inner->operands[0] = hold("object", inner->operands[0], steps);
    Term* value = coerce(arithmetic(sign, place, check(operand), span), place->type);
    steps.push_back(is_sound ? store(place, value, span) : failed(span));
    return sequence(steps, span);
}

Term* Checker::assign_item(const Syntax& syntax, Symbol sign) {
    Term* collection = followed(check(syntax[0][0]));
    Type type = known_type(collection);
    if (type->is(Sort::Unknown)) return failed(syntax.span);
    if (!is_library(type, "Vec") && !is_library(type, "Map"))
        return refuse(syntax[0].span, "only an item of a list or a map can be assigned, not one of {}",
                      name_of(type));
    if (const Value* constant = constant_holding(*collection))
        return refuse(syntax[0].span, "'{}' is a constant, and cannot be changed", constant->name.str());

    const Site site{syntax.span, syntax[0].span};
    if (sign.empty())
        return apply(*catalogue_.method(type, "put"), collection, {{&syntax[0][1]}, {&syntax[2]}}, site);
    Terms steps;
    collection = hold("collection", collection, steps);
    Term* index = hold("index", check(syntax[0][1]), steps);
    Term* value =
        arithmetic(sign, send(collection, "at", {index}, syntax.span), check(syntax[2]), syntax.span);
    steps.push_back(send(collection, "put", {index, value}, syntax.span));
    return sequence(steps, syntax.span);
}

// `(a, b) = (b, a)` works out the whole tuple first.
Term* Checker::assign_each(const Syntax& syntax) {
    std::vector<const Syntax*> targets(syntax[0].children.begin(), syntax[0].children.end());
    std::erase_if(targets, [](const Syntax* target) { return target->is(Form::Comma); });
    TypeList items(targets.size());
    for (Type& item : items) item = types_.variable();
    Type type = types_.tuple(items);
    Terms steps;
    Term* whole = hold_anew("tuple", make(Does::Copy, type, syntax.span, {expect(syntax[2], type)}), steps);
    for (uint32_t index = 0; index < targets.size(); ++index) {
        Term* place = check(*targets[index]);
        Term* value = coerce(field(whole, index, place->span), place->type);
        if (is_item(*place) && constant_holding(*place) == nullptr) {
            steps.push_back(send(place->operands[0], "put", {place->operands[1], value}, syntax.span));
        } else {
            steps.push_back(is_assignable(*place) ? store(place, value, syntax.span) : failed(syntax.span));
        }
    }
    return sequence(steps, syntax.span);
}

Term* Checker::store(Term* place, Term* value, Span span) {
    if (place->is(Does::Variable)) {
        Variable& variable = *place->variable;
        if (&variable == receiver_ && !is_aggregate(receiver_type_))
            return refuse(place->span, "a method of {} cannot replace its receiver; return the new value",
                          name_of(receiver_type_));
        if (variable.is_read_only)
            diagnostics_->warning(place->span, fmt::format("'{}' is declared read-only; use 'var' or 'let'",
                                                           variable.name.str()));
        variable.is_assigned = true;
    }
    if (place->is(Does::Dereference) && is_enum(resolved(place->type)) && !is_scalar(resolved(place->type))) {
        return refuse(
            place->span,
            "an enum with payloads cannot be changed through a reference; keep it in a field of a gene");
    }
    return make(Does::Assign, is_never(value) ? types_.never : types_.unit, span, {place, value});
}

// Reports a place that cannot change, or whose change nobody could see.
bool Checker::is_assignable(const Term& place) {
    if (is_unknown(&place)) return false;
    const Term* root = &place;
    while (root->is(Does::Field) && is_aggregate(resolved((*root)[0].type))) root = root->operands[0];
    if (const Value* constant = constant_holding(place)) {
        refuse(place.span, "'{}' is a constant, and cannot be changed", constant->name.str());
        return false;
    }
    if (root->is(Does::Variable) || root->is(Does::Value) || root->is(Does::Dereference) ||
        root->is(Does::Field))
        return true;
    if (root == &place) {
        refuse(place.span, "only a variable, a field or an item can be assigned");
        return false;
    }
    if (is_item(*root)) return true;
    refuse(root->span, "this is a copy, so assigning to its field would change nothing");
    return false;
}

Term* Checker::check_return(const Syntax& syntax) {
    Type result = resolved(body_->result);
    Term* value = nothing(syntax.span);
    if (syntax.size() > 0) value = check(syntax[0], result == types_.unit ? nullptr : result);
    if (syntax.size() == 0 && !unify(result, types_.unit)) {
        value = refuse(syntax.span, "this function must return {}", name_of(result));
    } else if (result == types_.unit && !is_never(value) && !unify(value->type, result)) {
        value =
            refuse(syntax[0].span, "this function returns nothing, but this is {0}; declare it with '-> {0}'",
                   name_of(value->type));
    }
    if (instance_.role != Instance::Role::Function && body_->outer == nullptr)
        return refuse(syntax.span, "there is no function to return from");
    return make(Does::Return, types_.never, syntax.span, {coerce(value, result)});
}

}  // namespace oop2wat::dol
