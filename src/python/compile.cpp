#include "python/compile.hpp"

namespace oop2wat::python {

void compile(const SourceFile& file, Sources&, const Options&, Diagnostics& diagnostics, ir::Module&) {
    diagnostics.error({file.id, 0, 0}, "the dialect cannot be lowered yet");
}

}  // namespace oop2wat::python
