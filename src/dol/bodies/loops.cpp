// `while`, `loop` and `for`. Each becomes a condition, a body, and a step that `continue` does not skip.

#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

using ir::Primitive;

const Syntax& without_parentheses(const Syntax& syntax) {
    return syntax.is(Form::Parentheses) && syntax.size() == 1 ? without_parentheses(syntax[0]) : syntax;
}

// The object of `object.name(...)`, or null if the syntax is not such a call.
const Syntax* object_of(const Syntax& syntax, const char* name, size_t arguments) {
    const bool is_call = syntax.is(Form::Call) && syntax.size() == arguments + 1 &&
                         syntax[0].is(Form::Member) && syntax[0][1].text == name;
    return is_call ? &without_parentheses(syntax[0][0]) : nullptr;
}

bool is_range(const Syntax* syntax) { return syntax != nullptr && syntax->is(Form::Range); }

}  // namespace

Term* Checker::loop(Symbol keyword, Term* condition, Term* body, Term* step, Span span) {
    Term* term = make(Does::Loop, types_.unit, span, {condition, body, step});
    term->text = keyword;
    return term;
}

Term* Checker::loop_body(const Syntax& block, bool* has_break) {
    loops_.push_back(false);
    Term* body = check_block(block, types_.unit);
    if (has_break != nullptr) *has_break = loops_.back();
    loops_.pop_back();
    return body;
}

Term* Checker::check_jump(const Syntax& syntax) {
    const bool is_break = syntax.is(Form::Break);
    if (loops_.empty())
        return refuse(syntax.span, "'{}' is outside any loop", is_break ? "break" : "continue");
    if (is_break) loops_.back() = true;
    return make(is_break ? Does::Break : Does::Continue, types_.never, syntax.span);
}

Term* Checker::check_while(const Syntax& syntax) {
    const Scope scope(*this);
    const bool is_while = syntax.is(Form::While);
    Term* condition = is_while ? check_condition(syntax[0]) : truth(true, syntax.span);
    bool has_break = false;
    Term* term = loop(is_while ? "while" : "loop", condition, loop_body(syntax.last(), &has_break),
                      nothing(syntax.span), syntax.span);
    if (condition->is(Does::Integer) && condition->integer != 0 && !has_break) term->type = types_.never;
    return term;
}

// The common heads are counted through, without making the list that they stand for.
Term* Checker::check_for(const Syntax& syntax) {
    const Scope scope(*this);
    const Syntax& source = without_parentheses(syntax[1]);
    if (is_range(&source)) return count_through(syntax, source, false, nullptr);
    if (const Syntax* range = object_of(source, "rev", 0); is_range(range))
        return count_through(syntax, *range, true, nullptr);
    if (const Syntax* range = object_of(source, "step_by", 1); is_range(range))
        return count_through(syntax, *range, false, &source[1]);

    const Syntax* numbered = object_of(source, "enumerate", 0);
    const bool has_pair = syntax[0].is(Form::TuplePattern) && syntax[0].size() == 2;
    return numbered != nullptr && has_pair ? walk_through(syntax, *numbered, true)
                                           : walk_through(syntax, source, false);
}

