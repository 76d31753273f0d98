// `if` and `match`. Both become one chain of conditions and branches.

#include <algorithm>
#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {

// The names that an `if let` binds come into the caller's scope.
Term* Checker::check_condition(const Syntax& syntax) {
    if (!syntax.is(Form::LetCondition)) return expect(syntax, types_.boolean);
    Terms steps;
    Matcher matcher;
    match(syntax[0], hold("subject", check(syntax[1]), steps), matcher);
    for (Variable* variable : matcher.variables) bring_into_scope(variable);
    Term* test = all_tests(matcher, syntax.span);
    if (!matcher.bindings.empty()) {
        matcher.bindings.push_back(truth(true, syntax.span));
        test = both(test, sequence(matcher.bindings, syntax.span));
    }
    steps.push_back(test);
    return sequence(steps, syntax.span);
}

Term* Checker::check_branch(const Syntax& syntax, Type hint) {
    const Scope scope(*this);
    Term* branch = check_statement(syntax, hint);
    const bool is_dropped =
        hint != nullptr && resolved(hint) == types_.unit && resolved(branch->type) != types_.unit;
    return is_dropped ? sequence({branch, nothing(syntax.span)}, syntax.span) : branch;
}

Term* Checker::check_if(const Syntax& syntax, Type hint) {
    const bool has_else = syntax.size() % 2 == 1;
    Terms operands;
    for (size_t i = 0; i + 1 < syntax.size(); i += 2) {
        const Scope scope(*this);
        Term* condition = check_condition(syntax[i]);
        operands.push_back(i == 0 ? condition : quoted(syntax[i].span, condition));
        operands.push_back(check_branch(syntax[i + 1], has_else ? hint : types_.unit));
    }
    if (has_else) operands.push_back(check_branch(syntax.last(), hint));
    return choice("if", operands, syntax.span);
}

Term* Checker::check_match(const Syntax& syntax, Type hint) {
    Terms steps;
    Term* subject = hold("subject", check(syntax[0]), steps);
    const size_t earlier_errors = diagnostics_->error_count();
    Terms operands;
    std::vector<Cover> covers;
    bool is_last_guarded = false;
    for (const Syntax* arm : syntax.children.subspan(1)) {
        const Scope scope(*this);
        Matcher matcher;
        Cover cover = match((*arm)[0], subject, matcher);
        for (Variable* variable : matcher.variables) bring_into_scope(variable);

        Term* test = all_tests(matcher, arm->span);
        const Syntax* guard = arm->inside(Form::Condition);
        is_last_guarded = guard != nullptr;
        if (guard != nullptr) {
            matcher.bindings.push_back(check_condition(*guard));
            Term* guarded = sequence(std::exchange(matcher.bindings, {}), guard->span);
            test = matcher.tests.empty() ? guarded : both(test, guarded);
        } else {
            covers.push_back(std::move(cover));
        }
        operands.push_back(quoted(span_over(arm->span, (guard != nullptr ? *guard : (*arm)[0]).span), test));
        matcher.bindings.push_back(check_branch(arm->last(), hint));
        operands.push_back(sequence(matcher.bindings, arm->span));
    }

    const std::optional<std::string> missing = uncovered_value(catalogue_, covers);
    if (missing == "" && !is_last_guarded) {
        // Only the last arm's values are left, so its test runs just for what it may bind.
        Term* branch = operands.back();
        operands.pop_back();
        operands.back() = sequence({operands.back(), branch}, branch->span);
    } else {
        const Span heading = span_over(syntax.span, syntax[0].span);
        if (missing && !missing->empty() && !is_unknown(subject) &&
            diagnostics_->error_count() == earlier_errors) {
            diagnostics_->warning(heading, *missing == "_"
                                               ? "this match does not cover every value; add an arm for '_'"
                                               : fmt::format("this match does not cover '{}'", *missing));
        }
        operands.push_back(stop("MatchError", "no arm of the match fits the value", heading));
    }
    steps.push_back(choice("match", operands, syntax.span));
    return sequence(steps, syntax.span);
}

// It has a value only if every branch that ends has one.
Term* Checker::choice(Symbol keyword, Terms operands, Span span) {
    std::vector<size_t> positions;
    Terms branches;
    for (size_t i = 0; i < operands.size(); ++i) {
        if (i % 2 == 0 && i + 1 < operands.size()) continue;
        positions.push_back(i);
        branches.push_back(operands[i]);
    }
    const auto has_no_value = [&](const Term* branch) { return resolved(branch->type) == types_.unit; };
    const bool is_statement =
        operands.size() % 2 == 0 || std::any_of(branches.begin(), branches.end(), has_no_value);
    Type type = is_statement ? types_.unit : common_type(branches);
    if (!is_statement) {
        for (const size_t position : positions) operands[position] = coerce(operands[position], type);
    }
    Term* term = make(Does::If, type, span, std::move(operands));
    term->text = keyword;
    term->is_literal = std::all_of(branches.begin(), branches.end(),
                                   [](const Term* branch) { return branch->is_literal; }) &&
                       !is_statement;
    return term;
}

Term* Checker::stop(Symbol error, Symbol message, Span span) {
    return call_library("runtime", "fail", {text(error, span), text(message, span)}, span);
}

}  // namespace oop2wat::dol
