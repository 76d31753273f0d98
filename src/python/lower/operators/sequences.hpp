// Tuples and rows of slots, which the library cannot write itself, and the syntax for items.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Longer tuples have one type for all their items.
inline constexpr size_t longest_itemized_tuple = 40;

// `purpose` tells it from other tuples that the same node makes.
Value new_tuple(Frame& frame, const Values& items, const void* purpose = nullptr);
Value tuple_of_slots(Frame& frame, Value slots, Value count);
std::optional<size_t> known_length(Frame& frame, Shape* tuple);
Value tuple_length(Frame& frame, Value tuple);

// The index is in range and not negative.
Value tuple_item(Frame& frame, Value tuple, Value index);
Type any_item(Frame& frame, Shape* tuple);

Value new_slots(Frame& frame, Value count);
Value load_slot(Frame& frame, Value slots, Value index);
Value store_slot(Frame& frame, Value slots, Value index, Value item);
Value move_slots(Frame& frame, Value target, Value at, Value source, Value start, Value count);

Value make_list(Frame& frame, std::span<core::Node* const> items);
Value length(Frame& frame, Value value);
Value get_item(Frame& frame, Value container, Value key);
Value set_item(Frame& frame, Value container, Value key, Value item);
Value delete_item(Frame& frame, Value container, Value key);
Value unpack(Frame& frame, const core::Node& node);

}  // namespace oop2wat::python
