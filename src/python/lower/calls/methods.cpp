#include "python/lower/calls/methods.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/instances.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/fields.hpp"

namespace oop2wat::python {
namespace {

using MemberKind = core::Member::Kind;

constexpr size_t most_targets_in_place = 3;

struct Target {
    Attribute attribute;
    Kind* function = nullptr;  // null unless the attribute surely holds this function
    bool is_on_class = false;  // reached through a class, as `Base.method` is
};

Target find_target(Frame& frame, Kind* kind, const Lookup& lookup, bool is_special) {
    Target target;
    if (!is_special && searches_own_order(kind, lookup))
        target.attribute = find_member(frame, kind->denoted, lookup);
    target.is_on_class = static_cast<bool>(target.attribute);
    if (!target.is_on_class) target.attribute = find_member(frame, frame.classes.of(kind), lookup);
    if (target.attribute && !target.attribute.is_property())
        target.function = function_in(frame, *target.attribute.member->variable);
    if (target.function != nullptr && !binds_to_instances(target.function)) target.function = nullptr;
    return target;
}

Symbol why_direct(Frame& frame, Value receiver, const Lookup& lookup, const Target& target) {
    if (frame.output == nullptr || frame.instance.is_library || !target.attribute.is_users()) return {};
    const std::string owner = target.attribute.owner->name.str();
    if (lookup.after != nullptr)
        return "direct call: in the MRO, " + owner + " is next after " + lookup.after->name.str();
    if (target.is_on_class) return "direct call: the class is named";
    if (receiver.type.size() == 1)
        return "direct call: only " + receiver.kind()->name.str() + " can reach this";
    return "direct call: every class that can reach this has " + owner + "'s method";
}

Value call_target(Frame& frame, Value receiver, const Lookup& lookup, const Target& target,
                  Arguments arguments) {
    if (target.function == nullptr) {
        const auto absent = [&] { return raise_no_attribute(frame, receiver, text(frame, lookup.name)); };
        return call(frame, read_member(frame, target.attribute, receiver, std::nullopt, absent), arguments);
    }
    Steps steps(frame);
    const MemberKind kind = target.attribute.member->kind;
    if (kind == MemberKind::OfClass) {
        arguments = arguments.with_first(target.is_on_class ? receiver
                                                            : steps.hold(class_of(frame, receiver), "class"));
    } else if (kind == MemberKind::Plain && !target.is_on_class) {
        arguments = arguments.with_first(receiver);
    }
    arguments.note = why_direct(frame, receiver, lookup, target);
    return steps.then(call(frame, read_stored(frame, *target.attribute.member->variable), arguments));
}

// The function in this shape's method table, if the call can go through it.
Instance* table_entry(Frame& frame, Shape* shape, const Target& target, const Arguments& arguments) {
    if (shape->kind->sort != Sort::Object || shape->kind->cls->is_library || frame.instance.is_uncalled ||
        target.function == nullptr || !target.function->is_singleton ||
        target.attribute.member->kind != MemberKind::Plain) {
        return nullptr;
    }
    const core::Function& function = *target.function->function;
    if (function.scope.module->is_library || function.is_generator || function.is_extern ||
        !arguments.is_plain() || function.parameters.size() != arguments.positional.size() + 1 ||
        function.parameters.back().kind > core::Parameter::Kind::Ordinary) {
        return nullptr;
    }
    Instance& entry = users_instance(frame.world, target.function, shape->kind);
    return representation(frame.types.read(entry.parameters[0])) != Rep::Tagged ? &entry : nullptr;
}

std::string list_classes(Type type) {
    constexpr size_t most_named = 4;
    std::string names;
    size_t count = 0;
    for (const Shape* shape : type) {
        if (count == most_named) return names + " or one of " + std::to_string(type.size() - count) + " more";
        names += (count == 0 ? "" : count + 1 == type.size() ? " or " : ", ") + shape->kind->name.str();
        ++count;
    }
    return names;
}

using Entries = std::vector<std::pair<Shape*, Instance*>>;

void enter_in_tables(Frame& frame, Symbol name, const Entries& entries) {
    const Instance& first = *entries[0].second;
    for (const auto& [shape, entry] : entries) {
        auto& row = shape->kind->cls->virtual_methods;
        if (std::find(row.begin(), row.end(), std::pair(name, entry)) == row.end()) {
            row.emplace_back(name, entry);
            frame.world.solver.note_change();
        }
        // One instruction calls them all, so they must hold their values alike.
        frame.types.add(entry->parameters[0], frame.types.of(shape));
        for (size_t index = 1; index < first.parameters.size(); ++index)
            frame.types.merge(first.parameters[index], entry->parameters[index]);
        frame.types.merge(first.result, entry->result);
    }
}

Value call_virtual(Frame& frame, Value receiver, Symbol name, const Entries& entries,
                   const Values& arguments) {
    enter_in_tables(frame, name, entries);
    Instance& first = *entries[0].second;
    for (size_t index = 0; index < arguments.size(); ++index)
        frame.types.add(first.parameters[index + 1], arguments[index].type);
    for (const auto& entry : entries) frame.world.solver.schedule(*entry.second);
    for (const auto& entry : entries) await_result(frame, *entry.second);
    const Type result = frame.read(first.result);

    ir::Node* call = frame.code.make(ir::Op::CallVirtual, representation(result));
    if (Output* output = frame.output) {
        ir::Nodes operands{convert(frame, receiver, Rep::AddressInF64)};
        for (size_t index = 0; index < arguments.size(); ++index) {
            operands.push_back(convert(frame, arguments[index],
                                       representation(frame.types.peek(first.parameters[index + 1]))));
        }
        for (const auto& [shape, entry] : entries) {
            output->require_header(shape->kind);
            output->function(*entry);
        }
        call = frame.code.make(ir::Op::CallVirtual, output->result_of(first), operands, ir::no_id,
                               output->slot(name));
        call->text = name;
        call->note = "indirect call: the receiver may be " + list_classes(receiver.type);
    }
    return result.empty() ? never(frame, call) : Value{result, call};
}

// The kinds whose methods differ but all fit one table call are a group; the rest are grouped by target.
class MethodCall {
public:
    MethodCall(Frame& frame, Value receiver, const Lookup& lookup, const Arguments& arguments,
               bool is_special)
        : frame_(frame),
          receiver_(receiver),
          lookup_(lookup),
          arguments_(arguments),
          is_special_(is_special) {
        if (receiver.type.size() > 1 && lookup.after == nullptr) find_entries();
        FlatSet<const Shape*> in_tables;
        for (const auto& entry : entries_) in_tables.insert(entry.first);
        groups_ = group_by(frame, receiver.type, [&](Shape* shape) {
            if (in_tables.contains(shape)) return Plan{};
            const Target target = target_of(shape);
            return Plan{target.attribute.member, target.is_on_class ? &frame : nullptr};
        });
    }

