#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "ir/node.hpp"
#include "source/options.hpp"
#include "support/arena.hpp"

namespace oop2wat::ir {

// Names in a module are the source's own and need not be unique: the emitter escapes and numbers them.
// A `source_type` is a type in the source language's words, for people and manifests.

struct Field {
    Symbol name;
    Type type;
    Symbol source_type;
    Symbol inherited_from;  // empty for the record's own
    uint32_t offset = 0;    // set by layout
};

struct Method {
    enum class Origin : uint8_t { Own, Overrides, CopiedUp, CompiledAgain };

    Symbol name;
    FunctionId function = no_id;
    Origin origin = Origin::Own;
    Symbol defined_in;
    uint32_t slot = no_id;  // if called virtually: it sits in the table at the record's class id + slot
    bool takes_receiver = true;
    bool is_property = false;  // read like a field
    FunctionId setter = no_id;
};

struct Variant {
    Symbol name;
    int64_t tag = 0;
    RecordId payload = no_id;
};

struct Record {
    Symbol name;
    Symbol noun;  // what the source calls it: "class", "gene", "enum", "closure"
    Span span;
    bool is_library = false;    // hidden from layouts and hosts, so that -O may rearrange it
    std::vector<Field> fields;  // inherited ones first
    std::vector<Method> methods;
    std::vector<RecordId> bases;
    std::vector<Symbol> lookup_order;  // where methods are sought, itself first
    std::vector<Variant> variants;     // of an enum, whose first field is the tag
    FunctionId constructor = no_id;    // the export that makes one for a host

    uint32_t class_id = no_id;
    bool has_header = false;  // an i32 class id sits just before the object's address

    uint32_t least_align = 1;  // for a record that stands for a number wider than its fields
    uint32_t size = 0;         // set by layout, without the header
    uint32_t align = 1;
    bool is_laid_out = false;
};

struct Local {
    Symbol name;
    Type type;
    Symbol source_type;
    bool is_temporary = false;  // made by the compiler
};

struct Import {
    Symbol module;
    Symbol name;
};

// A function that can Suspend. Its first parameter is the Address of a `frame` record, to which the
// back end adds fields for the point of resumption and for the locals that outlive a Suspend. Parameters
// are not kept: each call brings its own. A zeroed frame starts the function from the top.
struct Resumable {
    RecordId frame = no_id;
};

struct Function {
    Symbol name;
    Span span;
    std::vector<Symbol> exports;
    std::optional<Import> import;  // then it has no body
    std::optional<Resumable> resumable;
    bool is_library = false;  // written after the user's code, and imported under --brief
    // Takes the WholeInF64 result of +, - or *, and returns it if it is below 2^53; else it does not return.
    bool checks_overflow = false;
    Style style = Style::Folded;
    std::vector<std::string> comments;  // lines written above it

    uint32_t parameter_count = 0;
    std::vector<Local> locals;  // parameters first; the rest start as zero
    std::vector<Symbol> labels;
    Type result;
    Symbol source_result;
    Node* body = nullptr;  // its value is the result, unless its type is Never
};

struct Global {
    Symbol name;
    Type type;
    Symbol source_type;
    Span span;
    bool is_mutable = true;
    bool is_library = false;
    bool is_runtime = false;  // stands for the global of this name in runtime-wat
    Node* initial = nullptr;  // a constant, perhaps under Convert or Tag; null for zero
};

// An object that is in memory from the start, zeroed, with its header if the record has one.
struct Static {
    Symbol name;
    RecordId record = no_id;
};

// Prose from the source, written as a comment at its place among the user's functions.
struct Remark {
    Span span;
    std::string text;
};

struct Module {
    Arena arena;
    std::deque<Record> records;
    std::deque<Function> functions;
    std::deque<Global> globals;
    std::vector<Static> statics;
    std::vector<Remark> remarks;

    FunctionId entry = no_id;  // what `run` and WASI's `_start` call
    // The entry also gives the globals their values, so it must run before an export that reads one.
    bool entry_initializes = false;
    // Takes the Tagged exception that would leave an export, and stops the program. Set if anything throws.
    FunctionId uncaught = no_id;
    // Takes the result of Options::invoked and prints it, with a newline, as its language would.
    FunctionId print_result = no_id;
};

}  // namespace oop2wat::ir
