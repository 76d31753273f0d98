#pragma once

#include <span>

#include "ir/type.hpp"
#include "source/span.hpp"
#include "support/symbol.hpp"

namespace oop2wat::ir {

// Each comment gives the operands in brackets, then the members of Node that the operation uses.
// Operands run left to right. A node has one parent: passes change trees in place.
enum class Op : uint8_t {
    Integer,        // `integer`; any type held in an i32 or i64
    Real,           // `real`; any type held in an f32 or f64, but not Tagged
    String,         // `text`; the address of the pooled string
    Static,         // `id`; the address of a static object
    FunctionIndex,  // `id`; an I32 for CallIndirect

    LocalGet,   // `id`
    LocalSet,   // [value] `id`
    GlobalGet,  // `id`
    GlobalSet,  // [value] `id`

    // Objects are of kind Address. None of these tests for null.
    New,           // `id` is the record; zeroed, with its header if it has one
    FieldGet,      // [object] `id` is the record, `index` the field
    FieldSet,      // [object, value] likewise
    FieldAddress,  // [object] likewise, of an Inline field; folds into the access that uses it
    CopyRecord,    // [to, from] `id` is the record
    ClassOf,       // [object] the I32 class id in its header
    Load,          // [address] `index` is a byte offset; the type gives the width
    Store,         // [address, value] likewise; the value's type gives the width

    Unary,    // [operand] `primitive`
    Binary,   // [left, right] `primitive`; both of one kind, which chooses the instruction
    Convert,  // [value] the same number, truth value or address as another type, never Tagged.
              // Integers wrap, floats saturate.
    Tag,      // [value] from a number or truth value; [address, I32 class id] for the rest
    Untag,    // [tagged] to the type that it is known to hold; None becomes a null address
    TagOf,    // [tagged] its I32 class id

    Call,          // [arguments...] `id`
    CallRuntime,   // [arguments...] `text` names a function of runtime-wat, without its "$"
    CallVirtual,   // [receiver, arguments...] `index` is the slot and `text` the method. The receiver,
                   // of kind Address or AddressInF64, has a header and is passed first.
    CallIndirect,  // [arguments..., function index]

    Sequence,   // [nodes...] the last gives the value; other values are dropped, as is the last under Void
    Statement,  // a Sequence that is one source statement, quoted above its code; `span` is what to quote
    If,         // [Bool, then] or [Bool, then, else]
    Block,      // [nodes...] a Sequence that Branch to label `id` leaves
    Loop,       // [nodes...] a Sequence that Branch to label `id` starts again
    Branch,     // [] or [value]; `id` is the label
    Return,     // [] or [value]
    Unreachable,

    Fail,     // [error name, message], both strings: stops the program
    Throw,    // [Tagged exception] goes to the nearest Try, here or in a caller
    Try,      // [body, handler] `id` is the Tagged local that receives the exception
    Rethrow,  // [Tagged exception] a Throw that keeps the place of the first one
    Suspend,  // [value] returns it from a resumable function; the next call goes on from here. Void.

    Select,  // [if true, if false, Bool] all three run
    Hold     // [value, step] the value waits on the stack while the step runs. Made by the last passes.
};

enum class Primitive : uint8_t {
    None,
    // On WholeInF64 these three are exact below 2^53, and past it give some value that is past it too.
    Add,
    Subtract,
    Multiply,
    Divide,       // integers: toward zero; the divisor is not 0 and the quotient fits
    Remainder,    // integers only, with the sign of the dividend; the divisor is not 0
    FloorDivide,  // WholeInF64 only; the divisor is not 0
    FloorModulo,  // WholeInF64 only, with the sign of the divisor, which is not 0
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Minimum,  // floats only, as are the next two
    Maximum,
    CopySign,

    // These give a Bool. Equal and NotEqual compare the bits of Tagged operands.
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    IsZero,  // unary, to Bool: logical not, and the test for null
    Negate,
    Absolute,  // floats and WholeInF64
    SquareRoot,
    Floor,
    Ceiling,
    Truncate,
    Nearest,
    Reinterpret,  // between I64 and F64 or Tagged, or between I32 and F32
};

struct Node {
    Op op = Op::Sequence;
    Primitive primitive = Primitive::None;
    Type type;
    uint32_t id = no_id;
    uint32_t index = 0;
    Span span;
    union {
        int64_t integer = 0;
        double real;
    };
    Symbol text;
    Symbol note;  // a remark for the reader, written as a comment beside the instruction
    std::span<Node*> operands;
};

}  // namespace oop2wat::ir
