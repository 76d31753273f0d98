#pragma once

#include <vector>

#include "ir/module.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"
#include "wat/emit.hpp"

namespace oop2wat::host {

// A finished compilation: the module after emission, and what was written for it.
struct Program {
    const ir::Module& module;
    const wat::Output& output;
    const Sources& sources;
    const Options& options;
};

// The files as a running module numbers them when it fails: the root first, and none of the library's.
inline std::vector<const SourceFile*> user_files(const Sources& sources) {
    std::vector<const SourceFile*> files;
    for (const SourceFile& file : sources.files()) {
        if (!file.is_library) files.push_back(&file);
    }
    return files;
}

}  // namespace oop2wat::host
