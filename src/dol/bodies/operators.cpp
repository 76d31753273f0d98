// Prefix and infix operators.

#include <algorithm>
#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

using ir::Primitive;

constexpr std::pair<const char*, Primitive> primitives[] = {
    {"+", Primitive::Add},
    {"-", Primitive::Subtract},
    {"*", Primitive::Multiply},
    {"/", Primitive::Divide},
    {"%", Primitive::Remainder},
    {"&", Primitive::And},
    {"|", Primitive::Or},
    {"==", Primitive::Equal},
    {"!=", Primitive::NotEqual},
    {"<", Primitive::Less},
    {"<=", Primitive::LessOrEqual},
    {">", Primitive::Greater},
    {">=", Primitive::GreaterOrEqual},
};

// None for `^` and for what is no arithmetic or comparison.
Primitive primitive_of(Symbol sign) {
    for (const auto& [text, primitive] : primitives) {
        if (sign == text) return primitive;
    }
    return Primitive::None;
}

bool is_logic(Symbol sign) {
    return sign == "&&" || sign == "&" || sign == "and" || sign == "||" || sign == "|" || sign == "or" ||
           sign == "implies";
}

}  // namespace

Term* Checker::check_unary(const Syntax& syntax, Type hint) {
    const std::string& sign = syntax[0].text.str();
    if (sign[0] == '&') {
        // For what is not a gene, the type that is wanted decides whether a reference is made.
        Term* target = check(syntax[1], hint);
        return is_aggregate(resolved(target->type)) ? borrow(target) : target;
    }
    if (sign == "*") return followed(check(syntax[1]));
    if (sign != "-") return negation(coerce(check(syntax[1]), types_.boolean));

    Term* operand = syntax[1].is(Form::Integer) ? check_integer(syntax[1], true) : followed(check(syntax[1]));
    if (syntax[1].is(Form::Float)) operand->real = -operand->real;
    if (syntax[1].is(Form::Integer) || syntax[1].is(Form::Float)) {
        operand->span = syntax.span;
        return operand;
    }
    if (is_wide(operand->type)) return send(operand, "negated", {}, syntax.span);
    if (!narrow(operand->type, Allows::Number))
        return refuse(syntax.span, "'-' needs a number, not {}", name_of(operand->type));
    Type type = resolved(operand->type);
    if (type->is(Sort::Variable) && type->holds == nullptr) type->holds = types_.i32;
    Term* negated = make(Does::Unary, type, syntax.span, {operand});
    negated->primitive = Primitive::Negate;
    negated->is_literal = operand->is_literal;
    return negated;
}

Term* Checker::check_binary(const Syntax& syntax, Type hint) {
    const Symbol sign = syntax[1].text;
    if (is_logic(sign)) return check_logic(syntax);
    if (sign == "<<" || sign == ">>") return check_shift(syntax);
    if (sign == "??") return check_fallback(syntax);
    if (sign == "|>") return check_call(syntax[2], hint, check(syntax[0]));
    if (sign == "@") return call(syntax[0], {{&syntax[2]}}, {syntax.span, syntax[0].span, hint});

    Term* left = check(syntax[0]);
    if (sign == "in") {
        Terms steps;
        left = hold("sought", left, steps);
        steps.push_back(
            call_method(check(syntax[2]), "contains", arguments_of({left}), {syntax.span, syntax[1].span}));
        return sequence(steps, syntax.span);
    }
    Type type = resolved(left->type);
    Term* right = check(syntax[2], type->is(Sort::Gene) && !is_wide(type) ? type : nullptr);
    return primitive_of(sign) >= Primitive::Equal ? comparison(sign, left, right, syntax.span)
                                                  : arithmetic(sign, left, right, syntax.span);
}

// A single `&` or `|` is the logical operator, except between integers, where it works on their bits.
Term* Checker::check_logic(const Syntax& syntax) {
    const Symbol sign = syntax[1].text;
    Term* left = followed(check(syntax[0]));
    if (is_number(left->type) && (sign == "&" || sign == "|")) {
        // `x & 1 == 0` has only one reading in which the types fit.
        const Syntax& rest = syntax[2];
        const bool compares = rest.is(Form::Binary) && primitive_of(rest[1].text) >= Primitive::Equal;
        Term* bits = arithmetic(sign, left, check(compares ? rest[0] : rest), syntax.span);
        return compares ? comparison(rest[1].text, bits, check(rest[2]), syntax.span) : bits;
    }
    left = coerce(left, types_.boolean);
    Term* right = expect(syntax[2], types_.boolean);
    Term* whole = sign == "implies"                              ? either(negation(left), right)
                  : sign == "&&" || sign == "&" || sign == "and" ? both(left, right)
                                                                 : either(left, right);
    whole->span = syntax.span;
    return whole;
}

Term* Checker::check_shift(const Syntax& syntax) {
    const bool is_left = syntax[1].text == "<<";
    Term* value = followed(check(syntax[0]));
    if (!is_left && resolved(value->type)->is(Sort::Function)) return compose(value, syntax[2], syntax.span);
    // `>>` has the low rank of composition, which nobody expects of a shift.
    for (const Syntax* side : {&syntax[0], &syntax[2]}) {
        const bool is_loose =
            side->is(Form::Binary) && (is_logic((*side)[1].text) || (*side)[1].text == ">>" ||
                                       primitive_of((*side)[1].text) >= Primitive::Equal);
        if (is_loose && !is_unknown(value))
            return refuse(syntax[1].span,
                          "'>>' groups more loosely than '{}'; add parentheses to say what is shifted",
                          (*side)[1].text.str());
    }
    Term* count = followed(check(syntax[2]));
    if (!narrow(value->type, Allows::Integer) || !narrow(count->type, Allows::Integer)) {
        return refuse(syntax.span, "'{}' needs two integers, not {} and {}", syntax[1].text.str(),
                      name_of(value->type), name_of(count->type));
    }
    count = count->is_literal ? coerce(count, value->type) : convert(count, value->type, false);
    Term* shifted = binary(is_left ? Primitive::ShiftLeft : Primitive::ShiftRight, value->type, value, count,
                           syntax.span);
    shifted->is_literal = value->is_literal && count->is_literal;
    return shifted;
}

