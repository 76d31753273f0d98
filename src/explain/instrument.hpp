// The build that the page runs: the same module, which also tells its host what it is doing.
#pragma once

#include <vector>

#include "ir/module.hpp"
#include "source/sources.hpp"

namespace oop2wat::explain {

// Something whose values an instrumented module reports.
struct Watched {
    enum class Role : uint8_t { Local, Global, Result };

    Role role = Role::Local;
    Symbol name;
    ir::Type type;
    Symbol source_type;
};

// What the numbers that an instrumented module passes stand for.
struct Probes {
    std::vector<Span> statements;
    std::vector<Watched> watched;
};

// Adds calls to these imports of the module "trace", and nothing to memory, so addresses stay the same:
//   step(statement)             before each of the user's statements
//   enter(function), leave()    around each of the user's functions
//   assign(watched, value)      a variable or result has a new value; a Tagged one comes as its bits
//   made(record, address)       after each allocation of a record
//   depth() and unwind(depth)   before a `try` and in its handler, since an exception skips `leave`
//   tick()                      in every loop, the library's too, so that the host can end an endless one
// Globals that have a value from the start are reported by the entry if it initializes the others, and else
// by the export "oop2wat:globals". The export "oop2wat:call N" stands for function N if that takes a Tagged.
Probes instrument(ir::Module& module, const Sources& sources);

}  // namespace oop2wat::explain
