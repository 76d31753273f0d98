#include "python/lower/objects/attributes.hpp"

#include "python/lower/calls/methods.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/objects/fields.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

// Beyond this many ways to reach an attribute, the tests go in a function of their own.
constexpr size_t most_ways_in_place = 3;

Value from_class(Frame& frame, Value object, Lookup lookup, Thunk missing) {
    const Attribute attribute = find_member(frame, frame.classes.of(object.kind()), lookup);
    if (!attribute) return missing();
    lookup.after = attribute.owner;
    return read_member(frame, attribute, object, std::nullopt,
                       [&] { return from_class(frame, object, lookup, missing); });
}

Value from_own_order(Frame& frame, Value cls, Lookup lookup, Thunk missing) {
    const Attribute attribute = find_member(frame, cls.kind()->denoted, lookup);
    if (!attribute) return missing();
    lookup.after = attribute.owner;
    return read_member(frame, attribute, std::nullopt, cls,
                       [&] { return from_own_order(frame, cls, lookup, missing); });
}

Value from_module(Frame& frame, core::Module& module, const Lookup& lookup, Thunk missing) {
    const bool is_hidden = module.is_library && lookup.name.str().starts_with('_');
    core::Variable* variable = is_hidden ? nullptr : frame.world.program.member(module, lookup.name);
    if (variable != nullptr) return unless_unset(frame, read_stored(frame, *variable), missing);
    if (!module.is_library || lookup.name.str().starts_with("__")) return missing();
    return refuse(frame, "'" + module.name.str() + "." + lookup.name.str() + "' is not supported");
}

// What `object.__getattribute__` does.
Value look_up(Frame& frame, Value object, const Lookup& lookup, Thunk missing) {
    Kind* kind = object.kind();
    if (lookup.after != nullptr) {
        return searches_own_order(kind, lookup) ? from_own_order(frame, object, lookup, missing)
                                                : from_class(frame, object, lookup, missing);
    }
    const auto inherited = [&] { return from_class(frame, object, lookup, missing); };
    if (is_data_descriptor(frame, find_member(frame, frame.classes.of(kind), lookup))) return inherited();
    switch (kind->sort) {
        case Sort::Class: return from_own_order(frame, object, lookup, inherited);
        case Sort::Module: return from_module(frame, *kind->module, lookup, inherited);
        case Sort::Method:
            if (lookup.name == "__self__" || lookup.name == "__func__") break;
            return from_class(frame, object, lookup, [&] {
                const Value found = probe_attribute(frame, load_field(frame, object, "__func__"), lookup);
                return unless_unset(frame, found, missing);
            });
        case Sort::Gene:
        case Sort::Foreign: return get_native_attribute(frame, object, lookup.name, inherited);
        default: break;
    }
    const Value own =
        read_storage(frame, object, lookup, find_storage(frame, object.type.first(), lookup, false));
    return unless_unset(frame, own, inherited);
}

// Whether finding it runs code, which may raise AttributeError.
bool is_computed(Frame& frame, Value object, const Lookup& lookup) {
    const auto computes = [&](const Class* cls) {
        const Attribute attribute = cls != nullptr ? find_member(frame, cls, lookup) : Attribute{};
        if (!attribute.is_users()) return false;
        const auto has_getter = [&](Shape* shape) { return is_descriptor(frame, shape); };
        return attribute.is_property() ||
               !frame.types.filter(stored_type(frame, *attribute.member->variable), has_getter).empty();
    };
    return computes(frame.classes.of(object.kind())) || computes(object.kind()->denoted);
}

Value get_from_group(Frame& frame, Value object, const Lookup& lookup, bool probes) {
    Shape* shape = object.type.first();
    const Value name = text(frame, lookup.name);
    const auto absent = [&] { return unset(frame); };
    const auto perhaps = [&](Thunk attempt) { return catching(frame, "AttributeError", attempt, absent); };
    const bool has_fallback = static_cast<bool>(find_hook(frame, shape, lookup, "__getattr__"));
    const bool is_intercepted = static_cast<bool>(find_hook(frame, shape, lookup, "__getattribute__"));

    const auto first_try = [&] {
        if (is_intercepted) return call_special(frame, object, "__getattribute__", {name});
        return look_up(frame, object, lookup, [&] {
            if (probes || has_fallback) return absent();
            if (lookup.after == nullptr) return raise_no_attribute(frame, object, name);
            return raise_misuse(frame, "AttributeError", {"'super' object has no attribute '", name, "'"});
        });
    };
    if (!probes && !has_fallback) return first_try();
    const Value found =
        is_intercepted || is_computed(frame, object, lookup) ? perhaps(first_try) : first_try();
    if (!has_fallback) return found;
    const auto fall_back = [&] { return call_special(frame, object, "__getattr__", {name}); };
    return unless_unset(frame, found, [&] { return probes ? perhaps(fall_back) : fall_back(); });
}

