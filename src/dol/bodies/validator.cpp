// `Gene__validate`: the `where` and `rule` conditions of a gene and its ancestors, as one function.

#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {

void Checker::check_validator() {
    Type gene = instance_.callee.receiver;
    body_->result = types_.boolean;
    add_receiver(gene, !is_aggregate(gene) || !catalogue_.shape(gene).fields.empty());
    Terms steps;
    add_conditions(gene, steps);
    if (steps.empty()) instance_.exports.clear();
    steps.push_back(truth(true, instance_.span));
    body_->code = sequence(steps, instance_.span);
}

void Checker::add_conditions(Type gene, Terms& steps) {
    if (Type parent = catalogue_.shape(gene).parent) add_conditions(parent, steps);
    scope_ = catalogue_.scope_of(gene);
    for (const Syntax* member : gene->gene->syntax->children) {
        if (const Syntax* condition = member->is(Form::Field) ? member->inside(Form::Condition) : nullptr) {
            add_condition(*condition, fmt::format("the condition on '{}'", member->name().text.str()), steps);
        }
        if (!member->is(Form::Rule)) continue;
        const std::string subject = fmt::format("the rule '{}'", member->name().text.str());
        for (const Syntax* claim : member->children.subspan(member->is_public() ? 2 : 1)) {
            if (claim->is(Form::Prose)) {
                diagnostics_->warning(member->name().span,
                                      subject + " is not checked: it is not written as conditions");
            } else if (!claim->is(Form::Docs)) {
                add_condition(*claim, subject, steps);
            }
        }
    }
}

// Rules are often written for people, so one that is not sound code is left out with a warning.
void Checker::add_condition(const Syntax& condition, const std::string& subject, Terms& steps) {
    Diagnostics found;
    Diagnostics* const outer = std::exchange(diagnostics_, &found);
    Term* holds = expect(condition, types_.boolean);
    if (!found.has_errors()) finish(program_, instance_, *holds, found);
    diagnostics_ = outer;
    for (const Diagnostic& problem : found.all()) {
        if (problem.severity != Severity::Error) continue;
        diagnostics_->warning(problem.span, fmt::format("{} is not checked: {}", subject, problem.text));
        return;
    }
    Term* give_up = make(Does::Return, types_.never, condition.span, {truth(false, condition.span)});
    steps.push_back(quoted(condition.span, choice("if", {negation(holds), give_up}, condition.span)));
}

// `forall x in xs: claim` is `xs.all(|x| claim)`. `first` is the position of a variable's name.
Term* Checker::check_quantifier(const Syntax& syntax, size_t first) {
    if (first + 1 == syntax.size()) return expect(syntax.last(), types_.boolean);
    const Syntax& name = syntax[first];
    if (syntax[first + 1].is(Form::NamedType)) {
        return refuse(span_over(syntax[0].span, syntax[first + 1].span),
                      "'{0}' cannot try every value of a type; write '{0} {1} in' and a list or a range",
                      syntax[0].text.str(), name.text.str());
    }
    Term* list = as_list(check(syntax[first + 1]));
    if (is_unknown(list)) return list;
    Term* test =
        closure(resolved(list->type)->arguments, types_.boolean, syntax.span, [&](const Terms& item) {
            item[0]->variable->name = name.text;
            bring_into_scope(item[0]->variable);
            return check_quantifier(syntax, first + 2);
        });
    return send(list, syntax[0].text == "forall" ? "all" : "any", {test}, syntax.span);
}

}  // namespace oop2wat::dol
