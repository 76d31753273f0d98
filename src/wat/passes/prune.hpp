#pragma once

#include <vector>

#include "ir/module.hpp"
#include "source/sources.hpp"

namespace oop2wat::wat {

// The variables that nothing reads, by id. Those past the end of a list count as read.
struct Unread {
    const std::vector<bool>* locals = nullptr;
    const std::vector<bool>* globals = nullptr;
};

// Removes what cannot run or has no effect, and with it the labels and jumps that lead nowhere else.
// Afterwards a node is of type Never exactly if control cannot leave it by its end, and such a node is only
// ever the last step of a sequence, an arm of an If or Try, or the body.
void prune(ir::Module& module, ir::Function& function, const Sources& sources, const Unread& unread = {});

}  // namespace oop2wat::wat
