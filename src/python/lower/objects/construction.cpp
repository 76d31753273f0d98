#include "python/lower/objects/construction.hpp"

#include <set>

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/fields.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

bool is_objects(Attribute attribute) { return attribute.owner->bases.empty(); }

bool has_arguments(const Arguments& arguments) {
    return !arguments.positional.empty() || !arguments.keywords.empty();
}

std::optional<std::string> why_abstract(Frame& frame, const Class& cls) {
    const auto is_abc_meta = [](const Class* one) { return one->is_library && one->name == "ABCMeta"; };
    if (cls.metaclass == nullptr ||
        std::none_of(cls.metaclass->order.begin(), cls.metaclass->order.end(), is_abc_meta))
        return std::nullopt;
    std::set<std::string> names;
    for (const Class* ancestor : cls.order) {
        // Every member of a checkable protocol is marked, for the sake of `isinstance`.
        if (!ancestor->is_library && is_marked(ancestor->definition->marks, "structural")) continue;
        for (const core::Member* member : ancestor->members) {
            const Symbol name = member->variable->name;
            if (member->is_abstract && frame.classes.lookup(&cls, name).member == member)
                names.insert(name.str());
        }
    }
    if (names.empty()) return std::nullopt;
    std::string listed;
    for (const std::string& name : names) listed += (listed.empty() ? "" : ", ") + name;
    return "Can't instantiate abstract class " + cls.name.str() + " with abstract method" +
           (names.size() > 1 ? "s " : " ") + listed;
}

Value all_positional(Frame& frame, const Arguments& arguments, const Class& cls) {
    const Value given = new_tuple(frame, arguments.positional, &cls);
    return arguments.spread ? call_builtin(frame, "_joined", {given, *arguments.spread}) : given;
}

Value allocate_instance(Frame& frame, Class& cls, const Arguments& arguments) {
    frame.world.solver.watch(frame.classes.habits);
    cls.is_instantiated = true;
    return allocate(
        frame, cls.is_generic ? frame.site(cls.instances) : cls.instances->shape, [&](Value object) {
            Steps steps(frame);
            if (cls.has_dict) {
                const Scoped<const void*> purpose(frame.purpose, &cls);
                steps.run(store_field(frame, object, dict_field, call_builtin(frame, "dict", {})));
            }
            if (const Attribute setup = find_member(frame, &cls, {"_setup", Lookup::By::Library});
                setup && !setup.is_users()) {
                const bool keeps_arguments = setup.owner->name == "BaseException";
                steps.run(
                    call_special(frame, object, "_setup",
                                 keeps_arguments ? Values{all_positional(frame, arguments, cls)} : Values{}));
            }
            return steps.then(none(frame));
        });
}

Value allocate_unless_abstract(Frame& frame, Class& cls, const Arguments& arguments) {
    if (const auto reason = why_abstract(frame, cls)) return raise_misuse(frame, "TypeError", {*reason});
    if (cls.wraps_a_value || cls.instances->sort != Sort::Object) {
        const std::string name = name_of_class(cls);
        return raise_misuse(frame, "TypeError",
                            {"object.__new__(" + name + ") is not safe, use " + name + ".__new__()"});
    }
    return allocate_instance(frame, cls, arguments);
}

Value initialize(Frame& frame, Value object, const Arguments& arguments) {
    const Value result = call_special_or(frame, object, "__init__", arguments, [&](Value) {
        return raise_misuse(frame, "TypeError", {"'NoneType' object is not callable"});
    });
    return split(
        frame, result, [](const Shape* shape) { return shape->kind->sort == Sort::None; },
        [&](Value) { return none(frame); },
        [&](Value other) {
            return raise_misuse(frame, "TypeError",
                                {"__init__() should return None, not '", type_name(frame, other), "'"});
        });
}

Value construct_by_own_new(Frame& frame, Class& cls, Attribute maker, const Arguments& arguments) {
    Steps steps(frame);
    const Value function = steps.hold(read_stored(frame, *maker.member->variable), "function");
    const Value made = steps.hold(call(frame, function, arguments.with_first(singleton(frame, cls.value))),
                                  "new " + cls.name.str());
    const auto needs_initializing = [&](const Shape* shape) {
        const Class* own = frame.classes.of(shape->kind);
        return own->inherits(&cls) && !is_objects(frame.classes.lookup(own, "__init__"));
    };
    steps.run(split(
        frame, made, needs_initializing, [&](Value object) { return initialize(frame, object, arguments); },
        [&](Value) { return none(frame); }));
    return steps.then(made);
}

}  // namespace

Value call_class(Frame& frame, Value cls, const Arguments& arguments) {
    Class& denoted = *cls.kind()->denoted;
    if (denoted.metaclass == nullptr) return construct(frame, denoted, arguments);
    return call_special_or(frame, cls, "__call__", arguments,
                           [&](Value) { return construct(frame, denoted, arguments); });
}

Value construct(Frame& frame, Class& cls, const Arguments& arguments) {
    if (cls.is_library && cls.name == "type" && arguments.is_plain() && arguments.positional.size() == 1)
        return class_of(frame, arguments.positional[0]);
    const Attribute maker = frame.classes.lookup(&cls, "__new__");
    if (!is_objects(maker)) return construct_by_own_new(frame, cls, maker, arguments);
    const Attribute initializer = frame.classes.lookup(&cls, "__init__");
    const bool has_initializer = !is_objects(initializer);
    const bool is_refused = !has_initializer && has_arguments(arguments);
    if (is_refused) return raise_misuse(frame, "TypeError", {name_of_class(cls) + "() takes no arguments"});

    Steps steps(frame);
    const Value object = steps.hold(allocate_unless_abstract(frame, cls, arguments), "new " + cls.name.str());
    // An exception has kept its arguments already, and that is all that its own `__init__` does.
    const bool has_work =
        has_initializer && (initializer.is_users() || initializer.owner->name != "BaseException");
    if (!steps.has_ended() && (has_work || !arguments.is_plain()))
        steps.run(initialize(frame, object, arguments));
    return steps.then(object);
}

Value new_instance(Frame& frame, Class& cls, const Arguments& arguments) {
    if (has_arguments(arguments) && !frame.classes.lookup(&cls, "_setup") &&
        frame.classes.lookup(&cls, "__new__").is_users()) {
        return raise_misuse(frame, "TypeError",
                            {"object.__new__() takes exactly one argument (the type to instantiate)"});
    }
    forget_definite_fields(frame, cls);
    return allocate_unless_abstract(frame, cls, arguments);
}

Value wrap(Frame& frame, Class& cls, Value plain_value) {
    if (cls.instances->sort != Sort::Object) return plain_value;
    forget_definite_fields(frame, cls);
    Steps steps(frame);
    plain_value = steps.hold(plain_value);
    const Value object = steps.hold(allocate_instance(frame, cls, {}), "new " + cls.name.str());
    steps.run(store_field(frame, object, plain_field, plain_value));
    return steps.then(object);
}

}  // namespace oop2wat::python