    size_t group_count() const { return groups_.size(); }

    Value run() {
        return dispatch(frame_, receiver_, groups_, [&](Value group) {
            const bool is_virtual = !entries_.empty() && group.type.find(entries_[0].first->kind) != nullptr;
            if (is_virtual) return call_virtual(frame_, group, lookup_.name, entries_, arguments_.positional);
            return call_target(frame_, group, lookup_, target_of(group.type.first()), arguments_);
        });
    }

private:
    Target target_of(Shape* shape) const { return find_target(frame_, shape->kind, lookup_, is_special_); }

    void find_entries() {
        for (Shape* shape : receiver_.type) {
            if (Instance* entry = table_entry(frame_, shape, target_of(shape), arguments_))
                entries_.emplace_back(shape, entry);
        }
        if (std::all_of(entries_.begin(), entries_.end(),
                        [&](auto& entry) { return entry.second == entries_[0].second; }))
            entries_.clear();
    }

    Frame& frame_;
    Value receiver_;
    const Lookup& lookup_;
    const Arguments& arguments_;
    bool is_special_;
    Entries entries_;
    std::vector<Type> groups_;
};

Value call_by_lookup(Frame& frame, Value receiver, const Lookup& lookup, const Arguments& arguments,
                     bool is_special) {
    MethodCall here(frame, receiver, lookup, arguments, is_special);
    if (here.group_count() <= most_targets_in_place) return here.run();
    return outline_call(frame, (is_special ? "dispatch " : "call ") + lookup.title(), receiver, arguments,
                        [lookup, is_special](Frame& inner, Value subject, const Arguments& given) {
                            return MethodCall(inner, subject, lookup, given, is_special).run();
                        });
}

}  // namespace

bool is_plain_method(Frame& frame, Shape* shape, const Lookup& lookup) {
    Kind* kind = shape->kind;
    if (kind->sort > Sort::Class || find_hook(frame, shape, lookup, "__getattribute__")) return false;
    if (kind->sort == Sort::Class && lookup.after == nullptr &&
        is_data_descriptor(frame, find_member(frame, frame.classes.of(kind), lookup))) {
        return false;
    }
    if (find_target(frame, kind, lookup, false).function == nullptr) return false;
    return find_storage(frame, shape, lookup, false).place == Storage::Place::Nowhere;
}

Value call_method(Frame& frame, Value receiver, const Lookup& lookup, const Arguments& arguments) {
    return call_by_lookup(frame, receiver, lookup, arguments, false);
}

Value call_special(Frame& frame, Value receiver, Symbol name, const Values& arguments) {
    Steps steps(frame);
    receiver = steps.hold(receiver, "object");
    const Values held = steps.hold(arguments);
    return steps.then(steps.has_ended()
                          ? never(frame)
                          : call_by_lookup(frame, receiver, {name, Lookup::By::Library}, {held}, true));
}

Value call_special_or(Frame& frame, Value receiver, Symbol name, const Arguments& arguments, Arm lacking) {
    return split(
        frame, receiver, [&](Shape* shape) { return has_special(frame, shape, name); },
        [&](Value having) {
            return call_by_lookup(frame, having, {name, Lookup::By::Library}, arguments, true);
        },
        lacking);
}

}  // namespace oop2wat::python
