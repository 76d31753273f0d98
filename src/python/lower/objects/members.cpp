#include "python/lower/objects/members.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/functions.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using MemberKind = core::Member::Kind;

Value bound_method(Frame& frame, Value function, Value receiver) {
    Kind* kind = frame.world.method_kind(function.kind());
    // One shape for `append` would make all lists that it is taken from share an element type.
    Shape* shape = function.kind()->function->scope.module->is_library ? frame.site(kind) : kind->shape;
    const Value method = allocate(frame, shape, [&](Value made) {
        Steps steps(frame);
        steps.run(store_field(frame, made, "__self__", receiver));
        return steps.then(store_field(frame, made, "__func__", function));
    });
    frame.disposable.push_back(method.code);
    return method;
}

Value as_property_object(Frame& frame, const core::Member& member) {
    const auto accessor = [&](core::Variable* variable) {
        return variable != nullptr ? read_stored(frame, *variable) : none(frame);
    };
    return call_builtin(frame, "property",
                        {accessor(member.variable), accessor(member.setter), accessor(member.deleter)});
}

Value apply_descriptors(Frame& frame, Value value, std::optional<Value> instance, Thunk owner) {
    const auto binds = [&](const Shape* shape) { return instance && binds_to_instances(shape->kind); };
    const auto has_getter = [&](Shape* shape) { return is_descriptor(frame, shape); };
    const auto groups = group_by(frame, value.type, [&](Shape* shape) {
        return binds(shape) ? Plan{shape} : has_getter(shape) ? Plan{&frame} : Plan{};
    });
    return dispatch(frame, value, groups, [&](Value group) {
        if (binds(group.type.first())) return bound_method(frame, group, *instance);
        if (!has_getter(group.type.first())) return group;
        return call_special(frame, group, "__get__", {instance.value_or(none(frame)), owner()});
    });
}

}  // namespace

std::string Lookup::title() const {
    constexpr const char* askers[] = {"", " for the user", " for the library", " as object"};
    const std::string start =
        after == nullptr ? "" : " after " + after->name.str() + " " + std::to_string(after->value->index);
    return name.str() + askers[static_cast<size_t>(by)] + start;
}

bool is_private(Symbol name) { return name.str().starts_with('_') && !name.str().ends_with('_'); }

Attribute find_member(Frame& frame, const Class* cls, const Lookup& lookup) {
    const Attribute nearest = frame.classes.lookup(cls, lookup.name, lookup.after);
    if (!is_private(lookup.name)) return nearest;
    const bool is_librarys = lookup.is_librarys(frame);
    Attribute own = nearest;
    while (own && own.owner->is_library != is_librarys)
        own = frame.classes.lookup(cls, lookup.name, own.owner);
    if (own || !is_librarys || frame.classes.is_library_field(cls->instances, lookup.name)) return own;
    return nearest;
}

bool searches_own_order(const Kind* kind, const Lookup& lookup) {
    return kind->sort == Sort::Class && (lookup.after == nullptr || kind->denoted->inherits(lookup.after));
}

bool has_special(Frame& frame, const Class* cls, Symbol name) {
    const Attribute attribute = frame.classes.lookup(cls, name);
    if (!attribute) return false;
    core::Variable& variable = *attribute.member->variable;
    return attribute.is_users() ? !stored_type(frame, variable).is(Sort::None)
                                : variable.definition->op != core::Op::None;
}

bool has_special(Frame& frame, Shape* shape, Symbol name) {
    return has_special(frame, frame.classes.of(shape->kind), name);
}

Kind* function_in(Frame& frame, core::Variable& variable) {
    const Type type = stored_type(frame, variable);
    return type.is_one(Sort::Function) ? type.first()->kind : nullptr;
}

bool binds_to_instances(const Kind* kind) {
    return kind->sort == Sort::Function &&
           (kind->function->method_of != nullptr || !is_built_in(*kind->function));
}

bool is_descriptor(Frame& frame, Shape* shape) {
    return shape->kind->sort == Sort::Object && has_special(frame, shape, "__get__");
}

bool guards_assignment(Frame& frame, Shape* shape) {
    return shape->kind->sort == Sort::Object &&
           (has_special(frame, shape, "__set__") || has_special(frame, shape, "__delete__"));
}

bool is_data_descriptor(Frame& frame, Attribute attribute) {
    if (attribute.is_property()) {
        return attribute.is_users() ||
               !is_marked(attribute.member->variable->definition->function->marks, "overridable");
    }
    if (!attribute.is_users() || attribute.member->kind != MemberKind::Plain) return false;
    const auto guards = [&](Shape* shape) { return guards_assignment(frame, shape); };
    return !frame.types.filter(stored_type(frame, *attribute.member->variable), guards).empty();
}

Value class_of(Frame& frame, Value object) {
    const auto in_place = [](Frame& inner, const Values& values) {
        const auto groups = group_by(inner, values[0].type,
                                     [&](const Shape* shape) { return Plan{inner.classes.of(shape->kind)}; });
        return dispatch(inner, values[0], groups,
                        [&](Value group) { return singleton(inner, inner.classes.of(group.kind())->value); });
    };
    return object.type.size() > 2 ? outline(frame, "class_of", {object}, in_place)
                                  : in_place(frame, {object});
}

Value read_member(Frame& frame, Attribute attribute, std::optional<Value> instance,
                  std::optional<Value> owner, Thunk unset) {
    const core::Member& member = *attribute.member;
    if (member.kind == MemberKind::Property && !instance) return as_property_object(frame, member);
    const auto its_class = [&] { return owner ? *owner : class_of(frame, *instance); };
    const auto when_set = [&](Value value) {
        switch (member.kind) {
            case MemberKind::Static: return value;
            case MemberKind::Property:
                return call(frame, value,
                            {.positional = {*instance},
                             .note = attribute.is_users() ? "direct call: the getter of a property" : ""});
            case MemberKind::Plain: return apply_descriptors(frame, value, instance, its_class);
            default: break;
        }
        Steps steps(frame);
        const Value cls = steps.hold(its_class(), "class");
        return steps.then(apply_descriptors(frame, value, cls, its_class));
    };
    return split_unset(frame, read_stored(frame, *member.variable), when_set, unset);
}

}  // namespace oop2wat::python
