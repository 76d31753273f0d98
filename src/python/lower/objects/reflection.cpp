#include "python/lower/objects/reflection.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/fields.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/operators/operators.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

// The names that the class's code or layout has a meaning for. The library's special methods are left out,
// since each would be compiled; `omitted` lists them between spaces.
struct KnownNames {
    std::vector<Symbol> names;
    std::string omitted = " ";
    Names seen;

    void add(Symbol name) {
        if (seen.insert(name).second) names.push_back(name);
    }

    void add_members(Frame& frame, const Class* cls, bool only_descriptors) {
        for (const Class* ancestor : cls->order) {
            for (const Symbol slot : ancestor->definition->slots.value_or(std::vector<Symbol>())) add(slot);
            for (const core::Member* member : ancestor->members) {
                const Symbol name = member->variable->name;
                if (only_descriptors && !is_data_descriptor(frame, frame.classes.lookup(cls, name))) continue;
                if (!ancestor->is_library || !name.str().starts_with('_')) {
                    add(name);
                } else if (!is_private(name) && !seen.contains(name)) {
                    omitted += name.str() + " ";
                }
            }
            if (!ancestor->is_library) continue;
            std::vector<Symbol> fields;
            for (const auto& ranked : ancestor->ranks) fields.push_back(ranked.first);
            std::sort(fields.begin(), fields.end());
            for (const Symbol field : fields) {
                if (!field.str().starts_with('_')) add(field);
            }
        }
    }
};

bool keeps_dict(const Kind* kind) { return kind->sort == Sort::Object && kind->cls->takes_any_attribute; }

KnownNames known_names(Frame& frame, Shape* shape, bool is_change) {
    Kind* kind = shape->kind;
    frame.world.solver.watch(frame.classes.members_added);
    KnownNames known;
    if (kind->sort == Sort::Class) known.add_members(frame, kind->denoted, false);
    if (kind->sort == Sort::Module) {
        for (const core::Variable& variable : kind->module->scope.variables) {
            if (!variable.is_temporary) known.add(variable.name);
        }
    }
    known.add_members(frame, frame.classes.of(kind), is_change && keeps_dict(kind));
    return known;
}

Value by_each_name(Frame& frame, Value name, const KnownNames& known, FunctionRef<Value(Symbol)> for_name,
                   Thunk otherwise) {
    const auto doubt = deeper(frame.dispatch_depth);
    std::vector<Choice> choices;
    for (const Symbol candidate : known.names) {
        choices.push_back(
            {binary(frame, Operator::Equal, name, text(frame, candidate)).code, for_name(candidate)});
    }
    Steps steps(frame);
    steps.run(call_builtin(frame, "_refuse_if_among", {name, text(frame, known.omitted)}));
    choices.push_back({nullptr, steps.then(otherwise())});
    return choose(frame, choices);
}

// Whether such a value has attributes that its class does not tell of, and no dict to seek them in.
bool has_unlisted_attributes(const Kind* kind) {
    return kind->sort == Sort::Function || kind->sort >= Sort::Gene ||
           (kind->sort == Sort::Module && kind->module->is_library);
}

Value stop_at_unknown_name(Frame& frame) {
    return stop_unsupported(
        frame, "this attribute's name must be written in the program, since it is not an instance's");
}

Value get_from_kind(Frame& frame, Value object, Value name, Lookup::By by, bool probes) {
    Shape* shape = object.type.first();
    const auto hook = [&](const char* method) {
        return static_cast<bool>(find_hook(frame, shape, {{}, by}, method));
    };
    const auto call_hook = [&](const char* method) {
        return call_builtin(frame, probes ? "_result_or_unset" : "_result_of",
                            {get_attribute(frame, object, {method, Lookup::By::Object}), name});
    };
    if (hook("__getattribute__"))
        return hook("__getattr__") ? stop_at_unknown_name(frame) : call_hook("__getattribute__");
    if (keeps_dict(shape->kind)) dict_of(frame, object);
    const auto missing = [&] {
        if (has_unlisted_attributes(shape->kind)) return stop_at_unknown_name(frame);
        if (hook("__getattr__")) return call_hook("__getattr__");
        return probes ? unset(frame) : raise_no_attribute(frame, object, name);
    };
    const auto own = [&] {
        if (!keeps_dict(shape->kind)) return missing();
        return unless_unset(frame, call_builtin(frame, "_entry_or_unset", {dict_of(frame, object), name}),
                            missing);
    };
    const auto by_known_name = [&](Symbol known) {
        return (probes ? probe_attribute : get_attribute)(frame, object, {known, by});
    };
    return by_each_name(frame, name, known_names(frame, shape, false), by_known_name, own);
}

