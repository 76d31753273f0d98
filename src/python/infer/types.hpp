#pragma once

#include <deque>
#include <span>
#include <unordered_set>

#include "python/infer/type.hpp"
#include "support/flat_map.hpp"
#include "support/function_ref.hpp"

namespace oop2wat::python {

// Owns every kind, shape, type and cell, and tells the solver when one changes.
class Types {
public:
    explicit Types(Solver& solver);

    Type unset, none, real, integer, boolean, string;
    Kind* tuple = nullptr;
    Kind* slots = nullptr;
    Signal field_added;

    Kind* new_kind(Sort sort, Symbol name);
    Shape* new_shape(Kind* kind);
    Cell* new_cell() { return &cells_.emplace_back(); }
    const std::deque<Kind>& kinds() const { return kinds_; }

    Type of(Shape* shape);
    Type of(std::vector<Shape*> shapes);
    Type join(Type left, Type right);
    Type filter(Type type, FunctionRef<bool(Shape*)> keep);
    Type without(Type type, Type removed);
    // The same type, spelled with no shape that has been merged away.
    Type canonical(Type type);

    // Reads a cell on behalf of the running task; `peek` leaves no dependency.
    Type read(Cell* cell);
    Type peek(Cell* cell);
    void add(Cell* cell, Type type);
    void merge(Cell* kept, Cell* other);
    void unify(Shape* left, Shape* right);

    void give_address(Kind* kind);
    Field& add_field(Shape* shape, Symbol name, bool is_hidden);

    // Fires when a field of this name appears anywhere.
    Signal& appearance(Symbol name) { return appearances_[name]; }

    // Interns whatever is pending. Says whether anything was.
    bool settle();
    void freeze();

private:
    struct SetHash {
        size_t operator()(const Type::Set& set) const;
    };
    struct SetEqual {
        bool operator()(const Type::Set& left, const Type::Set& right) const {
            return left.shapes == right.shapes;
        }
    };

    Type primitive(Sort sort, Symbol name);
    Type intern(std::vector<Shape*> sorted);
    void unify_fields(Shape* kept, Shape* other);
    void unify_items(Shape* kept, Shape* other);

    Solver& solver_;
    std::deque<Kind> kinds_;
    std::deque<Shape> shapes_;
    std::deque<Cell> cells_;
    std::vector<Cell*> unsettled_;
    std::unordered_set<Type::Set, SetHash, SetEqual> sets_;
    FlatMap<Symbol, Signal> appearances_;
};

}  // namespace oop2wat::python
