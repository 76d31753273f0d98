#include "python/compile.hpp"

#include "python/lower/bodies.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/unbound.hpp"
#include "python/lower/host/exports.hpp"
#include "python/lower/host/natives.hpp"
#include "python/lower/method_tables.hpp"

namespace oop2wat::python {
namespace {

// What the module held before the dialect's code was written into it.
struct Extent {
    explicit Extent(const ir::Module& module)
        : records(module.records.size()),
          functions(module.functions.size()),
          globals(module.globals.size()),
          statics(module.statics.size()) {}

    void restore(ir::Module& module) const {
        module.records.resize(records);
        module.functions.resize(functions);
        module.globals.resize(globals);
        module.statics.resize(statics);
    }

    size_t records, functions, globals, statics;
};

void write_declared(World& world, Output& output) {
    while (Instance* next = output.next_unwritten()) write_function(world, output, *next);
}

void write_module(World& world, Output& output, Instance& main, const Exports& exports) {
    for (Class& cls : world.classes.all()) {
        if (!cls.is_library) output.record(cls.instances->shape);
    }
    world.module.entry = output.function(main);
    world.module.entry_initializes = true;
    if (world.types.peek(world.thrown).size() > 1) world.module.uncaught = output.function(*world.uncaught);
    // The program's own code comes first, so that it keeps its names where an export needs a second copy.
    write_declared(world, output);
    declare_exports(exports, world, output);
    write_declared(world, output);
    describe_exports(exports, world, output);
    describe_methods(world, output);
    output.finish();
}

}  // namespace

void compile(const SourceFile& file, Sources& sources, const Options& options, Diagnostics& diagnostics,
             ir::Module& module) {
    Program program(sources, options, diagnostics);
    core::Module* root = program.load_root(file);
    if (root == nullptr) return;

    World world(program, sources, options, module);
    Natives natives(world, diagnostics);
    if (diagnostics.has_errors()) return;
    world.natives = &natives;
    world.uncaught = &make_uncaught_handler(world);
    Instance& main = world.top_level(*root);
    main.exports = {main.name};
    world.solver.demand(*world.uncaught);
    world.solver.demand(main);
    world.solve();
    report_unbound_names(world, diagnostics);
    if (diagnostics.has_errors()) return;
    const Exports exports = infer_exports(world);

    // Writing the code shows which globals may be read too early, and that changes their types.
    for (const Extent before(module);; before.restore(module)) {
        world.solve();
        const uint64_t version = world.solver.version();
        Output output(world);
        write_module(world, output, main, exports);
        for (const core::Variable* variable : output.global_uses.read_too_early()) {
            world.types.add(world.global(variable), world.types.unset);
        }
        if (world.solver.version() != version) continue;
        return diagnostics.append(output.diagnostics);
    }
}

}  // namespace oop2wat::python
