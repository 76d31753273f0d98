#pragma once

#include <string>

#include "tests/harness/shell.hpp"

namespace oop2wat::test {

// Runs a module under Node's own WASI. One Node process serves every call, since starting one takes longer
// than most programs.
Outcome run_under_wasi(const std::string& module_path, const std::string& input_path);

}  // namespace oop2wat::test
