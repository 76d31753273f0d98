// The attributes that classes hold, and what becomes of one when it is reached through an instance.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

struct Lookup {
    enum class By : uint8_t {
        Code,  // the user or the library, whichever wrote the code being walked
        User,
        Library,  // sees its own private names
        Object    // `object.__getattribute__` and its kin: as the user, but without calling the hooks
    };

    Symbol name;
    By by = By::Code;
    const Class* after = nullptr;  // for `super()`

    bool is_librarys(const Frame& frame) const {
        return by == By::Library || (by == By::Code && frame.is_librarys());
    }

    // Tells routines for different lookups apart.
    std::string title() const;
};

// Neither the user nor the library sees the other's private names where both have one.
bool is_private(Symbol name);
Attribute find_member(Frame& frame, const Class* cls, const Lookup& lookup);

// For a class itself, `super()` may go on in its own order rather than its metaclass's.
bool searches_own_order(const Kind* kind, const Lookup& lookup);

bool has_special(Frame& frame, Shape* shape, Symbol name);
bool has_special(Frame& frame, const Class* cls, Symbol name);

// The function that it surely holds, or null.
Kind* function_in(Frame& frame, core::Variable& variable);

// Whether such a value, as a class attribute, gets the instance as its first argument.
bool binds_to_instances(const Kind* kind);

// Whether such a value, as a class attribute, takes over reading it; and assigning or deleting it.
bool is_descriptor(Frame& frame, Shape* shape);
bool guards_assignment(Frame& frame, Shape* shape);

// Whether it comes before the instance's own attribute of that name.
bool is_data_descriptor(Frame& frame, Attribute attribute);

Value class_of(Frame& frame, Value object);

// The attribute as `instance.name` gives it, or as `owner.name` does if there is no instance. `unset` is for
// one that is assigned only later.
Value read_member(Frame& frame, Attribute attribute, std::optional<Value> instance,
                  std::optional<Value> owner, Thunk unset);

}  // namespace oop2wat::python
