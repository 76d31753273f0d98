// Assigning and deleting attributes. A deletion is an assignment with no value.

#include "python/lower/objects/attributes.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/objects/fields.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using Change = std::optional<Value>;

Values with_change(Values values, Change value) {
    if (value) values.push_back(*value);
    return values;
}

Value change_property(Frame& frame, Value object, Attribute attribute, Change value) {
    core::Variable* accessor = value ? attribute.member->setter : attribute.member->deleter;
    if (accessor != nullptr)
        return none(frame, call(frame, read_stored(frame, *accessor),
                                {.positional = with_change({object}, value),
                                 .note = attribute.is_users() ? "direct call: a property's accessor" : ""})
                               .code);
    const std::string name = "'" + attribute.member->variable->name.str() + "'";
    if (attribute.is_users()) {
        return raise_misuse(frame, "AttributeError",
                            {"property " + name + " of '", type_name(frame, object),
                             value ? "' object has no setter" : "' object has no deleter"});
    }
    if (name.starts_with("'__")) return refuse(frame, "changing " + name + " is not supported");
    return raise_misuse(
        frame, "AttributeError",
        {"attribute " + name + " of '" + name_of_class(*attribute.owner) + "' objects is not writable"});
}

Value change_variable(Frame& frame, Value owner, core::Variable& variable, Change value) {
    if (value) return assign_variable(frame, variable, *value);
    return split_unset(
        frame, read_stored(frame, variable),
        [&](Value) { return assign_variable(frame, variable, unset(frame)); },
        [&] { return raise_no_attribute(frame, owner, text(frame, variable.name)); });
}

Value change_class(Frame& frame, Value owner, Symbol name, Change value) {
    Class* cls = owner.kind()->denoted;
    if (cls->is_library) {
        return raise_misuse(
            frame, "TypeError",
            {"cannot set '" + name.str() + "' attribute of immutable type '" + name_of_class(*cls) + "'"});
    }
    const core::Member* member = cls->member(name);
    if (member == nullptr) {
        const std::string& written = name.str();
        if (written.starts_with("__") && written.ends_with("__") &&
            frame.branch_depth + frame.dispatch_depth > 0) {
            return refuse(frame,
                          "adding '" + written + "' to a class is supported only where it surely happens");
        }
        member = frame.classes.add_member(cls, name);
        frame.types.add(frame.world.global(member->variable), frame.types.unset);
    }
    if (member->kind != core::Member::Kind::Plain) {
        return refuse(frame, "replacing a property, a static method or a class method is not supported");
    }
    return change_variable(frame, owner, *member->variable, value);
}

Value change_module(Frame& frame, Value owner, Symbol name, Change value) {
    core::Module& module = *owner.kind()->module;
    core::Variable* variable = module.is_library ? nullptr : frame.world.program.member(module, name);
    if (variable != nullptr && !is_native(frame.world, *variable))
        return change_variable(frame, owner, *variable, value);
    return refuse(frame, "only a module's own variables can be changed from outside it");
}

Value change_own(Frame& frame, Value object, const Lookup& lookup, Change value) {
    const Value name = text(frame, lookup.name);
    const Storage storage = find_storage(frame, object.type.first(), lookup, true);
    const auto absent = [&] { return raise_no_attribute(frame, object, name); };
    if (storage.place == Storage::Place::Nowhere) {
        if (!find_member(frame, frame.classes.of(object.kind()), lookup)) return absent();
        return raise_misuse(frame, "AttributeError",
                            {"'", type_name(frame, object), "' object attribute '", name, "' is read-only"});
    }
    if (storage.place == Storage::Place::Dict) {
        if (value) return call_builtin(frame, "_set_entry", {dict_of(frame, object), name, *value});
        return split_unset(
            frame, call_builtin(frame, "_take_entry", {dict_of(frame, object), name}),
            [&](Value) { return none(frame); }, absent);
    }
    const auto store = [&](Value stored) {
        return store_field(frame, object, storage.field, stored, storage.is_hidden);
    };
    if (value) return store(*value);
    return split_unset(
        frame, read_storage(frame, object, lookup, storage), [&](Value) { return store(unset(frame)); },
        absent);
}

Value change_group(Frame& frame, Value object, const Lookup& lookup, Change value) {
    const char* hook = value ? "__setattr__" : "__delattr__";
    if (find_hook(frame, object.type.first(), lookup, hook)) {
        return none(frame,
                    call_special(frame, object, hook, with_change({text(frame, lookup.name)}, value)).code);
    }
    const Attribute attribute = find_member(frame, frame.classes.of(object.kind()), lookup);
    const auto own = [&] {
        switch (object.kind()->sort) {
            case Sort::Class: return change_class(frame, object, lookup.name, value);
            case Sort::Module: return change_module(frame, object, lookup.name, value);
            case Sort::Gene:
                return value ? set_native_attribute(frame, object, lookup.name, *value)
                             : refuse(frame, "a gene's field cannot be deleted");
            default: return change_own(frame, object, lookup, value);
        }
    };
    if (!is_data_descriptor(frame, attribute)) return own();
    if (attribute.is_property()) return change_property(frame, object, attribute, value);

    const auto guards = [&](Shape* shape) { return guards_assignment(frame, shape); };
    const char* method = value ? "__set__" : "__delete__";
    const auto through = [&](Value descriptor) {
        const auto lacking = [&](Value) { return raise_misuse(frame, "AttributeError", {method}); };
        return none(frame,
                    call_special_or(frame, descriptor, method, {with_change({object}, value)}, lacking).code);
    };
    return split(frame, read_stored(frame, *attribute.member->variable), guards, through,
                 [&](Value) { return own(); });
}

Value change(Frame& frame, Value object, const Lookup& lookup, Change value) {
    Steps steps(frame);
    object = steps.hold(object, "object");
    if (value) value = steps.hold(*value);
    if (steps.has_ended()) return steps.then(never(frame));
    const auto groups = group_by(frame, object.type, [&](Shape* shape) {
        if (shape->kind->sort >= Sort::Class) return Plan{shape};
        if (const Attribute hook = find_hook(frame, shape, lookup, value ? "__setattr__" : "__delattr__"))
            return Plan{hook.member};
        const Attribute attribute = find_member(frame, frame.classes.of(shape->kind), lookup);
        if (is_data_descriptor(frame, attribute))
            return Plan{attribute.member, attribute.is_property() ? nullptr : shape};
        const void* place = identity_of(frame, shape, find_storage(frame, shape, lookup, true));
        return Plan{place == nullptr ? attribute.member : nullptr, place};
    });
    return steps.then(dispatch(frame, object, groups,
                               [&](Value group) { return change_group(frame, group, lookup, value); }));
}

}  // namespace

Value set_attribute(Frame& frame, Value object, const Lookup& lookup, Value value) {
    return change(frame, object, lookup, value);
}

Value delete_attribute(Frame& frame, Value object, const Lookup& lookup) {
    return change(frame, object, lookup, std::nullopt);
}

}  // namespace oop2wat::python
