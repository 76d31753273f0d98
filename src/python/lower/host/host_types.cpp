#include "python/lower/host/host_types.hpp"

#include <algorithm>

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

// What a function's own code does with one of its parameters.
struct Uses {
    Uses(const core::Function& function, const core::Parameter& parameter)
        : self(function.parameters[0].variable), subject(parameter.variable) {
        gather(*function.body);
    }

    static bool reads(const core::Node* node, const core::Variable* variable) {
        return node->op == Op::Name && node->variable == variable;
    }

    void gather(const core::Node& node) {
        for (const core::Node* operand : node.operands) gather(*operand);
        if (node.op != Op::GetAttribute && node.op != Op::SetAttribute) return;
        if (node.op == Op::GetAttribute && reads(node.operands[0], subject)) attributes.insert(node.name);
        if (node.op != Op::SetAttribute || !reads(node.operands[0], self)) return;
        const core::Node* value = node.operands[1];
        if (reads(value, subject)) stored_in = node.name;
        const bool is_sum =
            (value->op == Op::Binary || value->op == Op::InPlace) && value->operation <= Operator::Subtract;
        if (is_sum && reads(value->operands[1], subject)) added_to = node.name;
    }

    const core::Variable* self;
    const core::Variable* subject;
    Names attributes;  // subject.name
    Symbol stored_in;  // self.name = subject
    Symbol added_to;   // self.name += subject
};

Symbol container_named(const std::string& name) {
    static const std::unordered_map<std::string_view, const char*> containers = {
        {"list", "list"}, {"List", "list"},    {"Sequence", "list"}, {"Iterable", "list"},
        {"set", "set"},   {"Set", "set"},      {"tuple", "tuple"},   {"Tuple", "tuple"},
        {"dict", "dict"}, {"Mapping", "dict"}, {"Dict", "dict"}};
    const auto found = containers.find(name);
    return found == containers.end() ? Symbol() : found->second;
}

// Code that is never written: it only shows inference what such a container holds.
Value fill_sample(Frame& frame, Symbol container, const Values& items) {
    const Value made = call_builtin(frame, container == "tuple" ? "list" : container, {});
    if (made.is_never()) return made;
    call_special(frame, made,
                 container == "dict"  ? "__setitem__"
                 : container == "set" ? "add"
                                      : "append",
                 items);
    return container == "tuple" ? call_builtin(frame, "tuple", {made}) : made;
}

void gather_family(Class* cls, std::unordered_set<Class*>& family) {
    if (!family.insert(cls).second) return;
    for (Class* subclass : cls->subclasses) gather_family(subclass, family);
}

// Narrows the list, unless nothing would be left.
void prefer(std::vector<Class*>& classes, FunctionRef<bool(const Class*)> test) {
    if (std::any_of(classes.begin(), classes.end(), test)) std::erase_if(classes, std::not_fn(test));
}

}  // namespace

HostTypes::HostTypes(World& world, bool is_free) : world_(world), types_(world.types), is_free_(is_free) {
    for (const Type type : {types_.none, types_.real, types_.integer, types_.boolean, types_.string})
        any_ = types_.join(any_, type);
    for (Class& cls : world.classes.all()) {
        if (!cls.is_library) users_classes_.emplace(cls.name, &cls);
    }
}

Type HostTypes::of_classes(std::vector<Class*> classes) {
    std::sort(classes.begin(), classes.end(),
              [](auto* left, auto* right) { return left->instances->index < right->instances->index; });
    if (!is_free_) {
        prefer(classes, [](const Class* cls) { return cls->is_instantiated; });
        // Objects without an address look alike to a host, and in a union they would be given one.
        prefer(classes,
               [](const Class* cls) { return cls->instances->needs_address || !cls->is_instantiated; });
        if (!classes[0]->instances->needs_address && classes[0]->is_instantiated) classes.resize(1);
    }
    std::vector<Shape*> shapes;
    for (const Class* cls : classes) shapes.push_back(cls->instances->shape);
    return types_.of(std::move(shapes));
}

Type HostTypes::instances_of(Class& cls) {
    std::unordered_set<Class*> family;
    gather_family(&cls, family);
    return of_classes({family.begin(), family.end()});
}

