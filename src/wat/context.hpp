#pragma once

#include "wat/data.hpp"
#include "wat/emit.hpp"
#include "wat/escape.hpp"
#include "wat/linker.hpp"
#include "wat/table.hpp"

namespace oop2wat::wat {

// What the code of any function can refer to. Globals are named when first used, so a name says that the
// thing must be written out.
struct Context {
    ir::Module& module;
    const Sources& sources;
    const Options& options;
    StaticData& data;
    Linker& linker;
    const FunctionTable& table;
    Output& output;

    NameScope global_names = {};
    std::vector<bool> is_called = {};  // by FunctionId

    const std::string& use_global(ir::GlobalId id) {
        std::string& name = output.globals[id];
        if (!name.empty()) return name;
        const ir::Global& global = module.globals[id];
        if (global.is_runtime) linker.reach(global.name.str());
        return name = global.is_runtime ? global.name.str()
                                        : global_names.claim(to_identifier(global.name.str()));
    }
};

}  // namespace oop2wat::wat
