// `-O`: rewrites a module so that it does the same things sooner. docs/performance.md describes the passes.
#pragma once

#include <functional>
#include <string_view>

#include "ir/module.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::optimize {

// Is told the name of each pass that has just run, so that it can verify or print the module.
using Observer = std::function<void(std::string_view pass, const ir::Module&)>;

// Takes a module that is laid out. Library records may change, and are laid out again.
void optimize(ir::Module& module, const Sources& sources, const Options& options,
              const Observer& after_each_pass = {});

}  // namespace oop2wat::optimize
