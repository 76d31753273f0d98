// How each kind of value is held by the machine.
#pragma once

#include <string_view>
#include <vector>

#include "ir/type.hpp"

namespace oop2wat::ir {

// WebAssembly's value types.
enum class Machine : uint8_t { None, I32, I64, F32, F64 };

struct Signature {
    std::vector<Machine> parameters;
    Machine result = Machine::None;

    bool operator==(const Signature&) const = default;
};

constexpr Machine machine_of(Kind kind) {
    switch (kind) {
        case Kind::Void:
        case Kind::Never:
        case Kind::Inline: return Machine::None;
        case Kind::I64:
        case Kind::U64: return Machine::I64;
        case Kind::F32: return Machine::F32;
        case Kind::F64:
        case Kind::WholeInF64:
        case Kind::BoolInF64:
        case Kind::AddressInF64:
        case Kind::UnitInF64:
        case Kind::Tagged: return Machine::F64;
        default: return Machine::I32;
    }
}

constexpr std::string_view name_of(Machine machine) {
    constexpr std::string_view names[] = {"", "i32", "i64", "f32", "f64"};
    return names[static_cast<size_t>(machine)];
}

constexpr bool has_value(Kind kind) { return machine_of(kind) != Machine::None; }
constexpr bool is_float(Machine machine) { return machine == Machine::F32 || machine == Machine::F64; }
constexpr bool is_signed_integer(Kind kind) {
    return kind == Kind::I8 || kind == Kind::I16 || kind == Kind::I32 || kind == Kind::I64;
}
constexpr bool holds_address(Kind kind) { return kind == Kind::Address || kind == Kind::AddressInF64; }

// What is left of `value` in an integer of this kind. A U64 keeps its bits.
constexpr int64_t wrap(Kind kind, int64_t value) {
    switch (kind) {
        case Kind::I8: return static_cast<int8_t>(value);
        case Kind::U8: return static_cast<uint8_t>(value);
        case Kind::I16: return static_cast<int16_t>(value);
        case Kind::U16: return static_cast<uint16_t>(value);
        case Kind::I32: return static_cast<int32_t>(value);
        default: return machine_of(kind) == Machine::I32 ? static_cast<uint32_t>(value) : value;
    }
}

}  // namespace oop2wat::ir