Value change_in_kind(Frame& frame, Value object, Value name, Lookup::By by, std::optional<Value> value) {
    Shape* shape = object.type.first();
    const char* hook = value ? "__setattr__" : "__delattr__";
    if (find_hook(frame, shape, {{}, by}, hook)) {
        return none(frame, call(frame, get_attribute(frame, object, {hook, Lookup::By::Object}),
                                {value ? Values{name, *value} : Values{name}})
                               .code);
    }
    const auto absent = [&] { return raise_no_attribute(frame, object, name); };
    if (keeps_dict(shape->kind)) dict_of(frame, object);
    const auto own = [&] {
        if (shape->kind->sort >= Sort::Function) return stop_at_unknown_name(frame);
        if (!keeps_dict(shape->kind)) return absent();
        if (value) return call_builtin(frame, "_set_entry", {dict_of(frame, object), name, *value});
        return split_unset(
            frame, call_builtin(frame, "_take_entry", {dict_of(frame, object), name}),
            [&](Value) { return none(frame); }, absent);
    };
    const auto by_known_name = [&](Symbol known) {
        return value ? set_attribute(frame, object, {known, by}, *value)
                     : delete_attribute(frame, object, {known, by});
    };
    return by_each_name(frame, name, known_names(frame, shape, true), by_known_name, own);
}

Value with_text(Frame& frame, Value name, Arm go_on) {
    return split(
        frame, plain(frame, name), [](const Shape* shape) { return shape->kind->sort == Sort::Str; }, go_on,
        [&](Value other) {
            return raise_misuse(frame, "TypeError",
                                {"attribute name must be string, not '", type_name(frame, other), "'"});
        });
}

Lookup::By asker_of_unknown_name(Lookup::By by) { return by == Lookup::By::Code ? Lookup::By::User : by; }

Value copy_function_attributes(Frame& frame, Value function, Value target) {
    Steps steps(frame);
    for (const Field& field : std::vector(function.type.first()->fields)) {
        if (field.is_hidden || field.name.str().starts_with("__")) continue;
        const Lookup lookup{field.name, Lookup::By::Object};
        steps.run(split_unset(
            frame, probe_attribute(frame, function, lookup),
            [&](Value value) { return set_attribute(frame, target, lookup, value); },
            [&] { return none(frame); }));
    }
    return steps.then(none(frame));
}

Value optional_text(Frame& frame, const std::optional<Symbol>& words) {
    return words ? text(frame, *words) : none(frame);
}

Value fact_about_class(Frame& frame, const Class& cls, Symbol aspect) {
    const core::Class& definition = *cls.definition;
    if (const core::Member* own = cls.is_library ? nullptr : cls.member(aspect);
        own != nullptr && aspect != "__name__") {
        return read_variable(frame, *own->variable);
    }
    if (aspect == "__module__") return text(frame, definition.scope.module->name);
    if (aspect != "__doc__")
        return text(frame, aspect == "__name__" || cls.is_library ? Symbol(name_of_class(cls))
                                                                  : definition.qualified_name);
    return cls.is_library ? stop_unsupported(frame, "the built-in classes have no docstrings here")
                          : optional_text(frame, definition.doc);
}

}  // namespace

