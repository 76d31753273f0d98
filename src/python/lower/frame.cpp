#include "python/lower/frame.hpp"

#include <algorithm>

namespace oop2wat::python {

Type Frame::read(Cell* cell) {
    // Giving up here would mean walking a long function again for each statement that has to wait.
    if (!instance.is_library && types.peek(cell).empty()) world.solver.drain();
    return types.read(cell);
}

Shape* Frame::site(Kind* kind) {
    Shape*& shape = world.sites[{instance.owner_of_sites, node, kind, purpose}];
    if (shape == nullptr) shape = types.new_shape(kind);
    return current(shape);
}

ir::LocalId Frame::temporary(Symbol name, ir::Type type) {
    const auto fitting = std::find_if(free_.begin(), free_.end(), [&](ir::LocalId local) {
        return code.function().locals[local].name == name && code.function().locals[local].type == type;
    });
    if (fitting == free_.end()) return in_use_.emplace_back(code.add_temporary(name, type));
    in_use_.push_back(*fitting);
    free_.erase(fitting);
    return in_use_.back();
}

void Frame::release_temporaries(size_t kept) {
    // Engines limit the number of locals, so they are used again; the cap keeps the search short.
    constexpr size_t plenty = 64;
    for (; in_use_.size() > kept; in_use_.pop_back()) {
        if (free_.size() < plenty) free_.push_back(in_use_.back());
    }
}

}  // namespace oop2wat::python
