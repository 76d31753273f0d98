// All that is known of one program. The same walk over a function both infers its types and, once they
// have settled, writes its IR, so the two cannot disagree. docs/architecture.md has the overview.
#pragma once

#include <deque>
#include <functional>
#include <unordered_map>

#include "ir/module.hpp"
#include "python/infer/classes.hpp"
#include "python/infer/flow.hpp"

namespace oop2wat::python {

struct Frame;
struct Natives;

// An expression's type and its code. The code's own IR type says how the value is held, which may be
// wider than the type needs: conversions wait until the value is used.
struct Value {
    Type type;
    ir::Node* code = nullptr;

    bool is_never() const { return type.empty(); }
    Kind* kind() const { return type.first()->kind; }
    Value as(Type narrower) const { return {narrower, code}; }
};

using Values = std::vector<Value>;
using Routine = std::function<Value(Frame&, const Values&)>;

// One compiled function. A user's function has one, whose parameters join all its calls; a library
// function has one for each combination of argument types.
struct Instance : Task {
    Symbol name;
    // Its code is one of these.
    const core::Function* function = nullptr;
    core::Module* top_level_of = nullptr;
    Routine routine;

    Kind* closure = nullptr;      // the function value that it belongs to
    Kind* generator = nullptr;    // what a call makes, if it yields
    const Class* view = nullptr;  // the subclass that a method is compiled again for
    std::vector<Cell*> parameters;
    Cell* result = nullptr;
    std::vector<Symbol> exports;

    bool is_library = false;
    bool is_hosts = false;       // called from outside, so every parameter and the result is an f64
    bool acts_for_user = false;  // a routine that stands in for the user's own code
    bool is_uncalled = false;    // only a host can reach it

    const Instance* creator = nullptr;   // for the library: the caller that first needed it
    const core::Node* origin = nullptr;  // and the user's call that led to that
    Instance* owner_of_sites = this;     // another, in a recursion that would make shapes for ever

    FlatMap<const core::Variable*, Cell*> locals;
    std::unordered_map<const core::Node*, Gathered> loop_heads;

    bool has_f64_signature() const { return !is_library || is_hosts; }
};

// Identifies something by the addresses of what it is made for.
using Key = std::vector<const void*>;

struct KeyHash {
    size_t operator()(const Key& key) const;
};

template <typename T>
using ByKey = FlatMap<Key, T, KeyHash>;

// What a function's code does, as far as that decides how many instances it needs.
struct Traits {
    bool makes_kinds = false;  // closures or generators
    bool uses_super = false;
    bool uses_self = false;
};

struct World {
    World(Program& program, Sources& sources, const Options& options, ir::Module& module);

    Program& program;
    Sources& sources;
    const Options& options;
    ir::Module& module;
    Natives* natives = nullptr;

    Solver solver;
    Types types{solver};
    Classes classes{program, solver, types};

    Cell* thrown = types.new_cell();  // every exception that a handler may see
    Instance* uncaught = nullptr;
    bool catches_anything = false;
    bool tracks_handled = false;     // the exception being handled must be known at run time
    bool guards_generators = false;  // a generator may be left inside a `try`

    std::deque<Instance> instances;
    ByKey<Instance*> instances_by_key;
    ByKey<Kind*> kinds_by_key;
    ByKey<Shape*> sites;
    std::unordered_map<const core::Function*, Traits> traits;

    // Makes the instance if it is new, and then lets `describe` fill it in.
    Instance& instance(const Key& key, size_t parameter_count, FunctionRef<void(Instance&)> describe);
    Instance& top_level(core::Module& source);
    // The type of a module's or a class's variable.
    Cell* global(const core::Variable* variable);

    // `maker` is the code that runs the `def`, if that matters to the function.
    Kind* function_kind(const core::Function& function, const Instance* maker, bool is_singleton);
    Kind* method_kind(Kind* function);
    Kind* module_kind(core::Module& source);
    Kind* box_kind(const Instance& owner, const core::Variable& variable);

    void solve();

private:
    Kind* kind(const Key& key, Sort sort, Symbol name);

    FlatMap<const core::Variable*, Cell*> globals_;
};

}  // namespace oop2wat::python
