// What the compiler refuses to go beyond. Each limit is far above real use, and is there so that no input
// can exhaust the stack, the memory or the user's patience. docs/limits.md states them for users.
#pragma once

#include <cstddef>

namespace oop2wat::limits {

// Bytes in one source file.
inline constexpr size_t file_size = size_t{16} << 20;

// Brackets, blocks and prefix operators inside one another.
inline constexpr size_t nesting = 200;

// Links in one chain of operators, attributes, calls, subscripts or `elif`s.
inline constexpr size_t chain_length = 5000;

// Levels of a syntax tree, where chains hold other chains. Every recursive walk relies on this bound.
inline constexpr size_t tree_height = 6000;

// Ancestors between a class or gene and its root.
inline constexpr size_t inheritance_depth = 500;

// Bytes in one record, inline records included.
inline constexpr size_t record_size = size_t{16} << 20;

// Generic instances that each ask for the next.
inline constexpr size_t generic_depth = 64;

// Instances of one generic function for deeply nested types.
inline constexpr size_t deep_instances = 1000;

// Modules that each import the next.
inline constexpr size_t import_depth = 200;

// Messages shown in one run; the rest are only counted.
inline constexpr size_t shown_diagnostics = 50;

}  // namespace oop2wat::limits
