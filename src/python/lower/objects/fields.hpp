// Where an object keeps an attribute of its own: in a field, or in a real dict if the program reflects on it.
#pragma once

#include "python/lower/objects/members.hpp"

namespace oop2wat::python {

struct Storage {
    enum class Place : uint8_t { Nowhere, Field, Dict };

    Place place = Place::Nowhere;
    Symbol field = {};
    bool is_hidden = false;
    bool is_definite = false;  // set before anything can read it
};

// For a read, a field that nothing assigns is nowhere. For a write, that means the object takes no such
// attribute.
Storage find_storage(Frame& frame, Shape* shape, const Lookup& lookup, bool is_write);

// Equal for shapes whose attribute is reached by the same code.
const void* identity_of(Frame& frame, Shape* shape, const Storage& storage);

// Unset if the object has no such attribute.
Value read_storage(Frame& frame, Value object, const Lookup& lookup, const Storage& storage);

// The object's `__dict__`. From now on its class keeps every attribute there.
Value dict_of(Frame& frame, Value object);

// For an instance that is made without a call of `__init__`.
void forget_definite_fields(Frame& frame, Class& cls);

inline constexpr const char* dict_field = "__dict__";

}  // namespace oop2wat::python
