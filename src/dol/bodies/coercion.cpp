// The conversions that need no `as`, and `as` itself.
//
// Integers of different types mix freely: a conversion that could change the number is checked as the program
// runs. An integer whose type is still a variable takes the first type of 32 bits or more that it is passed
// as, provided that this holds all it has been given; otherwise it ends as i64.

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

bool is_literal_that_fits(const Term& term, Type type) {
    if (!term.is_literal || !type->is(Sort::Integer)) return term.is_literal;
    bool all_fit = true;
    for_each_term(term, [&](const Term& part) {
        const auto bits = static_cast<uint64_t>(part.integer);
        if (part.is(Does::Integer) && part.is_literal)
            all_fit = all_fit && fits(type, part.is_negative ? 0 - bits : bits, part.is_negative);
    });
    return all_fit;
}

std::string advice_for(Type given, Type wanted) {
    if (is_number(given) && is_number(wanted))
        return fmt::format("; convert it with 'as {}'", name_of(wanted));
    if (is_library(given, "Option") && name_of(given->arguments[0]) == name_of(wanted))
        return "; take the value out with 'match' or 'unwrap()'";
    if (is_library(wanted, "Option") && name_of(wanted->arguments[0]) == name_of(given))
        return "; wrap it in 'Some(...)'";
    if (wanted->is(Sort::String) && is_scalar(given)) return "; convert it with '.to_string()'";
    return "";
}

}  // namespace

Term* Checker::coerce(Term* term, Type wanted) {
    Type given = resolved(term->type);
    wanted = resolved(wanted);
    if (given == wanted || given->is(Sort::Never) || given->is(Sort::Unknown)) return term;
    if (wanted->is(Sort::Unknown) || is_open(given) || is_open(wanted))
        return unify(given, wanted) ? term : mismatch(term, wanted);

    if (wanted->is(Sort::Reference) && !given->is(Sort::Reference)) {
        Term* target = coerce(term, wanted->arguments[0]);
        return is_unknown(target) || is_shared(resolved(target->type)) ? target : borrow(target);
    }
    if (given->is(Sort::Reference) && !wanted->is(Sort::Reference)) {
        if (!term->is(Does::Zero)) return coerce(followed(term), wanted);
        if (is_library(wanted, "Option")) return make(Does::Zero, wanted, term->span);
        return refuse(term->span, "expected {}, but found null; only a reference such as &Node can be null",
                      name_of(wanted));
    }
    if (term->may_unwrap && !is_library(wanted, "Option")) return coerce(unwrapped(term), wanted);
    if (is_number(given) && is_number(wanted)) return coerce_number(term, wanted);
    if (is_wide(wanted) && narrow(given, Allows::Integer)) return convert(term, wanted, true);

    const bool is_reference = given->is(Sort::Reference);
    Type heir = is_reference ? resolved(given->arguments[0]) : given;
    Type base = is_reference ? resolved(wanted->arguments[0]) : wanted;
    if (heir->is(Sort::Gene) && base->is(Sort::Gene) && heir->gene != base->gene) {
        Type ancestor = catalogue_.ancestor(heir, base->gene);
        if (ancestor != nullptr && unify(ancestor, base))
            return make(Does::Retype, wanted, term->span, {term});
    }
    // A gene with a field `type: enum { ... }` and that enum stand in for each other.
    Type variants = catalogue_.variant_field(given);
    if (variants != nullptr && variants->gene == wanted->gene)
        return coerce(field(term, *catalogue_.shape(given).find("type"), term->span), wanted);
    variants = catalogue_.variant_field(wanted);
    if (variants != nullptr && variants->gene == given->gene) {
        const Shape& shape = catalogue_.shape(wanted);
        std::vector<bool> is_given(shape.fields.size());
        is_given[*shape.find("type")] = true;
        Term* record =
            make(Does::Record, wanted, term->span, {entry(*shape.find("type"), coerce(term, variants))});
        fill_omitted(record, shape.fields, is_given, name_of(wanted));
        return record;
    }
    return unify(given, wanted) ? term : mismatch(term, wanted);
}

Term* Checker::coerce_number(Term* term, Type wanted) {
    Type given = resolved(term->type);
    if (given->is(Sort::Float) && wanted == types_.f64) return convert(term, wanted, false);
    const bool has_two_variables = given->is(Sort::Variable) && wanted->is(Sort::Variable);
    if (is_float(given) || is_float(wanted) || has_two_variables || term->is_literal) {
        return unify(given, wanted) ? term : mismatch(term, wanted);
    }
    if (given->is(Sort::Variable)) {
        narrow(given, Allows::Integer);
        const bool suits =
            bits_of(wanted) >= 32 && (given->holds == nullptr || contains_range(wanted, given->holds));
        if (suits && unify(given, wanted)) return term;
    } else if (wanted->is(Sort::Variable)) {
        narrow(wanted, Allows::Integer);
        wanted->holds = wanted->holds == nullptr ? given : types_.wider(wanted->holds, given);
        if (bits_of(given) == 64 && wanted->holds == given && unify(given, wanted)) return term;
    }
    return convert(term, wanted, true);
}