Term* Checker::count_through(const Syntax& syntax, const Syntax& range, bool is_reversed,
                             const Syntax* stride) {
    const Span span = range.span;
    const bool is_endless = range[2].is(Form::NoBound);
    const bool is_inclusive = range[1].text == "..=";
    if (range[0].is(Form::NoBound) || (is_endless && (is_reversed || stride != nullptr)))
        return refuse(span, "this range needs both a start and an end");
    Term* start = followed(check(range[0]));
    Term* end = is_endless ? start : followed(check(range[2]));
    Type type = common_type({start, end});
    if (!resolved(type)->is(Sort::Char) && !narrow(type, Allows::Integer))
        type = refuse(span, "a range is of integers or characters, not of {}", name_of(type))->type;

    Terms steps;
    const auto bound = [&](Symbol name, Term* value) {
        return value->is(Does::Integer) ? value : hold_anew(name, value, steps);
    };
    const Syntax* name = plain_name(syntax[0]);
    Variable* counter = add_variable(name != nullptr ? name->text : "count", type, syntax[0].span);
    Term* count = read(counter, span);
    Term* limit = is_reversed ? bound("start", coerce(start, type)) : nullptr;
    steps.push_back(let(counter, coerce(is_reversed ? end : start, type)));
    if (!is_reversed && !is_endless) limit = bound("end", coerce(end, type));
    Term* by =
        stride != nullptr
            ? bound("step", call_library("list", "checked_step", {expect(*stride, type)}, stride->span))
            : integer(type, 1, span);

    // If the body can change its variable, that is a copy of the counter.
    Variable* visible = add_variable(counter->name, type, counter->span);
    Terms body;
    if (name != nullptr) bring_into_scope(visible);
    if (name == nullptr) body.push_back(destructure(syntax[0], count));
    body.push_back(loop_body(syntax[2]));
    if (visible->is_assigned || visible->is_borrowed || visible->is_captured) {
        body.insert(body.begin(), let(visible, count));
    } else {
        visible->same_as = counter;
    }

    const auto test = [&](Primitive primitive, Term* left, Term* right) {
        return binary(primitive, types_.boolean, left, right, span);
    };
    Term* step =
        make(Does::Assign, types_.unit, span,
             {count, binary(is_reversed ? Primitive::Subtract : Primitive::Add, type, count, by, span)});
    if (is_reversed && !is_inclusive) {
        body.insert(body.begin(), std::exchange(step, nothing(span)));
    } else if (!is_endless && (is_inclusive || stride != nullptr)) {
        // The last step could pass the end of the type and wrap around.
        Term* is_last = stride == nullptr ? test(Primitive::Equal, count, limit)
                                          : test(is_inclusive ? Primitive::Less : Primitive::LessOrEqual,
                                                 binary(Primitive::Subtract, type, limit, count, span), by);
        step = sequence({choice("if", {is_last, make(Does::Break, types_.never, span)}, span), step}, span);
    }
    const Primitive forward = is_inclusive ? Primitive::LessOrEqual : Primitive::Less;
    const Primitive backward = is_inclusive ? Primitive::GreaterOrEqual : Primitive::Greater;
    Term* condition = is_endless ? truth(true, span) : test(is_reversed ? backward : forward, count, limit);
    steps.push_back(loop("for", condition, sequence(body, span), step, syntax.span));
    return sequence(steps, syntax.span);
}

// The list's size is read at each round, so the body may change the list.
Term* Checker::walk_through(const Syntax& syntax, const Syntax& collection, bool is_numbered) {
    const Span span = collection.span;
    Terms steps;
    Term* list = hold_anew("list", as_list(check(collection)), steps);
    Term* position = hold_anew("position", integer(types_.i32, 0, span), steps);
    Term* item = send(list, "item", {position}, span);

    Terms body;
    if (is_numbered)
        body.push_back(destructure(syntax[0][0], convert(position, types_.variable(Allows::Integer), false)));
    body.push_back(destructure(is_numbered ? syntax[0][1] : syntax[0], item));
    body.push_back(loop_body(syntax[2]));
    if (is_unknown(list)) return failed(syntax.span);

    Term* size = field(list, *catalogue_.shape(list->type).find("size"), span);
    Term* step =
        make(Does::Assign, types_.unit, span,
             {position, binary(Primitive::Add, types_.i32, position, integer(types_.i32, 1, span), span)});
    steps.push_back(loop("for", binary(Primitive::Less, types_.boolean, position, size, span),
                         sequence(body, span), step, syntax.span));
    return sequence(steps, syntax.span);
}

}  // namespace oop2wat::dol
