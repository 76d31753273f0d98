// From the IR to WebAssembly text.
#pragma once

#include <string>
#include <vector>

#include "ir/kinds.hpp"
#include "ir/module.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::wat {

struct InstructionOrigin {
    uint32_t column = 0;  // of its name, from 0
    const ir::Node* node = nullptr;
};

// Where one line of the text came from.
struct LineOrigin {
    enum class Part : uint8_t { Module, Record, UserCode, Library, Runtime, Data };

    Part part = Part::Module;
    ir::FunctionId function = ir::no_id;
    ir::RecordId record = ir::no_id;  // of a layout comment or a row of the method table
    const ir::Node* node = nullptr;   // of the line's first instruction; a Statement for its quotation
    Span span = {};                   // the node's, or else its statement's or its function's
    std::vector<InstructionOrigin> instructions = {};  // those on the line that the IR made
};

// What a function of the module is finally called.
struct FunctionNames {
    std::string name;                  // without its "$"; empty if the function is not written
    std::string outer_name;            // what to call from outside: its wrapper if it has one, else `name`
    std::vector<std::string> exports;  // one for each of Function::exports
    std::vector<std::string> locals;   // with origins only; by LocalId, empty for one that is not written
};

struct ImportedFunction {
    std::string module;
    std::string name;
    ir::Signature signature;
    ir::FunctionId function = ir::no_id;  // no_id for one of the runtime's
};

struct Output {
    std::string text;
    std::vector<FunctionNames> functions;  // by FunctionId
    std::vector<std::string> globals;      // by GlobalId; empty for one that is not written
    std::vector<ImportedFunction> imports;
    std::vector<uint32_t> static_addresses;  // by StaticId; 0 for one that is not reached
    uint32_t heap_start = 0;
    std::vector<LineOrigin> origins;  // one for each line, if asked for
};

enum class Origins : bool { Omit, Keep };

// Lays the module out, runs the passes that come before emission, and writes it. The passes change the
// module and add functions and globals to it, so it can be emitted only once.
Output emit(ir::Module& module, const Sources& sources, const Options& options,
            Origins origins = Origins::Omit);

// The signature of a function in runtime-wat, or null. For ir::verify.
const ir::Signature* runtime_signature(Symbol name);

}  // namespace oop2wat::wat
