#include "python/lower/host/crossing.hpp"

#include <cmath>

#include "python/lower/errors.hpp"
#include "python/lower/host/natives.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using Form = dol::Crossing::Form;
using ir::Primitive;

constexpr double first_inexact_int = 9007199254740992.0;

struct Bounds {
    double least = -INFINITY;
    double most = INFINITY;
};

// Infinite where every int fits.
Bounds bounds_of(Rep kind) {
    switch (kind) {
        case Rep::I8: return {INT8_MIN, INT8_MAX};
        case Rep::U8: return {0, UINT8_MAX};
        case Rep::I16: return {INT16_MIN, INT16_MAX};
        case Rep::U16: return {0, UINT16_MAX};
        case Rep::I32: return {INT32_MIN, INT32_MAX};
        case Rep::U32: return {0, UINT32_MAX};
        case Rep::U64: return {0, INFINITY};
        default: return {};
    }
}

bool fits_crossing(Frame& frame, const Kind* kind, const dol::Crossing& crossing) {
    const Rep native = crossing.type.kind;
    if (crossing.form == Form::Gene || crossing.form == Form::Reference) {
        if (kind->sort == Sort::None) return crossing.form == Form::Reference;
        return kind->sort == Sort::Gene &&
               kind->cls->inherits(&frame.world.natives->class_of(crossing.type.record));
    }
    if (crossing.form == Form::String || native == Rep::Char) return kind->sort == Sort::Str;
    if (native == Rep::Bool) return kind->sort == Sort::Bool;
    return (bit(kind->sort) & (native == Rep::F32 || native == Rep::F64 ? number_sorts : whole_sorts)) != 0;
}

void raise_if(Frame& frame, Steps& steps, ir::Node* condition, Symbol error, const std::string& message) {
    steps.run(either(
        frame, condition, [&] { return raise_error(frame, error, {message}); }, [&] { return none(frame); }));
}

void check_bounds(Frame& frame, Steps& steps, Value whole_number, Rep native, const std::string& complaint) {
    const Bounds bounds = bounds_of(native);
    if (const auto known = known_number(whole_number)) {
        if (*known < bounds.least || *known > bounds.most)
            steps.run(raise_misuse(frame, "OverflowError", {complaint}));
        return;
    }
    if (whole_number.type.is(Sort::Bool) || std::isinf(bounds.least)) return;
    const auto is_beyond = [&](Primitive side, double bound) {
        return frame.code.binary(side, number(frame, whole_number), whole(frame, bound).code);
    };
    ir::Node* is_outside = is_beyond(Primitive::Less, bounds.least);
    if (!std::isinf(bounds.most))
        is_outside = frame.code.binary(Primitive::Or, is_outside, is_beyond(Primitive::Greater, bounds.most));
    raise_if(frame, steps, is_outside, "OverflowError", complaint);
}

ir::Node* to_character(Frame& frame, Steps& steps, Value string, const std::string& place) {
    ir::Builder& code = frame.code;
    ir::Node* length = code.call_runtime("string_length", Rep::I32, {address(frame, string)});
    raise_if(frame, steps, code.binary(Primitive::NotEqual, length, code.integer(Rep::I32, 1)), "TypeError",
             place + " must be a str of one character");
    return code.call_runtime("string_code_at", Rep::Char,
                             {address(frame, string), code.integer(Rep::I32, 0)});
}

Value refuse_opaque(Frame& frame, const dol::Crossing& crossing, const std::string& place) {
    return refuse(
        frame, place + " is " + crossing.source_type.str() +
                   ", but only numbers, bools, chars, strings and genes cross between DOL and the dialect");
}

