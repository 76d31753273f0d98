// Fields appear as inference meets assignments to them. A user's class shares each field, and so its
// offset and representation, with all its subclasses.
#include <algorithm>

#include "python/infer/classes.hpp"

namespace oop2wat::python {
namespace {

bool shares_fields_with_bases(const Kind* kind) {
    return kind->sort == Sort::Object && !kind->cls->is_generic;
}

Shape* own_fields(const Class* cls) { return cls->is_generic ? nullptr : cls->instances->shape; }

void for_each_descendant(Class* cls, FlatSet<Class*>& seen, FunctionRef<void(Class&)> visit) {
    for (Class* subclass : cls->subclasses) {
        if (!seen.insert(subclass).second) continue;
        visit(*subclass);
        for_each_descendant(subclass, seen, visit);
    }
}

std::vector<Field> in_order_of_assignment(std::vector<Field> fields, const Class* cls) {
    const auto rank = [&](const Field& field) {
        const auto found = cls->ranks.find(field.name);
        return found == cls->ranks.end() ? UINT32_MAX : found->second;
    };
    std::stable_sort(fields.begin(), fields.end(),
                     [&](auto& left, auto& right) { return rank(left) < rank(right); });
    return fields;
}

}  // namespace

Field* Classes::known_field(Shape* shape, Symbol name) {
    if (!shares_fields_with_bases(shape->kind)) return shape->field(name);
    Class& cls = *shape->kind->cls;
    if (const std::vector<Class*>& holders = holders_[name].of_field; holders.size() <= Holders::few) {
        const Class* holder = cls.nearest(holders);
        return holder == nullptr ? nullptr : own_fields(holder)->field(name);
    }
    if (const auto known = cls.field_holders.find(name); known != cls.field_holders.end())
        return known->second->field(name);
    for (const Class* ancestor : cls.order) {
        Shape* own = own_fields(ancestor);
        if (own != nullptr && own->field(name) != nullptr)
            return (cls.field_holders[name] = own)->field(name);
    }
    return nullptr;
}

Field* Classes::find_field(Shape* shape, Symbol name) {
    Field* field = known_field(shape, name);
    if (field == nullptr) solver_.watch(types_.appearance(name));
    return field;
}

// The most basic class whose methods assign the name, so that those methods fit every subclass.
Class* Classes::home_of_field(Class* cls, Symbol name) {
    const bool is_librarys = is_library_field(cls->instances, name);
    for (auto ancestor = cls->order.rbegin(); ancestor != cls->order.rend(); ++ancestor) {
        if ((*ancestor)->is_generic || (*ancestor)->bases.empty()) continue;
        if ((*ancestor)->ranks.contains(name)) return *ancestor;
        if (is_librarys && !(*ancestor)->is_library && is_library_field((*ancestor)->instances, name)) {
            return *ancestor;
        }
    }
    return cls;
}

Field& Classes::declare_field(Shape* shape, Symbol name, bool is_hidden) {
    if (Field* known = known_field(shape, name)) return *known;
    if (!shares_fields_with_bases(shape->kind)) return types_.add_field(shape, name, is_hidden);

    Class* home = home_of_field(shape->kind->cls, name);
    Cell* cell = types_.add_field(own_fields(home), name, is_hidden).cell;
    holders_[name].of_field.push_back(home);
    FlatSet<Class*> seen;
    for_each_descendant(home, seen, [&](Class& descendant) {
        if (descendant.is_generic) return;
        types_.give_address(descendant.instances);
        for (const Class* ancestor :
             descendant.uses_multiple_inheritance ? descendant.order : std::vector{&descendant}) {
            Shape* own = own_fields(ancestor);
            if (const Field* twin = own != nullptr ? own->field(name) : nullptr)
                types_.merge(cell, twin->cell);
        }
    });
    return *known_field(shape, name);
}

void Classes::merge_inherited_fields(Class& cls) {
    if (cls.is_generic) return;
    FlatMap<Symbol, Cell*> cells;
    for (const Class* ancestor : cls.order) {
        const Shape* own = own_fields(ancestor);
        if (own == nullptr || own->fields.empty()) continue;
        types_.give_address(cls.instances);
        if (!cls.uses_multiple_inheritance) return;
        for (const Field& field : own->fields)
            types_.merge(cells.emplace(field.name, field.cell).first->second, field.cell);
    }
}

std::vector<std::pair<Field, const Class*>> Classes::layout(Shape* shape) {
    std::vector<std::pair<Field, const Class*>> fields;
    const Kind* kind = shape->kind;
    if (!shares_fields_with_bases(kind)) {
        for (const Field& field :
             kind->sort == Sort::Object ? in_order_of_assignment(shape->fields, kind->cls) : shape->fields) {
            fields.emplace_back(field, nullptr);
        }
        return fields;
    }

    // Bases first and from the left, so that the first base's record is the start of this one.
    FlatSet<const Class*> visited;
    Names placed;
    const auto place = [&](const auto& again, const Class* cls) -> void {
        if (!visited.insert(cls).second) return;
        for (const Class* base : cls->bases) again(again, base);
        if (cls->is_generic) return;
        for (const Field& field : in_order_of_assignment(own_fields(cls)->fields, cls)) {
            const bool is_in_dict = kind->cls->has_dict && !field.is_hidden;
            if (!is_in_dict && placed.insert(field.name).second) fields.emplace_back(field, cls);
        }
    };
    place(place, kind->cls);
    return fields;
}

bool Classes::is_library_field(const Kind* kind, Symbol name) const {
    if (kind->sort != Sort::Object) return false;
    return std::any_of(kind->cls->library_ancestors.begin(), kind->cls->library_ancestors.end(),
                       [&](const Class* ancestor) { return ancestor->ranks.contains(name); });
}

}  // namespace oop2wat::python
