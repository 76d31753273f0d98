#include "python/lower/values.hpp"

#include "ir/walk.hpp"
#include "python/lower/dispatch.hpp"
#include "python/lower/errors.hpp"

namespace oop2wat::python {
namespace {

ir::Node* zero(Frame& frame, Rep rep) {
    return rep == Rep::Address || rep == Rep::Bool ? frame.code.integer(rep, 0) : frame.code.real(rep, 0);
}

ir::Node* after(Frame& frame, ir::Node* effect, ir::Node* result) {
    return ir::is_pure(effect) ? result : frame.code.sequence({effect, result});
}

ir::Node* tag_object(Frame& frame, Value object) {
    ir::Builder& code = frame.code;
    const Type objects = frame.types.without(object.type, frame.types.none);
    if (object.type.size() == 1) {
        return code.make(ir::Op::Tag, Rep::Tagged, {address(frame, object), class_id(frame, object.kind())});
    }
    if (objects.size() == 1) {
        return code.call_runtime("tag_nullable", Rep::Tagged,
                                 {address(frame, object), class_id(frame, objects.first()->kind)});
    }
    Steps steps(frame);
    const Value held = steps.hold(object, "object");
    ir::Node* id = header(frame, held.as(objects));
    if (objects != object.type) {
        id = code.choose(code.unary(ir::Primitive::IsZero, address(frame, held)),
                         code.integer(Rep::I32, ir::class_id::none), id);
    }
    return steps.then(code.make(ir::Op::Tag, Rep::Tagged, {address(frame, held), id}));
}

ir::Node* untag(Frame& frame, Value value, Rep rep) {
    ir::Builder& code = frame.code;
    if (rep == Rep::Address || rep == Rep::AddressInF64) {
        return code.convert(code.make(ir::Op::Untag, Rep::Address, {value.code}), rep);
    }
    if (value.type.size() > 1)
        return code.convert(code.call_runtime("untag_number", Rep::F64, {value.code}), rep);
    const Rep own = value.type.is(Sort::Bool) ? Rep::Bool : representation(value.type);
    return code.convert(code.make(ir::Op::Untag, own, {value.code}), rep);
}

}  // namespace

Value never(Frame& frame, ir::Node* code) {
    if (code != nullptr && ir::is_never(code)) return {{}, code};
    ir::Node* trap = frame.code.make(ir::Op::Unreachable, Rep::Never);
    return {{}, code == nullptr ? trap : frame.code.sequence({code, trap})};
}

Value none(Frame& frame, ir::Node* code) {
    if (code == nullptr) return {frame.types.none, zero(frame, Rep::UnitInF64)};
    if (ir::is_never(code)) return {{}, code};
    return {frame.types.none, code->type.kind == Rep::Void ? code : frame.code.statements({code})};
}

Value unset(Frame& frame) { return {frame.types.unset, zero(frame, Rep::UnitInF64)}; }

Value boolean(Frame& frame, bool truth) { return boolean(frame, frame.code.boolean(truth)); }

Value boolean(Frame& frame, ir::Node* condition) {
    return {ir::is_never(condition) ? Type() : frame.types.boolean, condition};
}

Value whole(Frame& frame, double number) {
    return {frame.types.integer, frame.code.real(Rep::WholeInF64, number)};
}

Value text(Frame& frame, Symbol text) { return {frame.types.string, frame.code.string(text)}; }

Value singleton(Frame& frame, Kind* kind) {
    const bool is_in_memory = frame.output != nullptr && kind->needs_address;
    return {frame.types.of(kind->shape), is_in_memory
                                             ? frame.code.static_object(frame.output->singleton(kind))
                                             : zero(frame, Rep::UnitInF64)};
}

bool is_singleton(Type type) { return type.size() == 1 && type.first()->kind->is_singleton; }

const ir::Node* final_constant(const ir::Node* code) {
    while (code->op == ir::Op::Sequence && !code->operands.empty()) code = code->operands.back();
    return ir::is_constant(code) ? code : nullptr;
}

std::optional<bool> known_truth(const ir::Node* code) {
    const ir::Node* constant = final_constant(code);
    if (constant == nullptr || constant->type.kind != Rep::Bool) return std::nullopt;
    return constant->integer != 0;
}

std::optional<double> known_number(Value value) {
    const ir::Node* constant = final_constant(value.code);
    if (constant == nullptr || !(value.type.is(Sort::Int) || value.type.is(Sort::Float))) return std::nullopt;
    return constant->real;
}

std::optional<Symbol> known_text(Value value) {
    const ir::Node* constant = final_constant(value.code);
    return constant != nullptr && constant->op == ir::Op::String ? std::optional(constant->text)
                                                                 : std::nullopt;
}

ir::Type storage(Frame& frame, Type type) {
    return frame.output != nullptr ? frame.output->storage(type) : representation(type);
}

ir::Node* convert(Frame& frame, Value value, Rep rep) {
    const Rep from = value.code->type.kind;
    if (frame.output == nullptr || from == rep || from == Rep::Never) return value.code;
    if (value.is_never()) return never(frame, value.code).code;
    if (rep == Rep::Void) return frame.code.statements({value.code});
    if (rep == Rep::Tagged) {
        if (value.type.is_within(number_sorts)) return frame.code.make(ir::Op::Tag, rep, {value.code});
        return tag_object(frame, value);
    }
    if (rep == Rep::UnitInF64 || from == Rep::UnitInF64 || from == Rep::Void || value.type.is(Sort::None)) {
        return after(frame, value.code, zero(frame, rep));
    }
    return from == Rep::Tagged ? untag(frame, value, rep) : frame.code.convert(value.code, rep);
}

ir::Node* address(Frame& frame, Value value) { return convert(frame, value, Rep::Address); }

ir::Node* number(Frame& frame, Value value) {
    return convert(frame, value, value.type.may_be(Sort::Float) ? Rep::F64 : Rep::WholeInF64);
}

ir::Node* negate(Frame& frame, ir::Node* condition) {
    if (ir::is_never(condition)) return condition;
    if (const auto truth = known_truth(condition))
        return after(frame, condition, frame.code.boolean(!*truth));
    if (condition->op == ir::Op::Unary && condition->primitive == ir::Primitive::IsZero &&
        condition->operands[0]->type.kind == Rep::Bool) {
        return condition->operands[0];
    }
    return frame.code.unary(ir::Primitive::IsZero, condition);
}

ir::Node* class_id(Frame& frame, const Kind* kind) {
    ir::Node* id = frame.code.integer(Rep::I32, frame.output != nullptr ? frame.output->class_id(kind) : 0);
    id->note = kind->name;
    return id;
}

ir::Node* header(Frame& frame, Value object) {
    if (frame.output != nullptr) {
        for (const Shape* shape : object.type) frame.output->require_header(shape->kind);
    }
    return frame.code.make(ir::Op::ClassOf, Rep::I32, {address(frame, object)});
}

Value admit_as_is(Frame& frame, Value value, Cell* cell) {
    Types& types = frame.types;
    if (frame.instance.is_uncalled && current(cell)->is_frozen && !types.peek(cell).covers(value.type)) {
        const Type allowed = types.peek(cell);
        value = split(
            frame, value, [&](const Shape* shape) { return allowed.find(shape->kind) != nullptr; },
            [&](Value fitting) { return fitting; },
            [&](Value) {
                return stop_unsupported(frame, "this place holds only " + describe(allowed) +
                                                   ", since the program itself puts nothing else there");
            });
    }
    types.add(cell, value.type);
    return value;
}

Value admit(Frame& frame, Value value, Cell* cell) {
    value = admit_as_is(frame, value, cell);
    if (value.is_never() || frame.output == nullptr) return value;
    return {value.type, convert(frame, value, representation(frame.types.peek(cell)))};
}

}  // namespace oop2wat::python