Value get_by_name(Frame& frame, Value object, Value name, Lookup::By by, bool probes) {
    if (const auto known = known_text(name))
        return (probes ? probe_attribute : get_attribute)(frame, object, {*known, by});
    by = asker_of_unknown_name(by);
    return with_text(frame, name, [&](Value words) {
        return outline(frame, Lookup{probes ? "find by name" : "get by name", by}.title(), {object, words},
                       [=](Frame& inner, const Values& values) {
                           return for_each_kind(inner, values[0], [&](Value one) {
                               return get_from_kind(inner, one, values[1], by, probes);
                           });
                       });
    });
}

Value change_by_name(Frame& frame, Value object, Value name, Lookup::By by, std::optional<Value> value) {
    if (const auto known = known_text(name))
        return value ? set_attribute(frame, object, {*known, by}, *value)
                     : delete_attribute(frame, object, {*known, by});
    by = asker_of_unknown_name(by);
    return with_text(frame, name, [&](Value words) {
        const Values operands = value ? Values{object, words, *value} : Values{object, words};
        return outline(frame, Lookup{value ? "set by name" : "delete by name", by}.title(), operands,
                       [by](Frame& inner, const Values& values) {
                           const std::optional<Value> stored =
                               values.size() > 2 ? std::optional(values[2]) : std::nullopt;
                           return for_each_kind(inner, values[0], [&](Value one) {
                               return change_in_kind(inner, one, values[1], by, stored);
                           });
                       });
    });
}

Value fact_about(Frame& frame, Value subject, Symbol aspect) {
    return for_each_kind(frame, subject, [&](Value one) {
        const Kind* kind = one.kind();
        if (kind->sort == Sort::Class) return fact_about_class(frame, *kind->denoted, aspect);
        if (kind->sort == Sort::Method) kind = kind->bound;
        if (kind->sort != Sort::Function && kind->sort != Sort::Generator) return text(frame, kind->name);
        const core::Function& function =
            kind->sort == Sort::Function ? *kind->function : *kind->body->function;
        if (aspect == "__module__") return text(frame, function.scope.module->name);
        if (aspect != "__doc__")
            return text(frame, aspect == "__name__" ? function.name : function.qualified_name);
        return function.scope.module->is_library
                   ? stop_unsupported(frame, "the built-in functions have no docstrings here")
                   : optional_text(frame, function.doc);
    });
}

Value relatives_of(Frame& frame, Value cls, bool whole_order) {
    return for_each_kind(frame, cls, [&](Value one) {
        const Class& denoted = *one.kind()->denoted;
        Values classes;
        for (const Class* relative : whole_order ? denoted.order : denoted.bases) {
            const bool is_helper =
                relative != &denoted && relative->is_library && relative->name.str().starts_with('_');
            if (!is_helper || !whole_order)
                classes.push_back(singleton(frame, (is_helper ? denoted.order.back() : relative)->value));
        }
        return new_tuple(frame, classes);
    });
}

Value visit_subclasses(Frame& frame, Value cls, Value visit) {
    frame.classes.set_habit(frame.classes.are_listed);
    frame.world.solver.watch(frame.classes.members_added);
    return for_each_kind(frame, cls, [&](Value one) {
        const Class& denoted = *one.kind()->denoted;
        if (denoted.is_library)
            return stop_unsupported(frame, "the subclasses of a built-in class cannot be listed");
        Steps steps(frame);
        for (Class* subclass : std::vector(denoted.subclasses)) {
            const auto show = [&] {
                return none(frame, call(frame, visit, {{singleton(frame, subclass->value)}}).code);
            };
            steps.run(either(frame, read_flag(frame, subclass, "has made " + subclass->name.str()), show,
                             [&] { return none(frame); }));
        }
        return steps.then(none(frame));
    });
}

bool is_plain_class(const Class& cls) {
    return cls.metaclass == nullptr &&
           std::all_of(cls.order.begin(), cls.order.end() - 1, [](const Class* ancestor) {
               return !ancestor->is_library && !ancestor->definition->has_annotations &&
                      !ancestor->definition->slots;
           });
}

