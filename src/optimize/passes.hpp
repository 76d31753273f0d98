// The passes, one to a file, in about the order that they first run. optimize.cpp puts them together.
// Each keeps the flat form that trees.hpp describes, unless it says otherwise.
#pragma once

#include <unordered_set>
#include <vector>

#include "optimize/effects.hpp"
#include "optimize/trees.hpp"
#include "source/sources.hpp"

namespace oop2wat::optimize {

using NodeSet = std::unordered_set<const Node*>;

// On the tree as the front end made it.

// Gives a node without a span that of its statement, and unquotes the statements of the library.
void spread_spans(Function& function, const Sources& sources);
void devirtualize(Module& module);
void expand_copies(Module& module, Function& function);

// A function that hosts or tables reach, and the copy of it that the module's own calls go to.
struct Entrance {
    FunctionId outer = no_id;
    FunctionId inner = no_id;
};
std::vector<Entrance> split_entrances(Module& module);

// Takes any tree, and leaves it in flat form.
void flatten(Module& module, Function& function);

void use_native_addresses(Module& module);
void propagate_constant_globals(Module& module);

// On one function.

void fold_constants(Module& module, Function& function);
void tidy_branches(Module& module, Function& function);
void share_values(Module& module, Function& function, Effects& effects);
// Once overflow checks are spelled out, a WholeInF64 on its way to one may be out of range.
enum class Checks : uint8_t { AsCalls, SpelledOut };
// Returns the comparisons whose right side is never negative.
NodeSet apply_ranges(Module& module, Function& function, Checks checks);
void remove_dead_assignments(Module& module, Function& function);
void sink_temporaries(Module& module, Function& function);
// A store of zero is still worth having while something may learn the field's value from it.
enum class Zeros : uint8_t { Keep, Drop };
void find_initial_stores(Module& module, Function& function, Zeros zeros);
// These say whether they changed anything, which gives the others new work.
bool replace_objects(Module& module, Function& function);
bool unwrap_locals(Module& module, Function& function);
bool thread_tests(Module& module, Function& function);
bool peel_loops(Module& module, Function& function, Effects& effects);

// Not a pass: the locals that may be read before they are assigned, and so rely on starting as zero.
std::vector<LocalId> locals_read_while_zero(Function& function);

// What apply_ranges could prove of an overflow check that has to stay. Kept in the call's `index`.
enum CheckProof : uint32_t { never_above = 1, never_below = 2, fits_64_bits = 4 };

// Likewise, in the `index` of a Tag: the int fits beside its tag.
inline constexpr uint32_t needs_no_box = 1;
inline constexpr int int_tag_width = 14;

// Closer to the machine. These leave steps inside expressions, for `flatten` to lift out.

void expand_string_indexing(Module& module, Function& function);
void use_native_integers(Module& module);
void expand_arithmetic(Module& module, Function& function);
void expand_tags(Module& module, Function& function);
void expand_runtime_calls(Module& module, Function& function);
void merge_tests(Module& module, Function& function, const NodeSet& tests_of_counts);
void inline_allocation(Module& module);
void outline_loops(Module& module);
void follow_links(Module& module, Function& function);
void expand_address_conversions(Module& module, Function& function);

// Forgets the locals and labels that are no longer used.
void compact_locals(Function& function);
// Leaves flat form: statements take in their steps again.
void regroup(Module& module, Function& function);

}  // namespace oop2wat::optimize
