// Making, copying and reading what lives in memory: genes, tuples, variants, cells and references.

#include <algorithm>

#include "dol/lower/code.hpp"

namespace oop2wat::dol {

// Whether the term gives storage that nothing else has.
bool CodeLowering::is_fresh(const Term& term) const {
    switch (term.does) {
        case Does::Variable:
        case Does::Field:
        case Does::Payload:
        case Does::Dereference: return false;
        case Does::Value: return term.value->what == Declares::Constant;
        case Does::Call:
            return term.instance->callee.function == nullptr || !term.instance->callee.function->lends_result;
        case Does::Retype:
        case Does::Block:
        case Does::Statement: return is_fresh(*term.operands.back());
        case Does::If:
            for (size_t i = 1; i < term.operands.size(); i += 2) {
                if (!is_fresh(term[i])) return false;
            }
            return is_fresh(*term.operands.back());
        default: return true;
    }
}

ir::Node* CodeLowering::copy(Node* source, Type type) {
    Nodes steps;
    if (source->op != ir::Op::LocalGet && source->op != ir::Op::FieldAddress)
        source = build_.get(temporary("original", source, steps));
    const ir::LocalId made = temporary("copy", build_.allocate(lowering_.record_of(type)), steps);
    steps.push_back(copy_into(build_.get(made), source, type));
    steps.push_back(build_.get(made));
    return build_.sequence(steps);
}

ir::Node* CodeLowering::copy_into(Node* place, Node* source, Type type) {
    return build_.make(ir::Op::CopyRecord, ir::Kind::Void, {place, source}, lowering_.record_of(type));
}

// Of an inline field, its address.
ir::Node* CodeLowering::field(Node* object, ir::RecordId record, uint32_t index) {
    const bool is_inline = lowering_.module.records[record].fields[index].type.kind == ir::Kind::Inline;
    return is_inline ? build_.field_address(object, record, index) : build_.get_field(object, record, index);
}

ir::Node* CodeLowering::make_record(const Term& term) {
    const ir::RecordId record = lowering_.record_of(term.type);
    Nodes steps;
    Node* object = build_.get(temporary(term.type->is(Sort::Gene) ? term.type->gene->name : "tuple",
                                        build_.allocate(record), steps));
    fill(object, record, 0, term, steps);
    steps.push_back(object);
    return build_.sequence(steps);
}

// New memory is zero, and a literal inside a literal is written straight into its place. The literal's
// fields start at the record's field `first`.
void CodeLowering::fill(const Node* object, ir::RecordId record, uint32_t first, const Term& literal,
                        Nodes& steps) {
    for (const Term* entry : literal.operands) {
        if (!entry->is(Does::Entry)) {
            steps.push_back(lower(*entry, Want::Nothing));
            continue;
        }
        const Term& given = (*entry)[0];
        const uint32_t index = first + entry->index;
        if (given.is(Does::Zero)) continue;
        if (given.type->is(Sort::Never)) {
            steps.push_back(lower(given, Want::Nothing));
        } else if (given.is(Does::Record) && is_aggregate(given.type)) {
            fill(field(build_.clone(object), record, index), lowering_.record_of(given.type), 0, given,
                 steps);
        } else if (is_aggregate(given.type)) {
            steps.push_back(copy_into(field(build_.clone(object), record, index), value(given), given.type));
        } else {
            steps.push_back(build_.set_field(build_.clone(object), record, index, value(given)));
        }
    }
}

ir::Node* CodeLowering::make_variant(const Term& term) {
    const bool is_option = is_library(term.type, "Option");
    if (is_plain_enum(term.type) || (is_option && term.operands.empty()))
        return lower_literal(lowering_, build_, term);
    if (is_option) {
        Node* content = value(term[0][0], Want::Own);
        return Lowering::is_bare_option(term.type)
                   ? content
                   : build_.call(lowering_.variant_maker(term.type, term.variant), {content});
    }
    Terms given;
    for (Term* entry : term.operands) {
        if (entry->is(Does::Entry) && entry->index == given.size()) given.push_back(entry->operands[0]);
    }
    if (given.size() == term.operands.size())
        return build_.call(lowering_.variant_maker(term.type, term.variant), arguments(given, nullptr));

    // The fields are written in another order than they are declared, and must be worked out in that one.
    const Variant& variant = lowering_.program.catalogue.shape(term.type).variants[term.variant];
    const ir::RecordId record = lowering_.variant_record(term.type, term.variant);
    Nodes steps;
    Node* object = build_.get(temporary(variant.name, build_.allocate(record), steps));
    Node* number = build_.integer(ir::Kind::I32, variant.tag);
    number->note = variant.name;
    steps.push_back(build_.set_field(build_.clone(object), record, 0, number));
    fill(object, record, 1, term, steps);
    steps.push_back(object);
    return build_.sequence(steps);
}

ir::Node* CodeLowering::make_cell(Type type, Node* content) {
    const ir::RecordId record = lowering_.cell_of(type);
    Nodes steps;
    const ir::LocalId cell = temporary("cell", build_.allocate(record), steps);
    return build_.sequence(
        {steps[0], build_.set_field(build_.get(cell), record, 0, content), build_.get(cell)});
}

ir::Node* CodeLowering::tag(const Term& subject) {
    Node* held = value(subject);
    if (is_plain_enum(subject.type)) return held;
    if (!is_library(subject.type, "Option"))
        return build_.get_field(held, lowering_.record_of(subject.type), 0);
    return build_.convert(build_.binary(ir::Primitive::NotEqual, held, build_.integer(ir::Kind::Address, 0)),
                          ir::Kind::I32);
}

ir::Node* CodeLowering::is_variant(const Term& term) {
    const Variant& variant = lowering_.program.catalogue.shape(term[0].type).variants[term.variant];
    const bool is_option = is_library(term[0].type, "Option");
    Node* held = is_option ? value(term[0]) : tag(term[0]);
    Node* number =
        is_option ? build_.integer(ir::Kind::Address, 0) : build_.integer(ir::Kind::I32, variant.tag);
    number->note = is_option ? "None" : variant.name;
    return build_.binary(is_option && variant.name == "Some" ? ir::Primitive::NotEqual : ir::Primitive::Equal,
                         held, number);
}

ir::Node* CodeLowering::payload(const Term& term) {
    Type type = term[0].type;
    Node* subject = value(term[0]);
    if (!is_library(type, "Option"))
        return field(subject, lowering_.variant_record(type, term.variant), term.index + 1);
    return Lowering::is_bare_option(type) ? subject : field(subject, lowering_.cell_of(term.type), 0);
}

ir::Node* CodeLowering::borrow(const Term& target) {
    if (target.is(Does::Variable) && lives_in_cell(*target.variable) && is_scalar(target.type))
        return build_.get(local_of(*target.variable));
    return is_scalar(target.type) ? make_cell(target.type, value(target)) : value(target);
}

// A variable that cannot change is tested only once on each path.
ir::Node* CodeLowering::not_null(const Term& reference) {
    Node* address = value(reference);
    const Variable* variable =
        reference.is(Does::Variable) && !reference.variable->is_assigned ? reference.variable : nullptr;
    if (reference.is(Does::Borrow) || not_null_.contains(variable) ||
        is_library(reference.type->arguments[0], "Option"))
        return address;
    if (variable != nullptr) {
        not_null_.insert(variable);
        not_null_order_.push_back(variable);
    }
    if (address->op != ir::Op::LocalGet) return build_.call(lowering_.null_check(), {address});
    return build_.sequence({lowering_.stop_at_null(build_, build_.clone(address)), address});
}

// Notes the variables that cannot be null if the condition comes out so.
void CodeLowering::learn(const Term& condition, bool holds) {
    if (condition.is(Does::Statement)) return learn(condition[0], holds);
    if (condition.primitive == ir::Primitive::IsZero) return learn(condition[0], !holds);
    if (condition.is(holds ? Does::And : Does::Or)) {
        // Only the nearest tests of a long chain, or the work would grow with its square.
        if (!condition[0].is(condition.does) || !condition[0][0].is(condition.does))
            learn(condition[0], holds);
        return learn(condition[1], holds);
    }
    if (condition.primitive != (holds ? ir::Primitive::NotEqual : ir::Primitive::Equal)) return;
    if (!condition[0].is(Does::Variable) || !condition[1].is(Does::Zero) ||
        condition[0].variable->is_assigned)
        return;
    if (not_null_.insert(condition[0].variable).second) not_null_order_.push_back(condition[0].variable);
}

void CodeLowering::forget_after(size_t count) {
    for (; not_null_order_.size() > count; not_null_order_.pop_back())
        not_null_.erase(not_null_order_.back());
}

}  // namespace oop2wat::dol