Plan plan_to_get(Frame& frame, Shape* shape, const Lookup& lookup) {
    if (shape->kind->sort >= Sort::Class) return {shape};
    const Class* cls = frame.classes.of(shape->kind);
    const Storage storage = find_storage(frame, shape, lookup, false);
    const Attribute attribute = find_member(frame, cls, lookup);
    // One that may be unset leads on to the rest of the lookup order, which is the class's own.
    const bool may_be_unset =
        attribute.is_users() && stored_type(frame, *attribute.member->variable).may_be(Sort::Unset);
    return {attribute.member,
            identity_of(frame, shape, storage),
            storage.is_definite ? &frame : nullptr,
            find_hook(frame, shape, lookup, "__getattr__").member,
            find_hook(frame, shape, lookup, "__getattribute__").member,
            may_be_unset ? cls : nullptr};
}

// What Python has in place of an attribute that other languages give their built-in classes.
std::optional<std::string> usual_way(Frame& frame, const Class& cls, const std::string& name) {
    if (!cls.is_library) return std::nullopt;
    const auto has = [&](Symbol member) { return static_cast<bool>(frame.classes.lookup(&cls, member)); };
    if (cls.name == "super") return "super()." + name;
    if ((name == "length" || name == "size" || name == "len") && has("__len__")) return "len(...)";
    if ((name == "contains" || name == "includes") && has("__contains__")) return "'item in ...'";
    if ((name == "push" || name == "add") && has("append")) return ".append(...)";
    if ((name == "push" || name == "append") && has("add")) return ".add(...)";
    return std::nullopt;
}

std::string hint_for_attribute(Frame& frame, Value object, Value name) {
    const auto written = known_text(name);
    if (!written || frame.output == nullptr || frame.instance.is_library || frame.dispatch_depth > 0)
        return "";
    std::vector<std::string> candidates;
    const Class* cls =
        object.kind()->sort == Sort::Class ? object.kind()->denoted : frame.classes.of(object.kind());
    if (const auto usual = usual_way(frame, *cls, written->str())) return "; write " + *usual;
    for (const auto& [field, owner] : frame.classes.layout(object.type.first())) {
        if (!field.is_hidden) candidates.push_back(field.name.str());
    }
    for (const Class* ancestor : cls->order) {
        if (ancestor != cls && !ancestor->is_library && ancestor->ranks.contains(*written) &&
            object.kind()->sort == Sort::Object) {
            return "; " + ancestor->name.str() + " sets it, so is a call of super().__init__() missing?";
        }
        for (const core::Member* member : ancestor->members) {
            if (!ancestor->is_library || !is_private(member->variable->name))
                candidates.push_back(member->variable->name.str());
        }
    }
    return did_you_mean(written->str(), candidates);
}

Value get(Frame& frame, Value object, const Lookup& lookup, bool probes) {
    if (lookup.name == "__context__") frame.classes.set_habit(frame.world.tracks_handled);
    const auto groups_of = [lookup](Frame& inner, Type type) {
        return group_by(inner, type, [&](Shape* shape) { return plan_to_get(inner, shape, lookup); });
    };
    const std::vector<Type> groups = groups_of(frame, object.type);
    if (groups.size() <= most_ways_in_place) {
        return dispatch(frame, object, groups,
                        [&](Value group) { return get_from_group(frame, group, lookup, probes); });
    }
    return outline(frame, (probes ? "find " : "get ") + lookup.title(), {object},
                   [=](Frame& inner, const Values& values) {
                       return dispatch(inner, values[0], groups_of(inner, values[0].type), [&](Value group) {
                           return get_from_group(inner, group, lookup, probes);
                       });
                   });
}

}  // namespace

Attribute find_hook(Frame& frame, Shape* shape, const Lookup& lookup, Symbol hook) {
    if (lookup.by == Lookup::By::Object || lookup.after != nullptr) return {};
    if (lookup.is_librarys(frame) && lookup.name.str().starts_with('_')) return {};
    const Attribute attribute = frame.classes.lookup(frame.classes.of(shape->kind), hook);
    return attribute && !attribute.owner->bases.empty() ? attribute : Attribute{};
}

Value raise_no_attribute(Frame& frame, Value object, Value name) {
    const auto is_named = [](const Shape* shape) {
        return shape->kind->sort == Sort::Class || shape->kind->sort == Sort::Module;
    };
    const auto groups = group_by(frame, object.type,
                                 [&](const Shape* shape) { return is_named(shape) ? Plan{shape} : Plan{}; });
    return dispatch(frame, object, groups, [&](Value group) {
        const Kind* kind = group.kind();
        Message message{"'", type_name(frame, group), "' object"};
        if (kind->sort == Sort::Class) message = {"type object '" + name_of_class(*kind->denoted) + "'"};
        if (kind->sort == Sort::Module) message = {"module '" + kind->name.str() + "'"};
        message.insert(message.end(), {" has no attribute '", name, "'"});
        return raise_misuse(frame, "AttributeError", message, hint_for_attribute(frame, group, name));
    });
}

Value get_attribute(Frame& frame, Value object, const Lookup& lookup) {
    return get(frame, object, lookup, false);
}

Value probe_attribute(Frame& frame, Value object, const Lookup& lookup) {
    return get(frame, object, lookup, true);
}

}  // namespace oop2wat::python
