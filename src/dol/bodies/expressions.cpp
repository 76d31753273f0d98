// Sends each form of expression to its checker, and checks literals, lists, indexes and `?`.

#include <cmath>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

int64_t code_point_of(std::string_view character) {
    const auto first = static_cast<uint8_t>(character[0]);
    if (character.size() == 1) return first;
    int64_t code = first & (0x7F >> character.size());
    for (const char byte : character.substr(1)) code = code << 6 | (byte & 0x3F);
    return code;
}

Type hinted_item(Type hint) {
    return hint != nullptr && is_library(hint, "Vec") ? resolved(hint)->arguments[0] : nullptr;
}

}  // namespace

Term* Checker::check(const Syntax& syntax, Type hint) {
    if (hint != nullptr) hint = is_open(hint) ? nullptr : resolved(hint);
    switch (syntax.form) {
        case Form::Integer: return check_integer(syntax, false);
        case Form::Float: return check_float(syntax);
        case Form::String: return text(syntax.text, syntax.span);
        case Form::Character: return integer(types_.character, code_point_of(syntax.text.str()), syntax.span);
        case Form::Boolean: return truth(syntax.text == "true", syntax.span);
        case Form::Null:
            return make(
                Does::Zero,
                hint != nullptr && is_library(hint, "Option") ? hint : types_.reference(types_.variable()),
                syntax.span);
        case Form::Name:
        case Form::Member:
        case Form::Instantiation: return value_of(meaning_of(syntax, hint), syntax, hint);
        case Form::Parentheses: return check_parentheses(syntax, hint);
        case Form::List: return check_list(syntax.children, syntax.span, hint);
        case Form::GeneLiteral: return check_gene_literal(syntax, hint);
        case Form::Closure: return check_closure(syntax, hint);
        case Form::Macro: return check_macro(syntax, hint);
        case Form::Quantifier: return check_quantifier(syntax, 1);
        case Form::Call: return check_call(syntax, hint);
        case Form::Index: return check_index(syntax);
        case Form::Propagation: return check_propagation(syntax);
        case Form::Cast: return check_cast(syntax);
        case Form::Unary: return check_unary(syntax, hint);
        case Form::Binary: return check_binary(syntax, hint);
        case Form::Range: return check_range(syntax, hint);
        case Form::Block: return check_block(syntax, hint);
        case Form::Binding: return check_binding(syntax);
        case Form::Assignment: return check_assignment(syntax);
        case Form::If: return check_if(syntax, hint);
        case Form::Match: return check_match(syntax, hint);
        case Form::While:
        case Form::Loop: return check_while(syntax);
        case Form::For: return check_for(syntax);
        case Form::Return: return check_return(syntax);
        case Form::Break:
        case Form::Continue: return check_jump(syntax);
        case Form::MetaForm:
            return refuse(syntax.span,
                          "quotation, evaluation, reflection and macros are not supported: a compiled "
                          "program has no syntax to work on");
        default: return refuse(syntax.span, "a value is wanted here");
    }
}

Term* Checker::check_integer(const Syntax& syntax, bool is_negative) {
    const std::optional<WrittenInteger> written = read_integer(syntax.text.str());
    if (!written) return refuse(syntax.span, "this is not a whole number that fits in 64 bits");
    Type type = written->suffix.empty() ? types_.variable(Allows::Number) : types_.primitive(written->suffix);
    if (type == nullptr || !is_number(type))
        return refuse(syntax.span, "'{}' is not a type of number", written->suffix);

    Term* term = make(Does::Integer, type, syntax.span);
    term->integer = static_cast<int64_t>(is_negative ? 0 - written->magnitude : written->magnitude);
    term->is_negative = is_negative && written->magnitude > 0;
    term->is_literal = written->suffix.empty();
    if (!term->is_literal) return term;
    if (!fits(types_.i32, written->magnitude, is_negative)) {
        type->holds = is_negative                        ? types_.i64
                      : written->magnitude <= UINT32_MAX ? types_.u32
                      : written->magnitude <= INT64_MAX  ? types_.i64
                                                         : types_.u64;
    } else if (term->is_negative) {
        type->holds = types_.i32;
    }
    return term;
}

