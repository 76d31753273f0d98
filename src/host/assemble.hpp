#pragma once

#include <string>
#include <string_view>

namespace oop2wat::host {

enum class NameSection : bool { Omit, Keep };

// Validates WebAssembly text and returns its binary form, as `wat2wasm` does with no feature flag.
// Invalid text is the compiler's own fault: it throws std::logic_error with wabt's messages.
std::string assemble(std::string_view text, NameSection names = NameSection::Omit);

}  // namespace oop2wat::host
