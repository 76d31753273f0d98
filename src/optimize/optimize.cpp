// The order of the passes.
#include "optimize/optimize.hpp"

#include "ir/resume.hpp"
#include "optimize/call_graph.hpp"
#include "optimize/inliner.hpp"
#include "optimize/keep_waiting.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// Replacing an object can free those in its fields, one level a round.
constexpr int most_rounds = 4;

class Pipeline {
public:
    Pipeline(Module& module, const Sources& sources, const Observer& observer)
        : module_(module), sources_(sources), observer_(observer), effects_(module) {}

    void run(const Options& options) {
        pass("lower resumables", lower_resumables);
        const std::vector<FunctionId> waiting = find_waiting_exports(module_, sources_);
        each_function("spread spans", [&](Function& function) { spread_spans(function, sources_); });
        pass("devirtualize", devirtualize);
        each_function("expand copies", [&](Function& function) { expand_copies(module_, function); });
        pass("split entrances", [&](Module& module) { entrances_ = split_entrances(module); });
        each_function("flatten", [&](Function& function) {
            simplify(function);
            expand_string_indexing(module_, function);
            flatten(module_, function);
        });
        pass("native addresses", use_native_addresses);
        pass("constant globals", propagate_constant_globals);
        pass("inline", [&](Module& /*module*/) { inline_and_improve(); });
        each_reached("thread tests", [&](Function& function) {
            if (thread_tests(module_, function)) improve(function);
        });
        each_reached("peel loops", [&](Function& function) {
            if (peel_loops(module_, function, effects_)) improve(function);
        });

        pass("native integers", use_native_integers);
        each_reached("expand", [&](Function& function) { expand(function); });
        if (!options.heap_pointer_in_memory) pass("inline allocation", inline_allocation);
        each_reached("flatten again", [&](Function& function) { flatten(module_, function); });
        pass("outline loops", outline_loops);
        each_reached("finish", [&](Function& function) { finish(function); });
        pass("keep waiting", [&](Module& module) { keep_waiting(module, waiting); });
    }

private:
    void pass(std::string_view name, const std::function<void(Module&)>& change) {
        change(module_);
        if (observer_) observer_(name, module_);
    }

    void each_function(std::string_view name, const std::function<void(Function&)>& change) {
        pass(name, [&](Module& module) {
            for (Function& function : module.functions) {
                if (function.body != nullptr) change(function);
            }
        });
    }

    // Most functions are left unreached by inlining.
    void each_reached(std::string_view name, const std::function<void(Function&)>& change) {
        pass(name, [&](Module& module) {
            for (const FunctionId id : callees_first(module)) change(module.functions[id]);
        });
    }

    void simplify(Function& function) {
        flatten(module_, function);
        fold_constants(module_, function);
        tidy_branches(module_, function);
    }

    void share(Function& function) {
        find_initial_stores(module_, function, Zeros::Keep);
        share_values(module_, function, effects_);
        remove_dead_assignments(module_, function);
        sink_temporaries(module_, function);
        simplify(function);
    }

    void improve(Function& function) {
        simplify(function);
        for (int round = 0; round < most_rounds; ++round) {
            share(function);
            apply_ranges(module_, function, Checks::AsCalls);
            simplify(function);
            const bool replaced = replace_objects(module_, function);
            if (!unwrap_locals(module_, function) && !replaced) break;
            simplify(function);
        }
        share(function);
        compact_locals(function);
    }

    // Callees come first, so that each is judged by its size once it is improved.
    void inline_and_improve() {
        Inliner inliner(module_, sources_);
        std::vector<bool> only_forwards(module_.functions.size());
        for (const Entrance entrance : entrances_) only_forwards[entrance.outer] = true;
        for (const FunctionId id : callees_first(module_)) {
            if (only_forwards[id]) continue;
            inliner.inline_calls(id);
            improve(module_.functions[id]);
            effects_.summarize(id);
            inliner.offer(id);
            if (!inliner.unroll_recursion(id)) continue;
            improve(module_.functions[id]);
            inliner.offer(id);
        }
        const std::vector<uint32_t> calls = count_calls(module_);
        for (const Entrance entrance : entrances_) {
            if (inliner.rejoin(entrance, calls[entrance.inner] > 1))
                improve(module_.functions[entrance.outer]);
        }
    }

    void expand(Function& function) {
        simplify(function);
        expand_runtime_calls(module_, function);
        flatten(module_, function);
        expand_tags(module_, function);
        simplify(function);
        share(function);
        merge_tests(module_, function, apply_ranges(module_, function, Checks::SpelledOut));
        simplify(function);
        find_initial_stores(module_, function, Zeros::Drop);
    }

    void finish(Function& function) {
        simplify(function);
        follow_links(module_, function);
        expand_address_conversions(module_, function);
        compact_locals(function);
        regroup(module_, function);
    }

    Module& module_;
    const Sources& sources_;
    const Observer& observer_;
    Effects effects_;
    std::vector<Entrance> entrances_;
};

}  // namespace

void optimize(ir::Module& module, const Sources& sources, const Options& options,
              const Observer& after_each_pass) {
    Pipeline(module, sources, after_each_pass).run(options);
}

}  // namespace oop2wat::optimize
