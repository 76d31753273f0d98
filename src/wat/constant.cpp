#include "wat/constant.hpp"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

#include "ir/walk.hpp"

namespace oop2wat::wat {
namespace {

using ir::Kind;
using ir::Machine;
using ir::Node;
using ir::Op;

constexpr int tagged_integer_bits = 50;
constexpr size_t longest_shown_string = 40;

// A float is in `real`. Anything else, in whatever type it travels, is in `bits`.
struct Known {
    Kind kind = Kind::I32;
    int64_t bits = 0;
    double real = 0;
    std::string meaning = {};
};

bool is_real(Kind kind) { return kind == Kind::F32 || kind == Kind::F64; }

std::string real_text(double value, Machine machine) {
    if (std::isnan(value)) return std::signbit(value) ? "-nan" : "nan";
    std::string text =
        machine == Machine::F32 ? fmt::format("{}", static_cast<float>(value)) : fmt::format("{}", value);
    if (text.find_first_of(".ei") == std::string::npos) text += ".0";
    return text;
}

std::string number_text(const Known& value) {
    if (is_real(value.kind)) return real_text(value.real, ir::machine_of(value.kind));
    const auto bits = static_cast<uint64_t>(value.bits);
    if (value.kind == Kind::Tagged)
        return fmt::format("{}nan:{:#x}", value.bits < 0 ? "-" : "", bits & ((uint64_t{1} << 52) - 1));
    return value.kind == Kind::U64 ? fmt::to_string(bits) : fmt::to_string(value.bits);
}

std::optional<Known> converted(Known value, Kind to) {
    if (to == Kind::Bool || to == Kind::BoolInF64)
        return Known{to, (is_real(value.kind) ? value.real != 0 : value.bits != 0) ? 1 : 0};
    if (to == Kind::UnitInF64) return Known{to};
    if (is_real(value.kind) && !is_real(to)) {
        // Only where no rule about the edges of a type comes into it.
        if (!(value.real >= 0 && value.real <= INT8_MAX)) return std::nullopt;
        return Known{to, static_cast<int64_t>(value.real)};
    }
    if (!is_real(to)) return Known{to, ir::wrap(to, value.bits), 0, std::move(value.meaning)};
    if (is_real(value.kind))
        return Known{to, 0, to == Kind::F32 ? static_cast<float>(value.real) : value.real};
    const auto as = [&value](auto zero) -> double {
        return value.kind == Kind::U64 ? static_cast<decltype(zero)>(static_cast<uint64_t>(value.bits))
                                       : static_cast<decltype(zero)>(value.bits);
    };
    return Known{to, 0, to == Kind::F32 ? as(0.0F) : as(0.0)};
}

Known tagged(int64_t low_word, int64_t class_id, const std::string& meaning) {
    return {Kind::Tagged, (ir::tag_base + class_id) << 32 | low_word, 0,
            meaning.empty() ? meaning : meaning + ", tagged"};
}

Known tagged_number(const Known& value, StaticData& data) {
    if (is_real(value.kind)) return {Kind::F64, 0, value.real};
    if (value.kind == Kind::UnitInF64) return tagged(0, ir::class_id::none, "None");
    if (value.kind == Kind::Bool || value.kind == Kind::BoolInF64)
        return tagged(value.bits, ir::class_id::boolean, value.bits != 0 ? "True" : "False");
    const int64_t limit = int64_t{1} << (tagged_integer_bits - 1);
    const std::string meaning = fmt::to_string(value.bits);
    if (value.bits < -limit || value.bits >= limit)
        return tagged(data.wide_integer(value.bits), ir::class_id::wide_int, meaning);
    return {Kind::Tagged, value.bits | -(limit << 1), 0, meaning + ", tagged"};
}

Known tagged_address(Known address, int64_t class_id) {
    if (class_id == ir::class_id::none) address.meaning = "None";
    if (class_id == ir::class_id::unset)
        return {Kind::Tagged, tagged(0, class_id, {}).bits, 0, "no value yet"};
    return tagged(address.bits, class_id, address.meaning);
}

bool is_made_of_constants(const Node* node) {
    if (node->op != Op::Convert && node->op != Op::Tag) return ir::is_constant(node);
    return std::all_of(node->operands.begin(), node->operands.end(), is_made_of_constants);
}

std::optional<Known> evaluate(const Node* node, Context& context) {
    const Kind kind = node->type.kind;
    switch (node->op) {
        case Op::Integer: return Known{kind, ir::wrap(kind, node->integer)};
        case Op::Real:
            if (is_real(kind) || !(std::abs(node->real) < 0x1p63))
                return Known{kind == Kind::F32 ? kind : Kind::F64, 0, node->real};
            return Known{kind, static_cast<int64_t>(node->real)};
        case Op::String:
            return Known{kind, context.data.string(node->text), 0,
                         '"' + to_comment(node->text.str(), longest_shown_string) + '"'};
        case Op::Static:
            return Known{kind, context.data.object(node->id), 0,
                         to_comment(context.module.statics[node->id].name.str())};
        case Op::FunctionIndex:
            return Known{kind, context.table.index_of(node->id), 0,
                         "$" + context.output.functions[node->id].name + " in the table"};
        default: break;
    }
    std::optional<Known> operand = evaluate(node->operands[0], context);
    if (!operand) return std::nullopt;
    if (node->op == Op::Convert) return converted(std::move(*operand), kind);
    if (node->operands.size() == 1) return tagged_number(*operand, context.data);
    const std::optional<Known> class_id = evaluate(node->operands[1], context);
    if (!class_id) return std::nullopt;
    return tagged_address(std::move(*operand), class_id->bits);
}

}  // namespace

std::optional<Constant> constant_of(const Node* node, Context& context) {
    if (!is_made_of_constants(node)) return std::nullopt;
    std::optional<Known> value = evaluate(node, context);
    if (!value) return std::nullopt;
    return Constant{ir::machine_of(node->type.kind), number_text(*value), std::move(value->meaning)};
}

std::string Constant::instruction() const {
    return fmt::format("({}.const {})", ir::name_of(machine), number);
}

Constant initial_value(const ir::Global& global, Context& context) {
    if (global.initial == nullptr) return {ir::machine_of(global.type.kind), "0", {}};
    std::optional<Constant> value = constant_of(global.initial, context);
    if (!value) throw std::logic_error("the first value of " + global.name.str() + " is not a constant");
    return std::move(*value);
}

}  // namespace oop2wat::wat