Type HostTypes::of_name(const std::string& name, const core::Module& home) {
    std::vector<Class*> named;
    for (auto [at, end] = users_classes_.equal_range(name); at != end; ++at) named.push_back(at->second);
    prefer(named, [&](const Class* cls) { return cls->definition->scope.module == &home; });
    Type type;
    for (Class* cls : named) type = types_.join(type, instances_of(*cls));
    if (type.empty())
        type = types_.filter(any_, [&](const Shape* shape) { return shape->kind->name == name.c_str(); });
    return type.empty() ? any_ : type;
}

Type HostTypes::of_container(const Annotation& annotation, Symbol container, const core::Module& home) {
    const auto& arguments = annotation.arguments;
    const bool is_itemized = container == "tuple" && !arguments.empty() && arguments.back()[0].name != "...";
    std::vector<Type> items(is_itemized ? arguments.size() : container == "dict" ? 2 : 1, any_);
    Key key{&container.str(), is_itemized ? this : nullptr, nullptr};
    for (size_t index = 0; index < items.size(); ++index) {
        if (index < arguments.size()) items[index] = of_union(arguments[index], home, true);
        key.push_back(items[index].identity());
    }
    Instance& sample = world_.instance(key, items.size(), [&](Instance& made) {
        made.name = "sample";
        made.is_library = true;
        made.is_uncalled = !is_free_;
        made.routine = [container, is_itemized](Frame& frame, const Values& values) {
            return is_itemized ? new_tuple(frame, values) : fill_sample(frame, container, values);
        };
    });
    for (size_t index = 0; index < items.size(); ++index) types_.add(sample.parameters[index], items[index]);
    world_.solver.demand(sample);
    world_.solve();
    return types_.peek(sample.result);
}

Type HostTypes::of_union(const std::vector<Annotation>& members, const core::Module& home,
                         bool with_containers) {
    Type type;
    for (const Annotation& member : members) {
        const Symbol container =
            users_classes_.contains(member.name) ? Symbol() : container_named(member.name);
        if (container.empty()) {
            type = types_.join(type, of_name(member.name, home));
        } else if (with_containers) {
            type = types_.join(type, of_container(member, container, home));
        }
    }
    return type;
}

Type HostTypes::annotated(const core::Parameter& parameter, bool with_containers) {
    if (parameter.annotation.empty()) return {};
    const Type type = of_union(read_annotation(parameter.annotation.str()),
                               *parameter.variable->scope->module, with_containers);
    const bool may_be_none = parameter.default_value != nullptr && parameter.default_value->op == Op::None;
    return may_be_none ? types_.join(type, types_.none) : type;
}

Type HostTypes::with_attributes(const Names& attributes, Class* receiver) {
    constexpr size_t most_guessed = 8;
    const auto has_all = [&](const Class* cls) {
        return std::all_of(attributes.begin(), attributes.end(), [&](Symbol name) {
            return std::any_of(cls->order.begin(), cls->order.end(), [&](const Class* ancestor) {
                return ancestor->member(name) != nullptr || ancestor->ranks.contains(name);
            });
        });
    };
    for (const Shape* shape : any_) {
        if (has_all(world_.classes.of(shape->kind))) return {};
    }
    if (receiver != nullptr && has_all(receiver)) return instances_of(*receiver);
    std::vector<Class*> fitting;
    for (const auto& [name, cls] : users_classes_) {
        if (has_all(cls)) fitting.push_back(cls);
    }
    return fitting.empty() || fitting.size() > most_guessed ? Type() : of_classes(fitting);
}

// Empty if the program has only put None there, to keep the place.
Type HostTypes::of_field(Class& cls, Symbol name) {
    const Field* field = name.empty() ? nullptr : world_.classes.find_field(cls.instances->shape, name);
    const Type type = field == nullptr ? Type() : types_.without(types_.peek(field->cell), types_.unset);
    return type.is(Sort::None) ? Type() : type;
}

Type HostTypes::guessed(const core::Function& function, const core::Parameter& parameter, Class* receiver) {
    const Uses uses(function, parameter);
    Type type = receiver != nullptr ? of_field(*receiver, uses.stored_in) : Type();
    if (type.empty() && !uses.attributes.empty()) type = with_attributes(uses.attributes, receiver);
    if (type.empty() && receiver != nullptr && of_field(*receiver, uses.added_to).is_within(number_sorts))
        type = of_field(*receiver, uses.added_to);
    return type.empty() || (is_free_ && any_.covers(type)) ? any_ : type;
}

}  // namespace oop2wat::python
