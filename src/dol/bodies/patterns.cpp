// A pattern becomes tests on its subject, and the bindings to make once they pass. The subject can be
// repeated without effect.

#include <algorithm>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

using Takes = Cover::Takes;

Cover some_values() { return {Takes::Some, nullptr, 0, {}}; }

bool is_capitalized(Symbol name) { return name.str()[0] >= 'A' && name.str()[0] <= 'Z'; }

}  // namespace

Cover Checker::match(const Syntax& pattern, Term* subject, Matcher& matcher) {
    switch (pattern.form) {
        case Form::Wildcard: return {};
        case Form::Alternatives: return match_alternatives(pattern, subject, matcher);
        case Form::NamedPattern: return match_name(pattern, subject, matcher);
        case Form::TuplePattern: break;
        default: return match_literal(pattern, subject, matcher);
    }
    if (pattern.size() == 1) return match(pattern[0], subject, matcher);
    TypeList items(pattern.size());
    for (Type& item : items) item = types_.variable();
    return match_case(&pattern, {.is = Meaning::Is::Type, .type = types_.tuple(items)}, pattern.span, subject,
                      matcher);
}

Cover Checker::match_literal(const Syntax& pattern, Term* subject, Matcher& matcher) {
    const auto value = [&](const Syntax& literal) {
        if (!literal.is(Form::Negative)) return check(literal);
        Term* number = literal[0].is(Form::Integer) ? check_integer(literal[0], true) : check(literal[0]);
        number->real = -number->real;
        return number;
    };
    if (pattern.is(Form::RangePattern)) {
        matcher.tests.push_back(comparison(">=", subject, value(pattern[0]), pattern.span));
        matcher.tests.push_back(
            comparison(pattern[1].text == ".." ? "<" : "<=", subject, value(pattern[2]), pattern.span));
        return some_values();
    }
    if (!pattern.is(Form::Boolean)) {
        matcher.tests.push_back(comparison("==", subject, value(pattern), pattern.span));
        return some_values();
    }
    Term* condition = coerce(subject, types_.boolean);
    matcher.tests.push_back(pattern.text == "true" ? condition : negation(condition));
    return {Takes::Case, types_.boolean, pattern.text == "true" ? 1U : 0U, {}};
}

// Each choice binds the same variables, as part of its own test.
Cover Checker::match_alternatives(const Syntax& pattern, Term* subject, Matcher& matcher) {
    Cover cover{Takes::Either, nullptr, 0, {}};
    std::vector<Variable*> shared;
    Terms tests;
    for (const Syntax* choice : pattern.children) {
        Matcher own;
        own.reused = tests.empty() ? matcher.reused : shared;
        cover.parts.push_back(match(*choice, subject, own));
        if (tests.empty()) shared = own.variables;
        if (!std::is_permutation(shared.begin(), shared.end(), own.variables.begin(), own.variables.end())) {
            refuse(choice->span, "each choice of a '|' pattern must bind the same names");
        }
        if (!own.bindings.empty()) {
            own.bindings.push_back(truth(true, choice->span));
            own.tests.push_back(sequence(own.bindings, choice->span));
        }
        tests.push_back(all_tests(own, choice->span));
    }
    // Joined in pairs, so that a long list of choices does not make a deep tree.
    for (; tests.size() > 1; tests.resize((tests.size() + 1) / 2)) {
        for (size_t i = 0; i < tests.size(); i += 2)
            tests[i / 2] = i + 1 < tests.size() ? either(tests[i], tests[i + 1]) : tests[i];
    }
    matcher.tests.push_back(tests[0]);
    matcher.variables.insert(matcher.variables.end(), shared.begin(), shared.end());
    return cover;
}

// A bare name is a variant of the subject if it has one, then a constant, and otherwise a new variable.
Cover Checker::match_name(const Syntax& pattern, Term* subject, Matcher& matcher) {
    const Syntax& name = pattern[0];
    const Syntax* parts = pattern.size() > 1 ? &pattern[1] : nullptr;
    Type type = resolved(followed(subject)->type);
    if (plain_name(pattern) != nullptr && !variant_of(type, name.text) && !is_capitalized(name.text)) {
        bind_part(name, subject, matcher);
        return {};
    }
    if (type->is(Sort::Unknown)) {
        match_nothing(parts, matcher);
        return {};
    }
    const bool has_variants = is_enum(type) || catalogue_.variant_field(type) != nullptr;
    if (plain_name(pattern) != nullptr && !variant_of(type, name.text)) {
        const Declaration* declared = modules_.find(*scope_.module, name.text);
        const bool is_known = (declared != nullptr && declared->what != Declares::Function) ||
                              modules_.enums_with_variant(*scope_.module, name.text) != nullptr;
        if (!is_known && has_variants) {
            std::vector<std::string> names;
            for (const Variant& variant :
                 catalogue_.shape(is_enum(type) ? type : catalogue_.variant_field(type)).variants)
                names.push_back(variant.name.str());
            refuse(name.span, "{} has no variant '{}'{}", name_of(type), name.text.str(),
                   did_you_mean(name.text.str(), names));
        }
        if (!is_known) {
            bind_part(name, subject, matcher);
            return {};
        }
    }
    const Meaning meaning = meaning_of_literal(pattern, type);
    if (meaning.is != Meaning::Is::Term) return match_case(parts, meaning, pattern.span, subject, matcher);
    match_nothing(parts, matcher);
    if (parts != nullptr && !is_unknown(meaning.term))
        refuse(name.span, "'{}' is not a gene or a variant", name.text.str());
    matcher.tests.push_back(comparison("==", subject, meaning.term, pattern.span));
    return some_values();
}

