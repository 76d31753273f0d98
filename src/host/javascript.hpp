#pragma once

#include <string>

#include "host/program.hpp"

namespace oop2wat::host {

// One ES module that holds the binary and wraps its exports. The program must have been compiled for
// Host::Env, with Options::export_constructors.
std::string javascript_module(const Program& program);

}  // namespace oop2wat::host