Value visit_members(Frame& frame, Value cls, Value visit, bool added_later) {
    frame.world.solver.watch(frame.classes.members_added);
    return for_each_kind(frame, cls, [&](Value one) {
        Class& denoted = *one.kind()->denoted;
        if (denoted.is_library)
            return stop_unsupported(frame, "the members of a built-in class cannot be listed");
        Steps steps(frame);
        for (const core::Member* member : std::vector(denoted.members)) {
            const auto& written = denoted.definition->members;
            if (added_later !=
                std::none_of(written.begin(), written.end(), [&](auto& one) { return &one == member; }))
                continue;
            const auto show = [&](Value value) {
                if (member->kind == core::Member::Kind::Property)
                    value = read_member(frame, {member, &denoted}, std::nullopt, one,
                                        [&] { return never(frame); });
                if (member->kind == core::Member::Kind::Static)
                    value = call_builtin(frame, "staticmethod", {value});
                if (member->kind == core::Member::Kind::OfClass)
                    value = call_builtin(frame, "classmethod", {value});
                Steps shown(frame);
                const Values entry{text(frame, member->variable->name), shown.hold(value)};
                return shown.then(shown.has_ended() ? never(frame)
                                                    : none(frame, call(frame, visit, {entry}).code));
            };
            steps.run(
                split_unset(frame, read_stored(frame, *member->variable), show, [&] { return none(frame); }));
        }
        return steps.then(none(frame));
    });
}

Value instance_dict(Frame& frame, Value object) {
    return split(
        frame, object, [](const Shape* shape) { return keeps_dict(shape->kind); },
        [&](Value having) { return dict_of(frame, having); },
        [&](Value other) {
            if (other.type.may_be(Sort::Function) || other.type.may_be(Sort::Module))
                return stop_unsupported(frame, "only instances and classes have a __dict__ here");
            return unset(frame);
        });
}

Value replace_dict(Frame& frame, Value object, Value entries) {
    return for_each_kind(frame, object, [&](Value one) {
        if (!keeps_dict(one.kind())) return raise_no_attribute(frame, one, text(frame, dict_field));
        dict_of(frame, one);
        return store_field(frame, one, dict_field, entries);
    });
}

Value blank_like(Frame& frame, Value object) {
    return for_each_kind(frame, object, [&](Value one) {
        if (one.kind()->sort != Sort::Object)
            return stop_unsupported(frame, "only instances and containers can be copied");
        return allocate(frame, one.type.first());
    });
}

Value copy_attributes(Frame& frame, Value source, Value target, Value transform) {
    frame.world.solver.watch(frame.types.field_added);
    frame.world.solver.watch(frame.classes.habits);
    return for_each_kind(frame, source, [&](Value one) {
        if (one.kind()->sort == Sort::Function) return copy_function_attributes(frame, one, target);
        if (one.kind()->sort != Sort::Object || target.type.find(one.kind()) == nullptr) return never(frame);
        const Value copy = target.as(frame.types.of(target.type.find(one.kind())));
        const bool copies_own_items =
            static_cast<bool>(find_member(frame, one.kind()->cls, {"_copy_items", Lookup::By::Library}));
        Steps steps(frame);
        for (const auto& [field, owner] : frame.classes.layout(one.type.first())) {
            const Symbol name = field.name;
            // An iterator that has not started has nothing in `_current`.
            const bool is_left_as_it_is =
                field.is_hidden && is_private(name) && (copies_own_items || name == "_current");
            if (frame.types.read(field.cell).empty()) continue;
            const bool is_attribute = name != dict_field && name != plain_field && !is_left_as_it_is;
            const Lookup lookup{name, field.is_hidden ? Lookup::By::Library : Lookup::By::Object};
            if (is_attribute && !find_storage(frame, one.type.first(), lookup, false).is_definite)
                frame.types.add(field.cell, frame.types.unset);
            const auto store = [&](Value value) {
                if (name == dict_field) value = call_builtin(frame, "_copy_dict", {value, transform});
                return store_field(
                    frame, copy, name,
                    name == dict_field || is_left_as_it_is ? value : call(frame, transform, {{value}}));
            };
            steps.run(split_unset(frame, load_field(frame, one, name), store, [&] { return none(frame); }));
        }
        return steps.then(none(frame));
    });
}

}  // namespace oop2wat::python
