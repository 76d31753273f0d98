// Where each field of a record lies. Genes and classes share the rules, which are C's.
#pragma once

#include <vector>

#include "ir/module.hpp"

namespace oop2wat::layout {

// The class id of an object that has one lies this far before its address.
inline constexpr uint32_t header_size = 4;

// Sizes stop growing here, so that a front end can refuse a record that reaches it.
inline constexpr uint32_t size_limit = uint32_t{1} << 30;

constexpr uint64_t align_up(uint64_t offset, uint32_t align) { return (offset + align - 1) / align * align; }

// The bytes that a value takes in memory. An Inline record must be laid out already.
uint32_t size_of(const ir::Module& module, ir::Type type);
uint32_t align_of(const ir::Module& module, ir::Type type);

// Sets the offsets, size and alignment of one record, after those of its first base and its inline records
// if they lack them. Their fields must be complete, and no record may contain itself.
void lay_out(ir::Module& module, ir::RecordId record);

// Lays out every record afresh.
void lay_out(ir::Module& module);

// Where a collector would find addresses, in rising order, inline records included. A Tagged field counts,
// since it may hold one.
std::vector<uint32_t> pointer_offsets(const ir::Module& module, const ir::Record& record);

}  // namespace oop2wat::layout
