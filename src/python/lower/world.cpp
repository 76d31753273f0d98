#include "python/lower/world.hpp"

#include "python/lower/bodies.hpp"

namespace oop2wat::python {

size_t KeyHash::operator()(const Key& key) const {
    size_t hash = 0;
    for (const void* part : key) hash = hash * 1000003 + std::hash<const void*>()(part);
    return scatter(hash);
}

World::World(Program& program, Sources& sources, const Options& options, ir::Module& module)
    : program(program), sources(sources), options(options), module(module), solver([this](Task& task) {
          analyse(*this, static_cast<Instance&>(task));
      }) {}

Instance& World::instance(const Key& key, size_t parameter_count, FunctionRef<void(Instance&)> describe) {
    Instance*& known = instances_by_key[key];
    if (known != nullptr) return *known;
    Instance& made = instances.emplace_back();
    known = &made;
    for (size_t index = 0; index < parameter_count; ++index) made.parameters.push_back(types.new_cell());
    made.result = types.new_cell();
    solver.note_change();
    describe(made);
    return made;
}

Instance& World::top_level(core::Module& source) {
    return instance({&source}, 0, [&](Instance& made) {
        made.top_level_of = &source;
        made.name = &source == program.modules().front() ? "__main" : source.name.str() + ".__main";
    });
}

Cell* World::global(const core::Variable* variable) {
    Cell*& cell = globals_[variable];
    if (cell == nullptr) cell = types.new_cell();
    return cell;
}

Kind* World::kind(const Key& key, Sort sort, Symbol name) {
    Kind*& known = kinds_by_key[key];
    if (known == nullptr) known = types.new_kind(sort, name);
    return known;
}

Kind* World::function_kind(const core::Function& function, const Instance* maker, bool is_singleton) {
    Kind* made = kind({&function, maker}, Sort::Function, function.qualified_name);
    made->function = &function;
    made->is_singleton = is_singleton;
    return made;
}

Kind* World::method_kind(Kind* function) {
    Kind* made = kind({function}, Sort::Method, "bound " + function->name.str());
    made->bound = function;
    return made;
}

Kind* World::module_kind(core::Module& source) {
    Kind* made = kind({&source}, Sort::Module, source.name);
    made->module = &source;
    made->is_singleton = true;
    return made;
}

Kind* World::box_kind(const Instance& owner, const core::Variable& variable) {
    return kind({&owner, &variable}, Sort::Box, "shared " + variable.name.str());
}

void World::solve() {
    while (solver.drain() || types.settle()) {
    }
}

}  // namespace oop2wat::python
