#pragma once

#include <vector>

#include "ir/module.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

// DOL as another language's compiler sees it.
namespace oop2wat::dol {

// The declarations that make one module.
struct Unit {
    const SourceFile* file = nullptr;
    std::vector<Span> spans;  // whole declarations; none means the whole file
};

// How a parameter, result, field or constant is held.
struct Crossing {
    enum class Form : uint8_t {
        Nothing,  // no result
        Scalar,   // a number, bool or char: `type.kind` says which
        String,   // never null
        // The address of `type.record`, never null. A callee neither keeps nor changes an argument, and
        // a result is the caller's own. As a field it is Inline: use FieldAddress and CopyRecord.
        Gene,
        Reference,  // the address of `type.record`, shared, and perhaps null
        Opaque      // cannot cross
    };

    Form form = Form::Nothing;
    ir::Type type;  // as a value; of kind Address for a gene, even in a field
    Symbol source_type;
};

struct Slot {
    Symbol name;
    Crossing crossing;
    ir::FunctionId default_value = ir::no_id;  // of a field; takes no arguments
};

struct SharedFunction {
    Symbol name;
    Span span;
    bool is_public = false;
    ir::FunctionId id = ir::no_id;  // no_id if it is generic, and so cannot cross
    bool takes_receiver = false;    // then the gene's address goes before `parameters`
    std::vector<Slot> parameters;
    Crossing result;
};

struct SharedGene {
    Symbol name;
    Span span;
    ir::RecordId record = ir::no_id;
    ir::RecordId parent = ir::no_id;
    std::vector<Slot> fields;                // as in the record
    ir::FunctionId constructor = ir::no_id;  // one argument for each field; gives a new object
    std::vector<SharedFunction> methods;     // inherited ones too
};

// A top-level name that is a gene.
struct SharedGeneName {
    Symbol name;
    bool is_public = false;
    ir::RecordId record = ir::no_id;
};

struct SharedConstant {
    Symbol name;
    Span span;
    bool is_public = false;
    Crossing crossing;
    ir::Node* value = nullptr;  // an Integer, Real or String to clone; null if Opaque
};

// The names at the top level of one unit, those that it imports included.
struct UnitNames {
    std::vector<SharedFunction> functions;
    std::vector<SharedGeneName> genes;
    std::vector<SharedConstant> constants;
};

struct Interface {
    std::vector<UnitNames> units;   // in the order asked for
    std::vector<SharedGene> genes;  // every gene that a Crossing or a name leads to
};

// Checks the units and the modules that they use, each file once, and lowers them into `module`. Call it
// once for a module. Only units made of spans export their functions; the back end drops what nothing
// reaches. The result is empty after an error.
Interface compile_units(const std::vector<Unit>& units, Sources& sources, const Options& options,
                        Diagnostics& diagnostics, ir::Module& module);

// The `pub` functions, genes and constants that a file declares or names in a `pub use`. It only
// parses, and leaves errors for `compile_units` to report.
std::vector<Symbol> public_names(const SourceFile& file);

}  // namespace oop2wat::dol