Term* Checker::mismatch(Term* term, Type wanted) {
    const Term* last = term;
    while ((last->is(Does::Block) || last->is(Does::Statement)) && last->operands.back()->type == term->type)
        last = last->operands.back();
    return refuse(last->span, "expected {}, but found {}{}", name_of(wanted), name_of(term->type),
                  advice_for(resolved(term->type), resolved(wanted)));
}

Term* Checker::convert(Term* term, Type type, bool is_checked) {
    Term* conversion = make(Does::Convert, type, term->span, {term});
    conversion->is_checked = is_checked;
    return conversion;
}

// A gene has an address of its own. A number gets one by living in a cell, which only a variable can do.
Term* Checker::borrow(Term* term) {
    if (term->is(Does::Dereference)) return term->operands[0];
    Type type = resolved(term->type);
    if (is_scalar(type)) {
        if (term->is(Does::Variable)) term->variable->is_borrowed = true;

        if (term->is(Does::Field) || is_item(*term) ||
            (term->is(Does::Value) && term->value->what == Declares::Global)) {
            return refuse(term->span,
                          "a reference to {} can lead only to a local variable; copy this into one",
                          name_of(type));
        }
    }
    return make(Does::Borrow, types_.reference(type), term->span, {term});
}

Term* Checker::followed(Term* term) {
    Type type = resolved(term->type);
    return type->is(Sort::Reference) ? make(Does::Dereference, type->arguments[0], term->span, {term}) : term;
}

Term* Checker::unwrapped(Term* term) {
    return followed(
        term->may_unwrap ? send(term, "expect", {text("the list is empty", term->span)}, term->span) : term);
}

Type Checker::common_type(const Terms& terms) {
    const Term* best = nullptr;
    Type common = types_.never;
    for (const Term* term : terms) {
        Type type = resolved(term->type);
        common = resolved(common);
        bool is_better = best == nullptr || type->is(Sort::Unknown);
        if (type->is(Sort::Never)) continue;
        if (common->is(Sort::Integer) && type->is(Sort::Integer)) {
            type = types_.wider(common, type);
            is_better = true;
        } else if (is_number(common) && is_number(type)) {
            const bool is_common_free = common->is(Sort::Variable);
            if (is_common_free && type->is(Sort::Variable)) {
                is_better = unify(common, type) ? !term->is_literal : is_float(type);
            } else if (is_float(common) || is_float(type)) {
                is_better = is_float(type) && (!common->is(Sort::Float) || type == types_.f64);
            } else {
                is_better =
                    is_common_free ? is_literal_that_fits(*best, type) : !is_literal_that_fits(*term, common);
            }
        } else if (best != nullptr && (type->is(Sort::Reference) || is_wide(type))) {
            is_better = !common->is(Sort::Reference) && !is_library(common, "Option");
        } else if (common->is(Sort::Gene) && type->is(Sort::Gene)) {
            is_better = common->gene != type->gene && catalogue_.ancestor(common, type->gene) != nullptr;
        } else if (common->is(Sort::Reference)) {
            is_better = is_library(type, "Option");
        }
        if (is_better) {
            common = type;
            best = term;
        }
    }
    return common;
}

Term* Checker::check_cast(const Syntax& syntax) {
    Type target = resolved(written_type(syntax[1]));
    const bool makes_number = is_number(target) || target->is(Sort::Char) || is_wide(target);
    Term* value = check(syntax[0], makes_number ? nullptr : target);
    if (!makes_number) return coerce(value, target);
    value = unwrapped(value);
    Type source = known_type(value);
    if (source->is(Sort::Unknown) || source->is(Sort::Never))
        return make(Does::Retype, target, syntax.span, {value});

    if (is_enum(source) || catalogue_.variant_field(source) != nullptr) {
        if (!is_enum(source)) value = coerce(value, catalogue_.variant_field(source));
        value = make(Does::Tag, types_.i32, syntax.span, {value});
    } else if ((!is_scalar(source) && !is_wide(source)) || (is_float(source) && is_wide(target))) {
        return refuse(syntax.span, "{} cannot be converted to {} with 'as'", name_of(source),
                      name_of(target));
    }
    if (target->is(Sort::Char) && source != target) {
        if (!narrow(source, Allows::Integer))
            return refuse(syntax.span, "only an integer can be converted to char, not {}", name_of(source));
        if (!in_library())
            return call_library("character", "checked_character", {convert(value, types_.i64, false)},
                                syntax.span);
    }
    if (value->is(Does::Integer) && is_number(target) && is_literal_that_fits(*value, target))
        unify(source, target);
    Term* conversion = convert(value, target, false);
    conversion->span = syntax.span;
    return conversion;
}

}  // namespace oop2wat::dol
