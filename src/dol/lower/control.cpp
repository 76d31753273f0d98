// Blocks, choices and loops.

#include "dol/lower/code.hpp"
#include "ir/walk.hpp"

namespace oop2wat::dol {
namespace {

// A longer chain is written flat, each branch leaving one block, so that it does not drift to the right.
constexpr size_t most_nested_conditions = 2;

// Whether it may as well run where `&&` or `||` would skip it: a few plain reads and comparisons.
bool is_harmless(const Term& term, int depth) {
    if (term.does <= Does::Variable) return !is_aggregate(term.type);
    const bool is_instruction =
        (term.is(Does::Binary) || term.is(Does::Unary) || term.is(Does::Convert)) && term.instance == nullptr;
    if (depth == 0 || !(is_instruction || term.is(Does::Field) || term.is(Does::And) || term.is(Does::Or)))
        return false;
    for (const Term* operand : term.operands) {
        if (!operand->is(Does::Variable) && !is_harmless(*operand, depth - 1)) return false;
    }
    return true;
}

}  // namespace

ir::Node* CodeLowering::lower_block(const Term& term, Want want) {
    Nodes steps;
    for (size_t i = 0; i < term.operands.size(); ++i)
        steps.push_back(lower(term[i], i + 1 == term.operands.size() ? want : Want::Nothing));
    if (term.is(Does::Block)) return build_.sequence(steps);
    Node* statement = build_.statement(term.span, steps);
    statement->type = steps[0]->type;
    return statement;
}

ir::Node* CodeLowering::lower_if(const Term& term, Want want) {
    const bool has_value = want != Want::Nothing && !term.type->is(Sort::Unit) && !term.type->is(Sort::Never);
    const ir::Type type = has_value                    ? lowering_.type_of(term.type)
                          : term.type->is(Sort::Never) ? ir::Kind::Never
                                                       : ir::Kind::Void;
    Nodes parts;
    size_t known = 0;
    for (size_t i = 0; i < term.operands.size(); ++i) {
        const bool is_condition = i % 2 == 0 && i + 1 < term.operands.size();
        const size_t before = not_null_order_.size();
        if (i % 2 == 1) learn(term[i - 1], true);
        parts.push_back(is_condition ? value(term[i]) : lower(term[i], has_value ? want : Want::Nothing));
        if (i == 0) known = is_condition ? not_null_order_.size() : before;
        if (i % 2 == 0) continue;
        forget_after(before);
        learn(term[i - 1], false);
        if (i == 1 && term[i].type->is(Sort::Never)) known = not_null_order_.size();
    }
    forget_after(known);

    Node* rest = parts.size() % 2 == 1 ? parts.back() : nullptr;
    if (parts.size() / 2 <= most_nested_conditions) {
        for (size_t i = parts.size() / 2 * 2; i > 0; i -= 2) {
            rest = rest == nullptr ? build_.when(parts[i - 2], parts[i - 1])
                                   : build_.make(ir::Op::If, type, {parts[i - 2], parts[i - 1], rest});
        }
        return rest;
    }
    const ir::LabelId done = build_.add_label(term.text);
    Nodes steps;
    for (size_t i = 0; i + 1 < parts.size(); i += 2) {
        Node* branch = parts[i + 1];
        if (!ir::is_never(branch))
            branch =
                has_value ? build_.branch(done, branch) : build_.statements({branch, build_.branch(done)});
        steps.push_back(build_.when(parts[i], branch));
    }
    if (rest != nullptr) steps.push_back(rest);
    return build_.block(done, type, steps);
}

ir::Node* CodeLowering::lower_logic(const Term& term) {
    const bool is_and = term.is(Does::And);
    Node* left = value(term[0]);
    const size_t known = not_null_order_.size();
    learn(term[0], is_and);
    Node* right = value(term[1]);
    forget_after(known);
    if (is_harmless(term[1], 3))
        return build_.binary(is_and ? ir::Primitive::And : ir::Primitive::Or, left, right);
    return build_.make(ir::Op::If, ir::Kind::Bool,
                       {left, is_and ? right : build_.boolean(true), is_and ? build_.boolean(false) : right});
}

// (block $for.done (loop $for (br_if $for.done (not CONDITION)) (block $for.next BODY) STEP (br $for)))
ir::Node* CodeLowering::lower_loop(const Term& term) {
    const std::string& keyword = term.text.str();
    const ir::LabelId again = build_.add_label(keyword);
    const ir::LabelId done = build_.add_label(keyword + ".done");
    const bool has_step = !term[2].is(Does::Zero);
    const size_t known = not_null_order_.size();

    Nodes steps = {build_.when(build_.unary(ir::Primitive::IsZero, value(term[0])), build_.branch(done))};
    if (term.type->is(Sort::Never)) steps.clear();
    learn(term[0], true);
    loops_.push_back({done, has_step ? build_.add_label(keyword + ".next") : again});
    Node* body = lower(term[1], Want::Nothing);
    forget_after(known);
    steps.push_back(has_step ? build_.block(loops_.back().next, ir::Kind::Void, {body}) : body);
    steps.push_back(lower(term[2], Want::Nothing));
    steps.push_back(build_.branch(again));
    loops_.pop_back();

    Node* loop = build_.loop(again, steps);
    return term.type->is(Sort::Never) ? loop : build_.block(done, ir::Kind::Void, {loop});
}

ir::Node* CodeLowering::lower_return(const Term& term) {
    if (ir::has_value(build_.function().result.kind)) return build_.leave(value(term[0], result_want_));
    Node* effect = lower(term[0], Want::Nothing);
    return build_.statements({effect, build_.leave()});
}

}  // namespace oop2wat::dol
