#include <limits>

#include "wat/select.hpp"

namespace oop2wat::wat {

using ir::Kind;
using ir::Op;
using ir::Primitive;

namespace {

struct Spelling {
    std::string_view real;
    std::string_view signed_integer = real;
    std::string_view unsigned_integer = signed_integer;
};

Spelling spelling_of(Primitive primitive) {
    switch (primitive) {
        case Primitive::Add: return {"add"};
        case Primitive::Subtract: return {"sub"};
        case Primitive::Multiply: return {"mul"};
        case Primitive::Divide:
        case Primitive::FloorDivide: return {"div", "div_s", "div_u"};
        case Primitive::Remainder: return {"", "rem_s", "rem_u"};
        case Primitive::And: return {"and"};
        case Primitive::Or: return {"or"};
        case Primitive::Xor: return {"xor"};
        case Primitive::ShiftLeft: return {"shl"};
        case Primitive::ShiftRight: return {"", "shr_s", "shr_u"};
        case Primitive::Minimum: return {"min"};
        case Primitive::Maximum: return {"max"};
        case Primitive::CopySign: return {"copysign"};
        case Primitive::Equal: return {"eq"};
        case Primitive::NotEqual: return {"ne"};
        case Primitive::Less: return {"lt", "lt_s", "lt_u"};
        case Primitive::LessOrEqual: return {"le", "le_s", "le_u"};
        case Primitive::Greater: return {"gt", "gt_s", "gt_u"};
        case Primitive::GreaterOrEqual: return {"ge", "ge_s", "ge_u"};
        case Primitive::Negate: return {"neg"};
        case Primitive::Absolute: return {"abs"};
        case Primitive::SquareRoot: return {"sqrt"};
        case Primitive::Floor: return {"floor"};
        case Primitive::Ceiling: return {"ceil"};
        case Primitive::Truncate: return {"trunc"};
        case Primitive::Nearest: return {"nearest"};
        default: return {""};
    }
}

std::string_view instruction_for(Primitive primitive, Kind kind) {
    const Spelling spelling = spelling_of(primitive);
    if (ir::is_float(ir::machine_of(kind))) return spelling.real;
    return ir::is_signed_integer(kind) ? spelling.signed_integer : spelling.unsigned_integer;
}

bool is_positive_constant(const ir::Node* node) { return node->op == Op::Real && node->real > 0; }

// 0 * -1 is -0.0 to the machine, and an int has no such value.
bool may_give_negative_zero(const ir::Node* node) {
    const ir::Node* left = node->operands[0];
    const ir::Node* right = node->operands[1];
    if (left->type.kind != Kind::WholeInF64 || is_positive_constant(right)) return false;
    if (node->primitive == Primitive::FloorDivide) return true;
    const bool is_square = left->op == Op::LocalGet && right->op == Op::LocalGet && left->id == right->id;
    return node->primitive == Primitive::Multiply && !is_square && !is_positive_constant(left);
}

struct Range {
    int64_t lowest;
    int64_t highest;
};

template <typename Integer>
constexpr Range range_for{std::numeric_limits<Integer>::min(), std::numeric_limits<Integer>::max()};

// Of the kinds that are narrower than their i32.
std::optional<Range> narrow_range(Kind kind) {
    switch (kind) {
        case Kind::Bool: return Range{0, 1};
        case Kind::I8: return range_for<int8_t>;
        case Kind::U8: return range_for<uint8_t>;
        case Kind::I16: return range_for<int16_t>;
        case Kind::U16: return range_for<uint16_t>;
        default: return std::nullopt;
    }
}

bool is_truth(Kind kind) { return kind == Kind::Bool || kind == Kind::BoolInF64; }

}  // namespace

Selector::Mark Selector::narrow(Mark from, Kind kind) {
    if (kind == Kind::I8) return plain(from, Machine::I32, "extend8_s");
    if (kind == Kind::I16) return plain(from, Machine::I32, "extend16_s");
    if (kind == Kind::U8 || kind == Kind::U16)
        return with_number(from, Machine::I32, "and", narrow_range(kind)->highest);
    return from;
}

Selector::Mark Selector::without_negative_zero(Mark from) {
    number(Machine::F64, 0);
    return plain(from, Machine::F64, "add", {}, "an int is never -0");
}

Selector::Mark Selector::select_unary(const Node* node) {
    const Kind kind = node->operands[0]->type.kind;
    const Machine machine = ir::machine_of(kind);
    if (node->primitive == Primitive::Negate && kind != Kind::F32 && kind != Kind::F64) {
        const Mark from = number(machine, 0);
        value(node->operands[0]);
        return narrow(plain(from, machine, "sub"), kind);
    }
    const Mark from = value(node->operands[0]);
    if (node->primitive == Primitive::IsZero) {
        return ir::is_float(machine) ? with_number(from, machine, "eq", 0) : plain(from, machine, "eqz");
    }
    if (node->primitive == Primitive::Reinterpret) {
        constexpr std::string_view names[] = {"", "reinterpret_i32", "reinterpret_i64", "reinterpret_f32",
                                              "reinterpret_f64"};
        return plain(from, ir::machine_of(node->type.kind), names[static_cast<size_t>(machine)]);
    }
    return plain(from, machine, instruction_for(node->primitive, kind));
}

Selector::Mark Selector::select_binary(const Node* node) {
    const Kind kind = node->operands[0]->type.kind;
    const Primitive primitive = node->primitive;
    if (kind == Kind::Tagged) {
        const Mark from = plain(value(node->operands[0]), Machine::I64, "reinterpret_f64");
        plain(value(node->operands[1]), Machine::I64, "reinterpret_f64");
        return plain(from, Machine::I64, instruction_for(primitive, Kind::I64));
    }
    const Mark from = values(node->operands);
    if (primitive == Primitive::FloorModulo) return call_runtime(from, "floor_modulo");
    plain(from, ir::machine_of(kind), instruction_for(primitive, kind));
    // Below 2^53 a quotient is never rounded up to a whole number, so its floor is exact.
    if (primitive == Primitive::FloorDivide) plain(from, Machine::F64, "floor");
    if (may_give_negative_zero(node)) return without_negative_zero(from);
    const bool may_carry = primitive <= Primitive::Divide || primitive == Primitive::ShiftLeft;
    return may_carry ? narrow(from, kind) : from;
}

Selector::Mark Selector::convert(Mark from, Kind source, Kind target) {
    if (source == target) return from;
    const Machine machine = ir::machine_of(source);
    if (target == Kind::UnitInF64) {
        plain(from, Machine::None, "drop");
        return number(Machine::F64, 0);
    }
    if (is_truth(target) && !(is_truth(source) && target == Kind::BoolInF64)) {
        return convert(with_number(from, machine, "ne", 0), Kind::Bool, target);
    }
    return ir::is_float(machine) ? convert_float(from, source, target)
                                 : convert_integer(from, source, target);
}

Selector::Mark Selector::convert_float(Mark from, Kind source, Kind target) {
    const Machine machine = ir::machine_of(target);
    if (source == Kind::F32) plain(from, Machine::F64, "promote_f32");
    if (target == Kind::F32) return plain(from, machine, "demote_f64");
    const bool is_real = source == Kind::F32 || source == Kind::F64;
    if (machine == Machine::F64) {
        return is_real && target != Kind::F64 ? without_negative_zero(plain(from, machine, "trunc")) : from;
    }
    if (!is_real) {
        if (machine == Machine::I64) return plain(from, machine, "trunc_f64_s");
        if (source != Kind::WholeInF64) return plain(from, machine, "trunc_f64_u");
        return convert_integer(plain(from, Machine::I64, "trunc_f64_s"), Kind::I64, target);
    }
    if (const std::optional<Range> range = narrow_range(target)) {
        with_number(with_number(from, Machine::F64, "max", range->lowest), Machine::F64, "min",
                    range->highest);
    }
    return plain(from, machine, ir::is_signed_integer(target) ? "trunc_sat_f64_s" : "trunc_sat_f64_u");
}

Selector::Mark Selector::convert_integer(Mark from, Kind source, Kind target) {
    const Machine machine = ir::machine_of(target);
    const bool is_wide = ir::machine_of(source) == Machine::I64;
    const bool is_signed = ir::is_signed_integer(source);
    if (ir::is_float(machine)) {
        if (is_wide) return plain(from, machine, is_signed ? "convert_i64_s" : "convert_i64_u");
        return plain(from, machine, is_signed ? "convert_i32_s" : "convert_i32_u");
    }
    if (machine == Machine::I64)
        return is_wide ? from : plain(from, machine, is_signed ? "extend_i32_s" : "extend_i32_u");
    if (is_wide) plain(from, machine, "wrap_i64");
    const std::optional<Range> has = narrow_range(source);
    const std::optional<Range> fits = narrow_range(target);
    return has && fits && has->lowest >= fits->lowest && has->highest <= fits->highest ? from
                                                                                       : narrow(from, target);
}

Selector::Mark Selector::select_tag(const Node* node) {
    const Kind kind = node->operands[0]->type.kind;
    const Mark from = value(node->operands[0]);
    if (node->operands.size() == 2) {
        convert(from, kind, Kind::Address);
        value(node->operands[1]);
        return call_runtime(from, "tag_address");
    }
    if (kind == Kind::F32 || kind == Kind::F64) return convert(from, kind, Kind::F64);
    if (is_truth(kind)) return call_runtime(convert(from, kind, Kind::Bool), "tag_bool");
    if (kind == Kind::WholeInF64) return call_runtime(from, "tag_int");
    if (kind != Kind::UnitInF64) return call_runtime(convert(from, kind, Kind::I64), "tag_i64");
    convert(from, kind, Kind::Address);
    number(Machine::I32, ir::class_id::none);
    return call_runtime(from, "tag_address");
}

Selector::Mark Selector::select_untag(const Node* node) {
    const Kind kind = node->type.kind;
    const Mark from = value(node->operands[0]);
    if (kind == Kind::F32 || kind == Kind::F64 || kind == Kind::UnitInF64)
        return convert(from, Kind::F64, kind);
    if (kind == Kind::WholeInF64) return call_runtime(from, "untag_int");
    if (!is_truth(kind) && !ir::holds_address(kind))
        return convert(call_runtime(from, "untag_i64"), Kind::I64, kind);
    // The low word, which under -O is not worth a call.
    if (context_.options.optimize) {
        plain(plain(from, Machine::I64, "reinterpret_f64"), Machine::I32, "wrap_i64");
    } else {
        call_runtime(from, "untag_address");
    }
    return convert(from, is_truth(kind) ? Kind::Bool : Kind::Address, kind);
}

}  // namespace oop2wat::wat