// A magnitude from 2^53 on still has one after rounding to an f64.
Value from_wide_integer(Frame& frame, ir::Node* native, const std::string& place) {
    ir::Builder& code = frame.code;
    const std::string complaint = place + " is too large for an int: the limit is 2**53 - 1";
    if (native->op == ir::Op::Integer) {
        const double known = native->type.kind == Rep::U64
                                 ? static_cast<double>(static_cast<uint64_t>(native->integer))
                                 : static_cast<double>(native->integer);
        return std::abs(known) < first_inexact_int ? whole(frame, known)
                                                   : raise_misuse(frame, "OverflowError", {complaint});
    }
    Steps steps(frame);
    ir::Node* real = steps.hold({frame.types.real, code.convert(native, Rep::F64)}, "number").code;
    raise_if(frame, steps,
             code.binary(Primitive::GreaterOrEqual, code.unary(Primitive::Absolute, real),
                         code.real(Rep::F64, first_inexact_int)),
             "OverflowError", complaint);
    return steps.then(Value{frame.types.integer, code.convert(real, Rep::WholeInF64)});
}

Value from_scalar(Frame& frame, ir::Node* native, Rep kind, const std::string& place) {
    ir::Builder& code = frame.code;
    switch (kind) {
        case Rep::Bool: return boolean(frame, native);
        case Rep::Char:
            return {frame.types.string, code.call_runtime("string_of_code", ir::string_type, {native})};
        case Rep::F32:
        case Rep::F64: return {frame.types.real, code.convert(native, Rep::F64)};
        case Rep::I64:
        case Rep::U64: return from_wide_integer(frame, native, place);
        default: break;
    }
    if (native->op == ir::Op::Integer) return whole(frame, static_cast<double>(native->integer));
    return {frame.types.integer, code.convert(native, Rep::WholeInF64)};
}

}  // namespace

ir::Node* to_native(Frame& frame, Steps& steps, Value value, const dol::Crossing& crossing,
                    const std::string& place) {
    if (crossing.form == Form::Opaque) steps.run(refuse_opaque(frame, crossing, place));
    if (steps.has_ended()) return nullptr;
    const std::string wanted = crossing.source_type.str();
    const Value fitting = steps.hold(
        split(
            frame, plain(frame, value),
            [&](const Shape* shape) { return fits_crossing(frame, shape->kind, crossing); },
            [&](Value one) {
                // Genes of several kinds would be tagged, only to be untagged.
                if (one.type.size() == 1 || !one.type.may_be(Sort::Gene)) return one;
                const Type as_wanted =
                    frame.types.of(frame.world.natives->class_of(crossing.type.record).instances->shape);
                return Value{as_wanted, address(frame, one)};
            },
            [&](Value other) {
                return raise_misuse(frame, "TypeError",
                                    {place + " must be " + wanted + ", not ", type_name(frame, other)});
            }),
        "argument");
    if (steps.has_ended()) return nullptr;

    const Rep native = crossing.type.kind;
    if (native == Rep::Address || native == Rep::Bool) return convert(frame, fitting, native);
    if (native == Rep::Char) return to_character(frame, steps, fitting, place);
    check_bounds(frame, steps, fitting, native, place + " is out of range for " + wanted);
    return steps.has_ended() ? nullptr : frame.code.convert(number(frame, fitting), native);
}

Value from_native(Frame& frame, ir::Node* native, const dol::Crossing& crossing, const std::string& place) {
    switch (crossing.form) {
        case Form::Nothing: return none(frame, native);
        case Form::Scalar: return from_scalar(frame, native, crossing.type.kind, place);
        case Form::String: return {frame.types.string, native};
        case Form::Opaque: return refuse_opaque(frame, crossing, place);
        default: break;
    }
    const Type gene = frame.types.of(frame.world.natives->class_of(crossing.type.record).instances->shape);
    return {crossing.form == Form::Gene ? gene : frame.types.join(gene, frame.types.none), native};
}

Value checked_whole(Frame& frame, ir::Node* real, const std::string& place) {
    ir::Builder& code = frame.code;
    Steps steps(frame);
    real = steps.hold({frame.types.real, real}, "number").code;
    ir::Node* has_fraction = code.binary(Primitive::NotEqual, code.unary(Primitive::Truncate, real), real);
    raise_if(frame, steps, has_fraction, "TypeError", place + " must be int, not float");
    return steps.then(from_wide_integer(frame, real, place));
}

}  // namespace oop2wat::python
