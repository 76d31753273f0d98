// The state of one walk over one function.
#pragma once

#include <optional>

#include "ir/builder.hpp"
#include "python/lower/output.hpp"

namespace oop2wat::python {

using Rep = ir::Kind;

enum class Exit : uint8_t { Break, Continue, Return };

// A loop or a `finally` around the code being walked.
struct Enclosure {
    struct Way {
        ir::LabelId label = ir::no_id;
        std::vector<Delta> arrivals;
    };

    bool is_loop = false;
    Flow::Mark mark = 0;
    std::array<Way, 3> ways;         // by Exit
    ir::LocalId result = ir::no_id;  // of a `return` that waits for a `finally`
    Type result_type;

    Way& way(Exit exit) { return ways[static_cast<size_t>(exit)]; }
};

// What a type test has just shown of its first operand. Empty if it shows nothing.
struct Finding {
    Type if_true;
    Type if_false;
};

struct Frame {
    // `output` is null while types are being inferred; the code made then is thrown away.
    Frame(World& world, Instance& instance, Output* output, ir::Function& function)
        : world(world),
          types(world.types),
          classes(world.classes),
          instance(instance),
          output(output),
          code(world.module, function, scratch),
          flow(world.types) {}

    World& world;
    Types& types;
    Classes& classes;
    Instance& instance;
    Output* output;
    // Nodes here may have several parents: the finished body is copied out as a tree.
    Arena scratch;
    ir::Builder code;
    Flow flow;

    const core::Node* node = nullptr;               // the one being walked
    const core::Node* started_generator = nullptr;  // the last call that made one
    const void* purpose = nullptr;                  // tells apart the values of one kind that it makes
    FlatMap<const core::Variable*, ir::LocalId> locals;
    FlatMap<const core::Variable*, Value> boxes;
    std::vector<const core::Scope*> open_scopes;  // its own, and the class bodies that it is running
    std::vector<Enclosure*> enclosures;
    std::optional<Value> generator;  // its own, in a function that yields
    std::optional<Value> handled;    // the exception of the `except` around this code
    Finding finding;
    std::vector<bool> holds_one_value;        // by local: a temporary that is set only once in a statement
    std::vector<const ir::Node*> disposable;  // allocations that may be left out if nothing uses them

    bool runs_once = false;
    bool ints_are_small = false;
    bool compares_hashes = false;
    uint32_t expression_depth = 0;
    uint32_t branch_depth = 0;    // under the user's own conditions
    uint32_t dispatch_depth = 0;  // under the compiler's
    uint32_t cleanup_depth = 0;
    uint32_t call_depth = 0;  // of calls that are being written out in place

    bool is_librarys() const { return instance.is_library && !instance.acts_for_user; }

    // The cell's type, after waiting for pending work if that may yet give it one.
    Type read(Cell* cell);
    // The shape of the values of this kind that are made at this place.
    Shape* site(Kind* kind);

    // A local that is free again when the statement ends.
    ir::LocalId temporary(Symbol name, ir::Type type);
    size_t temporaries_in_use() const { return in_use_.size(); }
    void release_temporaries(size_t kept);

private:
    std::vector<ir::LocalId> in_use_;
    std::vector<ir::LocalId> free_;
};

// Gives a variable another value until the end of the C++ scope.
template <typename T>
class Scoped {
public:
    Scoped(T& variable, std::type_identity_t<T> value)
        : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;
    ~Scoped() { variable_ = std::move(saved_); }

private:
    T& variable_;
    T saved_;
};

inline Scoped<uint32_t> deeper(uint32_t& depth) { return {depth, depth + 1}; }

}  // namespace oop2wat::python
