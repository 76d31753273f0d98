// What must hold for any bytes at all: a diagnostic, or WAT that wabt validates.
#pragma once

#include <cstdint>
#include <string>

#include "driver/compilation.hpp"
#include "host/assemble.hpp"

namespace oop2wat::fuzz {

// A breach throws, which libFuzzer reports as a crash. The input's length chooses the options, so that
// every finding is an ordinary source file.
inline void check_rule(Language language, const uint8_t* data, size_t size) {
    Options options;
    options.optimize = (size & 1) != 0;
    options.host = (size & 2) != 0 ? Host::Wasi : Host::Env;
    driver::Compilation compilation(options);
    const bool is_accepted = compilation.lower({"no-folder/input", std::string(data, data + size), language});
    compilation.diagnostics().render(compilation.sources(), false);
    if (!is_accepted) return;
    compilation.optimize();
    host::assemble(compilation.emit().text);
}

}  // namespace oop2wat::fuzz
