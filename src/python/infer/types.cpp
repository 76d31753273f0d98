#include "python/infer/types.hpp"

#include <algorithm>
#include <utility>

namespace oop2wat::python {

Shape* Type::find(const Kind* kind) const {
    if (!may_be(kind->sort)) return nullptr;
    const auto found =
        std::lower_bound(set_->shapes.begin(), set_->shapes.end(), kind->index,
                         [](const Shape* shape, uint32_t index) { return shape->kind->index < index; });
    return found != set_->shapes.end() && (*found)->kind == kind ? current(*found) : nullptr;
}

bool Type::covers(Type other) const {
    if (*this == other) return true;
    for (const Shape* shape : other) {
        if (find(shape->kind) == nullptr) return false;
    }
    return true;
}

Field* Shape::field(Symbol name) {
    const auto found =
        std::find_if(fields.begin(), fields.end(), [&](Field& one) { return one.name == name; });
    return found == fields.end() ? nullptr : &*found;
}

size_t Types::SetHash::operator()(const Type::Set& set) const {
    size_t hash = 0;
    for (const Shape* shape : set.shapes) hash = hash * 1000003 + shape->index;
    return hash;
}

Types::Types(Solver& solver) : solver_(solver) {
    unset = primitive(Sort::Unset, "unset");
    none = primitive(Sort::None, "None");
    real = primitive(Sort::Float, "float");
    integer = primitive(Sort::Int, "int");
    boolean = primitive(Sort::Bool, "bool");
    string = primitive(Sort::Str, "str");
    tuple = new_kind(Sort::Tuple, "tuple");
    slots = new_kind(Sort::Slots, "slots");
    unset.first()->kind->is_singleton = none.first()->kind->is_singleton = true;
    string.first()->kind->needs_address = tuple->needs_address = slots->needs_address = true;
}

Type Types::primitive(Sort sort, Symbol name) { return of(new_kind(sort, name)->shape); }

Kind* Types::new_kind(Sort sort, Symbol name) {
    Kind& kind = kinds_.emplace_back();
    kind.index = static_cast<uint32_t>(kinds_.size() - 1);
    kind.sort = sort;
    kind.name = name;
    kind.shape = new_shape(&kind);
    return &kind;
}

Shape* Types::new_shape(Kind* kind) {
    Shape& shape = shapes_.emplace_back();
    shape.kind = kind;
    shape.index = static_cast<uint32_t>(shapes_.size() - 1);
    if (kind->sort == Sort::Tuple || kind->sort == Sort::Slots) shape.element = new_cell();
    return &shape;
}

Type Types::intern(std::vector<Shape*> sorted) {
    if (sorted.empty()) return {};
    Type::Set set{std::move(sorted), 0};
    for (const Shape* shape : set.shapes) set.sorts |= bit(shape->kind->sort);
    const auto [stored, is_new] = sets_.insert(std::move(set));
    if (is_new && stored->shapes.size() > ((stored->sorts & bit(Sort::Unset)) != 0 ? 2 : 1)) {
        for (const Shape* shape : stored->shapes) {
            if (shape->kind->sort > Sort::Str) give_address(shape->kind);
        }
    }
    return Type(&*stored);
}

Type Types::of(Shape* shape) {
    shape = current(shape);
    if (shape->alone.empty()) shape->alone = intern({shape});
    return shape->alone;
}

Type Types::of(std::vector<Shape*> shapes) {
    if (shapes.size() == 1) return of(shapes[0]);
    std::stable_sort(shapes.begin(), shapes.end(), [](const Shape* left, const Shape* right) {
        return left->kind->index < right->kind->index;
    });
    std::vector<Shape*> distinct;
    for (Shape* shape : shapes) {
        if (!distinct.empty() && distinct.back()->kind == shape->kind) {
            unify(distinct.back(), shape);
        } else {
            distinct.push_back(shape);
        }
    }
    for (Shape*& shape : distinct) shape = current(shape);
    return intern(std::move(distinct));
}

Type Types::join(Type left, Type right) {
    if (left == right || right.empty()) return left;
    if (left.empty()) return right;
    std::vector<Shape*> shapes;
    for (Shape* shape : right) {
        Shape* twin = left.find(shape->kind);
        if (twin != nullptr) {
            unify(twin, shape);
        } else {
            shapes.push_back(shape);
        }
    }
    if (shapes.empty()) return left;
    for (Shape* shape : left) shapes.push_back(shape);
    return of(std::move(shapes));
}

Type Types::filter(Type type, FunctionRef<bool(Shape*)> keep) {
    if (type.size() == 1) return keep(type.first()) ? type : Type();
    std::vector<Shape*> kept;
    for (Shape* shape : type) {
        if (keep(shape)) kept.push_back(shape);
    }
    return kept.size() == type.size() ? type : intern(std::move(kept));
}

Type Types::without(Type type, Type removed) {
    if ((type.sorts() & removed.sorts()) == 0) return type;
    return filter(type, [&](const Shape* shape) { return removed.find(shape->kind) == nullptr; });
}

Type Types::canonical(Type type) {
    if (type.size() == 1) return of(type.first());
    std::vector<Shape*> shapes;
    for (Shape* shape : type) shapes.push_back(shape);
    return intern(std::move(shapes));
}

Type Types::read(Cell* cell) {
    const Type type = peek(cell);
    solver_.watch(current(cell)->grown);
    return type;
}

Type Types::peek(Cell* cell) {
    // Interning may unify shapes, and so merge this very cell or add to it.
    for (cell = current(cell); !cell->pending.empty(); cell = current(cell)) {
        std::vector<Shape*> shapes = std::exchange(cell->pending, {});
        for (Shape* shape : cell->type) shapes.push_back(shape);
        std::vector<std::pair<Shape*, Shape*>> twins;
        FlatMap<const Kind*, Shape*> seen;
        std::erase_if(shapes, [&](Shape* shape) {
            const auto [first, is_new] = seen.emplace(shape->kind, shape);
            if (!is_new) twins.emplace_back(first->second, shape);
            return !is_new;
        });
        cell->type = of(std::move(shapes));
        for (const auto& [left, right] : twins) unify(left, right);
    }
    return cell->type;
}

void Types::add(Cell* cell, Type type) {
    if (current(cell)->type == type) return;
    for (Shape* shape : type) {
        cell = current(cell);
        if (Shape* twin = cell->type.find(shape->kind)) {
            unify(twin, shape);
            continue;
        }
        if (cell->pending.empty()) unsettled_.push_back(cell);
        cell->pending.push_back(shape);
        solver_.fire(cell->grown);
    }
}

void Types::merge(Cell* kept, Cell* other) {
    if (current(kept) == current(other)) return;
    const Type ours = peek(kept);
    const Type theirs = peek(other);
    kept = current(kept);
    other = current(other);
    if (kept == other) return;
    other->merged_into = kept;
    kept->is_frozen = kept->is_frozen || other->is_frozen;
    solver_.note_change();
    if (!theirs.covers(ours)) solver_.fire(other->grown);
    const std::vector<Task*> watchers = std::exchange(other->grown.watchers, {});
    add(kept, theirs);
    std::vector<Task*>& joint = current(kept)->grown.watchers;
    joint.insert(joint.end(), watchers.begin(), watchers.end());
}

void Types::unify(Shape* left, Shape* right) {
    left = current(left);
    right = current(right);
    if (left == right) return;
    // The older one stays, so that what was compiled for it can be used again.
    if (right->index < left->index) std::swap(left, right);
    right->merged_into = left;
    solver_.fire(right->changed);
    unify_fields(left, right);
    if (left->element != nullptr) unify_items(current(left), right);
}

void Types::unify_fields(Shape* kept, Shape* other) {
    std::vector<std::pair<Cell*, Cell*>> twins;
    for (const Field& field : other->fields) {
        if (const Field* twin = kept->field(field.name)) {
            twins.emplace_back(twin->cell, field.cell);
        } else {
            kept->fields.push_back(field);
        }
    }
    for (const Field& field : kept->fields) {
        if (twins.size() < kept->fields.size()) solver_.fire(appearance(field.name));
    }
    for (const auto& [ours, theirs] : twins) merge(ours, theirs);
}

void Types::unify_items(Shape* kept, Shape* other) {
    if ((other->lengths & ~kept->lengths) != 0 || (other->has_any_length && !kept->has_any_length)) {
        solver_.fire(kept->changed);
    }
    kept->lengths |= other->lengths;
    kept->has_any_length = kept->has_any_length || other->has_any_length;
    const size_t shared = std::min(kept->items.size(), other->items.size());
    for (size_t at = shared; at < other->items.size(); ++at) kept->items.push_back(other->items[at]);
    for (size_t at = 0; at < shared; ++at) merge(kept->items[at], other->items[at]);
    merge(kept->element, other->element);
}

void Types::give_address(Kind* kind) {
    if (!std::exchange(kind->needs_address, true)) solver_.note_change();
}

Field& Types::add_field(Shape* shape, Symbol name, bool is_hidden) {
    give_address(shape->kind);
    solver_.fire(appearance(name));
    solver_.fire(field_added);
    return shape->fields.emplace_back(Field{name, new_cell(), is_hidden});
}

bool Types::settle() {
    const std::vector<Cell*> cells = std::exchange(unsettled_, {});
    for (Cell* cell : cells) peek(cell);
    return !cells.empty();
}

void Types::freeze() {
    // What no called code reads may still grow.
    for (Cell& cell : cells_) cell.is_frozen = !cell.type.empty() && !cell.grown.watchers.empty();
}

}  // namespace oop2wat::python
