// What inference knows of a value: the set of kinds that it may be, each with the shape of its contents.
#pragma once

#include <cstdint>
#include <vector>

#include "python/core.hpp"
#include "python/infer/solver.hpp"

namespace oop2wat::python {

struct Class;
struct Instance;
struct Shape;

enum class Sort : uint8_t {
    Unset,  // a variable or field that holds nothing
    None,
    Float,
    Int,
    Bool,
    Str,
    Object,
    Tuple,
    Slots,
    Box,  // a variable that closures share
    Function,
    Method,
    Generator,
    Class,
    Module,
    Gene,    // an object that DOL laid out
    Foreign  // a function, gene or method that DOL declared
};

// The values that a running program cannot tell apart by class: one kind has one class id.
struct Kind {
    uint32_t index = 0;
    Sort sort = Sort::Object;
    Symbol name;
    Shape* shape = nullptr;  // the only one, unless each place that makes such a value has its own

    Class* cls = nullptr;                      // see Classes::of
    Class* denoted = nullptr;                  // Class
    core::Module* module = nullptr;            // Module
    const core::Function* function = nullptr;  // Function
    Kind* bound = nullptr;                     // Method: its function
    Instance* body = nullptr;                  // Generator
    uint32_t native = 0;                       // Gene and Foreign: see Natives

    bool is_singleton = false;      // only one such value is ever made
    bool needs_address = false;     // it has fields, or its class or identity is observed
    bool rests_in_finally = false;  // Generator: it yields where a cleanup is pending
};

constexpr uint32_t bit(Sort sort) { return uint32_t{1} << static_cast<uint32_t>(sort); }
inline constexpr uint32_t whole_sorts = bit(Sort::Int) | bit(Sort::Bool);
inline constexpr uint32_t number_sorts = whole_sorts | bit(Sort::Float);

// An interned set with at most one shape of each kind. The empty type means that control never gets here.
class Type {
public:
    struct Set {
        std::vector<Shape*> shapes;  // by the index of their kinds
        uint32_t sorts = 0;
    };

    class Iterator {
    public:
        explicit Iterator(Shape* const* at) : at_(at) {}
        Shape* operator*() const;
        void operator++() { ++at_; }
        bool operator==(const Iterator&) const = default;

    private:
        Shape* const* at_;
    };

    Type() = default;
    explicit Type(const Set* set) : set_(set) {}

    bool empty() const { return set_ == nullptr; }
    size_t size() const { return empty() ? 0 : set_->shapes.size(); }
    Iterator begin() const { return Iterator(empty() ? nullptr : set_->shapes.data()); }
    Iterator end() const { return Iterator(empty() ? nullptr : set_->shapes.data() + size()); }
    Shape* first() const { return *begin(); }
    Shape* find(const Kind* kind) const;

    uint32_t sorts() const { return empty() ? 0 : set_->sorts; }
    bool may_be(Sort sort) const { return (sorts() & bit(sort)) != 0; }
    bool is(Sort sort) const { return sorts() == bit(sort); }
    bool is_within(uint32_t allowed) const { return !empty() && (sorts() & ~allowed) == 0; }
    bool is_one(Sort sort) const { return size() == 1 && is(sort); }
    // Whether each kind of `other` is one of ours.
    bool covers(Type other) const;

    const void* identity() const { return set_; }
    bool operator==(const Type&) const = default;

private:
    const Set* set_ = nullptr;
};

// A place whose type only grows. Cells that must agree on a representation are merged.
struct Cell {
    Cell* merged_into = nullptr;
    Type type;
    std::vector<Shape*> pending;  // added, but not yet interned: a cell may grow a thousand times unread
    Signal grown;
    bool is_frozen = false;  // code that nothing calls may not widen it
};

struct Field {
    Symbol name;
    Cell* cell = nullptr;
    bool is_hidden = false;  // the library's or the compiler's: not one of the user's attributes
};

// What values of one kind hold. Two shapes that meet in a type become one.
struct Shape {
    Kind* kind = nullptr;
    uint32_t index = 0;
    Shape* merged_into = nullptr;
    Signal changed;  // merged away, or as a tuple given another length
    Type alone;

    std::vector<Field> fields;  // of a user's class: those that it adds to its bases'

    std::vector<Cell*> items;  // of a tuple, by position
    uint64_t lengths = 0;      // of a tuple: a bit for each length that a display gave it
    bool has_any_length = false;
    Cell* element = nullptr;  // of slots, and of a tuple that has any length

    Field* field(Symbol name);
};

// Follows merges to the shape or cell that now stands for this one.
template <typename T>
T* current(T* item) {
    while (item->merged_into != nullptr) {
        if (item->merged_into->merged_into != nullptr) item->merged_into = item->merged_into->merged_into;
        item = item->merged_into;
    }
    return item;
}

inline Shape* Type::Iterator::operator*() const { return current(*at_); }

}  // namespace oop2wat::python
