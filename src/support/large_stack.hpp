#pragma once

#include <functional>

namespace oop2wat {

// Runs `work` on a stack deep enough for any tree within source/limits.hpp, and passes on what it throws.
// Only the pages that are touched cost memory.
void on_large_stack(const std::function<void()>& work);

}  // namespace oop2wat
