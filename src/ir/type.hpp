#pragma once

#include <cstdint>

namespace oop2wat::ir {

// Indexes into the module's lists (locals: into the function's).
using RecordId = uint32_t;
using FunctionId = uint32_t;
using GlobalId = uint32_t;
using StaticId = uint32_t;
using LocalId = uint32_t;
using LabelId = uint32_t;
inline constexpr uint32_t no_id = UINT32_MAX;

enum class Kind : uint8_t {
    Void,
    Never,  // control does not come back; fits wherever a value is wanted

    // Native values. Integers narrower than 32 bits are narrow in memory, and in an i32 are always
    // extended according to their sign.
    Bool,
    Char,
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
    Address,  // an i32; 0 is null
    Inline,   // fields only: the record's own bytes

    // Values that travel in an f64.
    WholeInF64,    // an integer of magnitude below 2^53, never -0
    BoolInF64,     // 0 or 1
    AddressInF64,  // 0 is null
    UnitInF64,     // always 0: there is only one value that it could be
    Tagged,        // a float is itself; the rest carry a class id in a quiet NaN
};

// What an address leads to, for layouts, hosts and pictures of the heap.
enum class Pointee : uint8_t { Unknown, String, Record };

struct Type {
    Kind kind = Kind::Void;
    Pointee pointee = Pointee::Unknown;
    RecordId record = no_id;  // the record, or a base of it

    constexpr Type() = default;
    constexpr Type(Kind kind, Pointee pointee = Pointee::Unknown, RecordId record = no_id)
        : kind(kind), pointee(pointee), record(record) {}
    bool operator==(const Type&) const = default;
};

inline constexpr Type string_type{Kind::Address, Pointee::String};
constexpr Type address_of(RecordId record) { return {Kind::Address, Pointee::Record, record}; }

// Class ids that every module agrees on. A tagged value's high word is `tag_base` plus its class id
// and its low word is the address or the truth value, except for floats and ints:
//   float        any other bit pattern
//   int          the top 14 bits set, then 50 bits of two's complement
//   a wider int  class id `wide_int`, and the address of an i64; TagOf reports it as `integer`
namespace class_id {
inline constexpr uint32_t none = 0;
inline constexpr uint32_t real = 1;
inline constexpr uint32_t integer = 2;
inline constexpr uint32_t boolean = 3;
inline constexpr uint32_t string = 4;
inline constexpr uint32_t unset = 5;  // storage that holds no value yet
inline constexpr uint32_t wide_int = 6;
inline constexpr uint32_t first_free = 8;
inline constexpr uint32_t limit = 0x40000;
}  // namespace class_id
inline constexpr uint32_t tag_base = 0x7FFC0000;

}  // namespace oop2wat::ir