Term* Checker::arithmetic(Symbol sign, Term* left, Term* right, Span span) {
    const Primitive primitive = primitive_of(sign);
    left = unwrapped(left);
    right = unwrapped(right);
    if (is_unknown(left) || is_unknown(right)) return failed(span);
    if (primitive == Primitive::Add &&
        (resolved(left->type)->is(Sort::String) || resolved(right->type)->is(Sort::String))) {
        for (Term** side : {&left, &right}) {
            const bool is_shown =
                is_scalar(resolved((*side)->type)) || is_wide((*side)->type) || is_open((*side)->type);
            *side = is_shown ? derive("to_string", types_.string, (*side)->span, {*side})
                             : coerce(*side, types_.string);
        }
        return binary(primitive, types_.string, left, right, span);
    }
    if (primitive == Primitive::Add && is_library(left->type, "Vec"))
        return send(left, "concat", {right}, span);
    if (primitive == Primitive::None && is_float(left->type) && is_integer(right->type))
        right = convert(right, left->type, false);

    if (is_open(left->type) && is_open(right->type)) return make(Does::Error, known_type(left), span);
    Type type = resolved(common_type(is_open(left->type) ? Terms{right} : Terms{left, right}));
    const auto suits = [&](const Term* side) {
        if (is_never(side) || is_open(side->type) || is_wide(side->type)) return true;
        return is_number(side->type) && !(is_float(type) && is_integer(side->type));
    };
    if (!suits(left) || !suits(right)) {
        const bool has_numbers = is_number(left->type) && is_number(right->type);
        return refuse(span, "'{}' cannot combine {} and {}{}", sign.str(), name_of(left->type),
                      name_of(right->type), has_numbers ? "; convert one with 'as'" : "");
    }
    // `7 / 2` is 3 wherever it stands, so it cannot turn out to be a float.
    const bool must_be_whole = primitive == Primitive::And || primitive == Primitive::Or ||
                               (type->allows == Allows::Number &&
                                (primitive == Primitive::Divide || primitive == Primitive::Remainder));
    if (must_be_whole && !narrow(type, Allows::Integer))
        return refuse(span, "'{}' needs integers, not {}", sign.str(), name_of(type));
    Term* result = binary(primitive, type, coerce(left, type), coerce(right, type), span);
    result->is_literal = left->is_literal && right->is_literal;
    return result;
}

// Two references are equal if they lead to the same object; all other values are compared by what they hold.
Term* Checker::comparison(Symbol sign, Term* left, Term* right, Span span) {
    const Primitive primitive = primitive_of(sign);
    const auto has_identity = [&](const Term* side) {
        Type type = resolved(side->type);
        return (type->is(Sort::Reference) &&
                (is_aggregate(resolved(type->arguments[0])) || is_open(type->arguments[0]))) ||
               (receiver_ != nullptr && side->variable == receiver_);
    };
    if (!is_library(right->type, "Option") && !right->is(Does::Zero) && left->may_unwrap)
        left = unwrapped(left);
    if (!is_library(left->type, "Option") && !left->is(Does::Zero) && right->may_unwrap)
        right = unwrapped(right);
    const bool has_null = left->is(Does::Zero) || right->is(Does::Zero);
    if (primitive > Primitive::NotEqual || !(has_null || (has_identity(left) && has_identity(right)))) {
        left = followed(left);
        right = followed(right);
    }
    if (is_unknown(left) || is_unknown(right)) return make(Does::Error, types_.boolean, span);
    if (is_enum(resolved(right->type)) && catalogue_.variant_field(left->type) != nullptr)
        left = coerce(left, right->type);

    Type type = resolved(common_type({left, right}));
    Diagnostics found;
    Diagnostics* const outer = std::exchange(diagnostics_, &found);
    Term* result = binary(primitive, types_.boolean, coerce(left, type), coerce(right, type), span);
    diagnostics_ = outer;
    if (!found.has_errors()) return result;
    const auto shown = [](const Term* side) {
        return side->is(Does::Zero) && resolved(side->type)->is(Sort::Reference) ? "null"
                                                                                 : name_of(side->type);
    };
    const bool has_numbers = is_number(left->type) && is_number(right->type);
    refuse(span, "'{}' cannot compare {} with {}{}", sign.str(), shown(left), shown(right),
           has_numbers ? "; convert one with 'as'" : "");
    return result;
}

Term* Checker::binary(Primitive primitive, Type type, Term* left, Term* right, Span span) {
    Term* term = make(Does::Binary, type, span, {left, right});
    term->primitive = primitive;
    return term;
}

Term* Checker::negation(Term* condition) {
    Term* term = make(Does::Unary, types_.boolean, condition->span, {condition});
    term->primitive = Primitive::IsZero;
    return term;
}

Term* Checker::both(Term* left, Term* right) {
    return make(Does::And, types_.boolean, left->span, {left, right});
}

Term* Checker::either(Term* left, Term* right) {
    return make(Does::Or, types_.boolean, left->span, {left, right});
}

}  // namespace oop2wat::dol