Term* Checker::check_float(const Syntax& syntax) {
    std::string digits = syntax.text.str();
    std::erase(digits, '_');
    char* suffix = nullptr;
    const double value = std::strtod(digits.c_str(), &suffix);
    Type type = *suffix == '\0' ? types_.variable(Allows::Float) : types_.primitive(std::string_view(suffix));
    if (type == nullptr || !is_float(type)) return refuse(syntax.span, "'{}' is not a type of float", suffix);
    if (std::isinf(value)) return refuse(syntax.span, "this number is too large for an f64");
    Term* term = make(Does::Float, type, syntax.span);
    term->real = value;
    term->is_literal = *suffix == '\0';
    return term;
}

Term* Checker::check_parentheses(const Syntax& syntax, Type hint) {
    if (syntax.size() == 0) return nothing(syntax.span);
    if (syntax.size() == 1) return check(syntax[0], hint);
    const bool has_hints =
        hint != nullptr && hint->is(Sort::Tuple) && hint->arguments.size() == syntax.size() - 1;
    Terms entries;
    TypeList types;
    for (const Syntax* item : syntax.children) {
        if (item->is(Form::Comma)) continue;
        Term* value = has_hints ? expect(*item, hint->arguments[types.size()]) : check(*item);
        entries.push_back(entry(static_cast<uint32_t>(types.size()), value));
        types.push_back(has_hints ? hint->arguments[types.size()] : value->type);
    }
    return make(Does::Record, types_.tuple(types), syntax.span, entries);
}

// [a, b] is a new list, and a push for each item.
Term* Checker::check_list(Syntaxes items, Span span, Type hint) {
    Type item = hinted_item(hint);
    if (items.size() == 2 && items[1]->is(Form::Repetition)) {
        Term* value = item != nullptr ? expect(*items[0], item) : check(*items[0]);
        return call_library("list", "repeated", {value, check((*items[1])[0])}, span);
    }
    const bool is_set = hint != nullptr && is_library(hint, "Set");
    const bool is_map = hint != nullptr && is_library(hint, "Map");
    if (is_set || is_map) item = is_set ? hint->arguments[0] : types_.tuple(hint->arguments);

    Terms values;
    for (const Syntax* syntax : items) {
        const bool follows_enum = item == nullptr && !values.empty() && is_enum(resolved(values[0]->type));
        values.push_back(check(*syntax, follows_enum ? values[0]->type : item));
    }
    if (item == nullptr || is_open(item)) item = values.empty() ? types_.variable() : common_type(values);

    const Site site{span, span};
    Type type = catalogue_.list_of(item);
    Terms steps;
    Term* list = values.empty()
                     ? call_on_type(type, "new", {}, site)
                     : hold("list",
                            call_on_type(type, "with_capacity",
                                         arguments_of({integer(types_.i64, std::ssize(values), span)}), site),
                            steps);
    for (Term* value : values) steps.push_back(send(list, "add", {value}, value->span));
    steps.push_back(list);
    Term* whole = sequence(steps, span);
    return is_set   ? send(whole, "to_set", {}, span)
           : is_map ? call_library("list", "to_map", {whole}, span)
                    : whole;
}

// Outside the head of a `for` and the brackets of a slice, a range is the list of its numbers.
Term* Checker::check_range(const Syntax& syntax, Type hint) {
    if (syntax[0].is(Form::NoBound) || syntax[2].is(Form::NoBound))
        return refuse(syntax.span, "this range needs both a start and an end");
    Terms bounds = {followed(check(syntax[0])), followed(check(syntax[2]))};
    Type type = hinted_item(hint) != nullptr && is_integer(hinted_item(hint)) ? hinted_item(hint)
                                                                              : common_type(bounds);
    if (!resolved(type)->is(Sort::Char) && !narrow(type, Allows::Integer))
        return refuse(syntax.span, "a range is of integers or characters, not of {}", name_of(type));
    for (Term*& bound : bounds) bound = coerce(bound, type);
    return call_library("list", syntax[1].text == ".." ? "range" : "range_through", bounds, syntax.span);
}