// A variant, a gene or a tuple, with the patterns for its fields if any are written.
Cover Checker::match_case(const Syntax* parts, const Meaning& meaning, Span span, Term* subject,
                          Matcher& matcher) {
    const bool is_case = meaning.is == Meaning::Is::Variant;
    Type type = resolved(meaning.type);
    subject = followed(subject);
    const bool is_wrapped = is_case && catalogue_.variant_field(subject->type) != nullptr;
    if (is_wrapped) subject = field(subject, *catalogue_.shape(subject->type).find("type"), span);
    if (!is_unknown(subject) && ((!is_case && is_enum(type)) || !unify(subject->type, type))) {
        subject = refuse(span, "this pattern is for {}, but the value is {}", name_of(type),
                         name_of(subject->type));
    }
    if (is_unknown(subject)) {
        match_nothing(parts, matcher);
        return {};
    }

    const Shape& shape = catalogue_.shape(subject->type);
    const std::vector<Field>& fields = is_case ? shape.variants[meaning.variant].fields : shape.fields;
    const std::string title = is_case ? shape.variants[meaning.variant].name.str() : name_of(type);
    if (is_case) matcher.tests.push_back(is_variant(subject, meaning.variant));
    Cover cover{Takes::Case, type, meaning.variant, std::vector<Cover>(fields.size())};
    if (parts == nullptr) return cover;
    if (parts->is(Form::TuplePattern) && parts->size() != fields.size()) {
        refuse(parts->span, "{} has {} field{}, not {}", title, fields.size(), fields.size() == 1 ? "" : "s",
               parts->size());
        match_nothing(parts, matcher);
        return cover;
    }
    for (uint32_t position = 0; position < parts->size(); ++position) {
        const Syntax& part = (*parts)[position];
        const auto is_named = [&](const Field& known) { return known.name == part[0].text; };
        const auto index =
            part.is(Form::Entry)
                ? static_cast<uint32_t>(std::find_if(fields.begin(), fields.end(), is_named) - fields.begin())
                : position;
        Term* value = index == fields.size()
                          ? refuse(part[0].span, "{} has no field '{}'", title, part[0].text.str())
                      : is_case ? payload(subject, meaning.variant, index)
                                : field(subject, index, part.span);
        if (part.is(Form::Entry) && part.size() == 1) {
            bind_part(part[0], value, matcher);
        } else if (Cover inner = match(part.is(Form::Entry) ? part[1] : part, value, matcher);
                   index < fields.size()) {
            cover.parts[index] = std::move(inner);
        }
    }
    return cover;
}

// After an error the names are still bound, so that their uses cause no more.
void Checker::match_nothing(const Syntax* parts, Matcher& matcher) {
    if (parts == nullptr) return;
    for (const Syntax* part : parts->children) {
        if (part->is(Form::Entry) && part->size() == 1) {
            bind_part((*part)[0], failed(part->span), matcher);
        } else {
            match(part->is(Form::Entry) ? part->last() : *part, failed(part->span), matcher);
        }
    }
}

void Checker::bind_part(const Syntax& name, Term* subject, Matcher& matcher) {
    const auto is_named = [&](const Variable* variable) { return variable->name == name.text; };
    if (std::any_of(matcher.variables.begin(), matcher.variables.end(), is_named))
        refuse(name.span, "this pattern binds '{}' twice", name.text.str());
    const auto reused = std::find_if(matcher.reused.begin(), matcher.reused.end(), is_named);
    Variable* variable =
        reused != matcher.reused.end() ? *reused : add_variable(name.text, subject->type, name.span);
    matcher.variables.push_back(variable);
    matcher.bindings.push_back(let(variable, coerce(subject, variable->type)));
}

Term* Checker::all_tests(const Matcher& matcher, Span span) {
    Term* all = nullptr;
    for (Term* test : matcher.tests) all = all != nullptr ? both(all, test) : test;
    return all != nullptr ? all : truth(true, span);
}

Term* Checker::destructure(const Syntax& pattern, Term* value) {
    Terms steps;
    Matcher matcher;
    if (const Syntax* name = plain_name(pattern)) {
        bind_part(*name, value, matcher);
    } else {
        const Cover cover = match(pattern, hold("whole", value, steps), matcher);
        if (uncovered_value(catalogue_, {cover}) != "")
            refuse(pattern.span, "this pattern does not fit every value; use 'match' or 'if let'");
    }
    for (Variable* variable : matcher.variables) bring_into_scope(variable);
    steps.insert(steps.end(), matcher.tests.begin(), matcher.tests.end());
    steps.insert(steps.end(), matcher.bindings.begin(), matcher.bindings.end());
    return sequence(steps, pattern.span);
}

}  // namespace oop2wat::dol
