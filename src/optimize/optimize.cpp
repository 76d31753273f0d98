#include "optimize/optimize.hpp"

namespace oop2wat::optimize {

void optimize(ir::Module& module, const Sources&, const Options&, const Observer& after_each_pass) {
    if (after_each_pass) after_each_pass("input", module);
}

}  // namespace oop2wat::optimize