Term* Checker::check_index(const Syntax& syntax) {
    Term* object = followed(check(syntax[0]));
    Type type = known_type(object);
    const Syntax& index = syntax[1];
    const bool is_sequence = is_library(type, "Vec") || type->is(Sort::String);
    if (type->is(Sort::Unknown)) return object->is(Does::Error) ? object : failed(syntax.span);
    if (!is_sequence && !is_library(type, "Map"))
        return refuse(syntax[0].span, "{} cannot be indexed; a list, a map or a string can", name_of(type));

    if (!index.is(Form::Range) || !is_sequence) {
        object->is_peeked =
            is_library(type, "Vec") && !program_.holds_collection(resolved(type->arguments[0]));
        object->is_peeked = object->is_peeked && !is_aggregate(resolved(type->arguments[0]));
        return apply(*catalogue_.method(type, "at"), object, {{&index}}, {syntax.span, syntax.span});
    }
    Term* from = index[0].is(Form::NoBound) ? integer(types_.i64, 0, index.span) : check(index[0]);
    if (index[2].is(Form::NoBound)) return send(object, "slice_from", {from}, syntax.span);
    Term* to = check(index[2]);
    if (index[1].text == "..=")
        to = arithmetic("+", coerce(to, types_.i64), integer(types_.i64, 1, index.span), index.span);
    return send(object, "slice", {from, to}, syntax.span);
}

// The Option or Result on the left of `?` or `??`. Null after an error.
Term* Checker::hold_outcome(const Syntax& operand, const char* sign, Span blamed, Terms& steps) {
    Term* outcome = hold("outcome", followed(check(operand)), steps);
    Type type = known_type(outcome);
    if (is_library(type, "Option") || is_library(type, "Result")) return outcome;
    if (!type->is(Sort::Unknown))
        refuse(blamed, "'{}' needs an Option or a Result, not {}", sign, name_of(type));
    return nullptr;
}

// `e?` returns the None or the Err, and goes on with what is inside the rest.
Term* Checker::check_propagation(const Syntax& syntax) {
    Terms steps;
    Term* outcome = hold_outcome(syntax[0], "?", syntax.span, steps);
    if (outcome == nullptr) return failed(syntax.span);
    Type type = resolved(outcome->type);
    const bool is_option = is_library(type, "Option");

    TypeList arguments = {types_.variable(), types_.variable()};
    arguments.resize(type->arguments.size());
    Type result = types_.gene(*type->gene, arguments);
    if (!unify(body_->result, result)) {
        return refuse(syntax.span, "'?' would return {}, but this function returns {}",
                      is_option ? "None" : "an Err", name_of(body_->result));
    }
    const Shape& shape = catalogue_.shape(type);
    const uint32_t good = *shape.find(is_option ? "Some" : "Ok");
    const uint32_t bad = *shape.find(is_option ? "None" : "Err");
    Term* failure =
        construct_variant(result, bad, is_option ? Arguments() : arguments_of({payload(outcome, bad, 0)}),
                          {syntax.span, syntax.span});
    steps.push_back(
        choice("if", {is_variant(outcome, bad), make(Does::Return, types_.never, syntax.span, {failure})},
               syntax.span));
    steps.push_back(payload(outcome, good, 0));
    return sequence(steps, syntax.span);
}

// `e ?? other` is what is inside the Some or the Ok. Only without that is `other` worked out.
Term* Checker::check_fallback(const Syntax& syntax) {
    Terms steps;
    Term* outcome = hold_outcome(syntax[0], "??", syntax[0].span, steps);
    if (outcome == nullptr) return failed(syntax.span);
    Type type = resolved(outcome->type);
    const uint32_t good = *catalogue_.shape(type).find(is_library(type, "Option") ? "Some" : "Ok");
    Term* inside = payload(outcome, good, 0);
    steps.push_back(
        choice("if", {is_variant(outcome, good), inside, expect(syntax[2], inside->type)}, syntax.span));
    return sequence(steps, syntax.span);
}

// The list of what a loop over the collection meets.
Term* Checker::as_list(Term* collection) {
    collection = followed(collection);
    Type type = known_type(collection);
    if (type->is(Sort::Unknown)) return failed(collection->span);
    if (is_library(type, "Vec")) return collection;
    if (type->is(Sort::String) || is_library(type, "Map") || is_library(type, "Set") ||
        is_library(type, "Option")) {
        return send(collection, "to_list", {}, collection->span);
    }
    return refuse(collection->span,
                  "cannot go through {}; a range, a list, a map, a set or a string is wanted", name_of(type));
}

}  // namespace oop2wat::dol
