#include "python/lower/objects/fields.hpp"

#include "python/infer/definite_fields.hpp"
#include "python/lower/calls/calls.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

void keep_definite(Frame& frame, Class& cls, const Names& names) {
    if (!cls.definite_fields) {
        cls.definite_fields = names;
    } else if (remove_if(*cls.definite_fields, [&](Symbol name) { return !names.contains(name); })) {
        frame.world.solver.fire(cls.lost_field);
    }
}

Value scan_initializer(Frame& frame, Class& cls) {
    const auto function_held = [&](const core::Variable& variable) -> const core::Function* {
        const Type type = frame.types.read(frame.world.global(&variable));
        return type.is_one(Sort::Function) ? type.first()->kind->function : nullptr;
    };
    const auto is_plain_data = [&](Attribute attribute) {
        if (attribute.member->kind != core::Member::Kind::Plain) return false;
        const auto sees_instance = [&](Shape* shape) {
            return binds_to_instances(shape->kind) || is_descriptor(frame, shape);
        };
        return !is_data_descriptor(frame, attribute) &&
               frame.types.filter(stored_type(frame, *attribute.member->variable), sees_instance).empty();
    };
    keep_definite(frame, cls, find_definite_fields(frame.classes, cls, {function_held, is_plain_data}));
    return none(frame);
}

bool is_set_by_initializer(Frame& frame, Class& cls, Symbol name) {
    Instance& scan = frame.world.instance({&cls.definite_fields}, 0, [&](Instance& made) {
        made.is_library = true;
        made.routine = [&cls](Frame& inner, const Values&) { return scan_initializer(inner, cls); };
    });
    if (!cls.definite_fields) {
        scan.is_stale = false;
        frame.world.solver.run_as(scan, [&] { scan_initializer(frame, cls); });
    }
    frame.world.solver.watch(cls.lost_field);
    return cls.definite_fields->contains(name);
}

// Functions, bound methods and generators have no class of their own to say which fields they have.
Storage storage_of_callable(Frame& frame, Shape* shape, const Lookup& lookup, bool is_write) {
    const Kind* kind = shape->kind;
    const bool is_own =
        (kind->sort == Sort::Generator && lookup.is_librarys(frame) && is_private(lookup.name) &&
         !frame.classes.lookup(frame.classes.of(shape->kind), lookup.name)) ||
        (kind->sort == Sort::Method && (lookup.name == "__self__" || lookup.name == "__func__"));
    if (is_own) return {Storage::Place::Field, lookup.name, true, true};
    if (kind->sort != Sort::Function || !binds_to_instances(kind)) return {};
    if (!is_write && frame.classes.find_field(shape, lookup.name) == nullptr) return {};
    return {Storage::Place::Field, lookup.name};
}

void give_dict(Frame& frame, Class& cls) {
    if (cls.has_dict) return;
    frame.classes.set_habit(cls.has_dict);
    for (Class* subclass : cls.subclasses) give_dict(frame, *subclass);
}

// Whether called code reads fields that a dict would replace.
bool has_frozen_fields(Frame& frame, Type objects) {
    frame.world.solver.watch(frame.classes.habits);
    for (Shape* shape : objects) {
        for (const auto& [field, owner] : frame.classes.layout(shape)) {
            if (!field.is_hidden && current(field.cell)->is_frozen) return true;
        }
    }
    return false;
}

}  // namespace

Storage find_storage(Frame& frame, Shape* shape, const Lookup& lookup, bool is_write) {
    if (lookup.after != nullptr) return {};
    if (shape->kind->sort != Sort::Object) return storage_of_callable(frame, shape, lookup, is_write);
    Classes& classes = frame.classes;
    Class& cls = *shape->kind->cls;
    const bool is_librarys = lookup.is_librarys(frame);
    Storage storage{Storage::Place::Field, lookup.name, true};

    if (classes.is_library_field(shape->kind, lookup.name)) {
        if (is_librarys || !is_private(lookup.name)) {
            // A subclass may forget to call `__init__`, but not `_setup`.
            const bool is_always_set =
                cls.is_library || is_private(lookup.name) || classes.lookup(&cls, "_setup");
            storage.is_definite = is_always_set && !lookup.name.str().starts_with("__");
            return storage;
        }
        storage.field = lookup.name.str() + "'";
    }
    const bool is_in_library =
        is_librarys && (cls.is_generic || (cls.is_library && !is_private(lookup.name)));
    if (!is_in_library && !cls.slots.contains(lookup.name)) {
        if (!cls.takes_any_attribute) return {};
        frame.world.solver.watch(classes.habits);
        if (cls.has_dict) return {Storage::Place::Dict};
        storage.is_hidden = false;
    }
    if (is_write) return storage;
    storage.is_definite = !cls.is_library && is_set_by_initializer(frame, cls, lookup.name);
    return storage.is_definite || classes.find_field(shape, storage.field) != nullptr ? storage : Storage{};
}

const void* identity_of(Frame& frame, Shape* shape, const Storage& storage) {
    if (storage.place == Storage::Place::Nowhere) return nullptr;
    const bool is_in_dict = storage.place == Storage::Place::Dict;
    return current(
        frame.classes
            .declare_field(shape, is_in_dict ? dict_field : storage.field, is_in_dict || storage.is_hidden)
            .cell);
}

Value read_storage(Frame& frame, Value object, const Lookup& lookup, const Storage& storage) {
    if (storage.place == Storage::Place::Nowhere) return unset(frame);
    if (storage.place == Storage::Place::Dict) {
        return call_builtin(frame, "_entry_or_unset",
                            {load_field(frame, object, dict_field), text(frame, lookup.name)});
    }
    if (!storage.is_definite) {
        frame.types.add(
            frame.classes.declare_field(object.type.first(), storage.field, storage.is_hidden).cell,
            frame.types.unset);
    }
    return load_field(frame, object, storage.field, storage.is_hidden);
}

Value dict_of(Frame& frame, Value object) {
    if (frame.instance.is_uncalled && has_frozen_fields(frame, object.type)) {
        return stop_unsupported(frame,
                                "this object has no __dict__, since the program itself never asks for one");
    }
    for (const Shape* shape : object.type) give_dict(frame, *shape->kind->cls);
    const auto groups = group_by(frame, object.type, [&](Shape* shape) {
        return Plan{identity_of(frame, shape, {Storage::Place::Dict})};
    });
    return dispatch(frame, object, groups, [&](Value group) { return load_field(frame, group, dict_field); });
}

void forget_definite_fields(Frame& frame, Class& cls) { keep_definite(frame, cls, {}); }

}  // namespace oop2wat::python
