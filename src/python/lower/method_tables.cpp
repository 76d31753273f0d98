#include "python/lower/method_tables.hpp"

#include "python/lower/instances.hpp"

namespace oop2wat::python {
namespace {

ir::Method::Origin origin_of(World& world, const Class& cls, Attribute attribute, const Instance& instance) {
    using enum ir::Method::Origin;
    if (attribute.owner != &cls) return instance.view != nullptr ? CompiledAgain : CopiedUp;
    return world.classes.lookup(&cls, attribute.member->variable->name, &cls).is_users() ? Overrides : Own;
}

// The compiled function that an instance of the class reaches, if there is one.
const Instance* compiled_method(World& world, const Output& output, const Class& cls,
                                const core::Variable* variable) {
    if (variable == nullptr) return nullptr;
    const Type type = world.types.peek(world.global(variable));
    if (!type.is_one(Sort::Function) || type.first()->kind->function->scope.module->is_library)
        return nullptr;
    for (const bool is_uncalled : {false, true}) {
        const Instance* instance = find_users_instance(world, type.first()->kind, cls.instances, is_uncalled);
        if (instance != nullptr && output.declared(*instance)) return instance;
    }
    return nullptr;
}

void describe_class(World& world, Output& output, const Class& cls) {
    std::vector<ir::Method>& methods = world.module.records[output.record(cls.instances->shape)].methods;
    const auto add = [&](Attribute attribute, const Instance& instance, uint32_t slot) {
        const Symbol name = attribute.member->variable->name;
        const Instance* setter = compiled_method(world, output, cls, attribute.member->setter);
        methods.push_back({name, *output.declared(instance), origin_of(world, cls, attribute, instance),
                           attribute.owner->name, slot,
                           attribute.member->kind == core::Member::Kind::Plain || attribute.is_property(),
                           attribute.is_property(),
                           setter != nullptr ? *output.declared(*setter) : ir::no_id});
    };
    Names seen;
    for (const auto& [name, instance] : cls.virtual_methods) {
        if (output.declared(*instance) && seen.insert(name).second)
            add(world.classes.lookup(&cls, name), *instance, output.slot(name));
    }
    for (auto ancestor = cls.order.rbegin(); ancestor != cls.order.rend(); ++ancestor) {
        for (const core::Member* member : (*ancestor)->members) {
            if ((*ancestor)->is_library || !seen.insert(member->variable->name).second) continue;
            const Attribute attribute = world.classes.lookup(&cls, member->variable->name);
            if (const Instance* instance =
                    attribute.is_users() ? compiled_method(world, output, cls, attribute.member->variable)
                                         : nullptr)
                add(attribute, *instance, ir::no_id);
        }
    }
}

}  // namespace

void describe_methods(World& world, Output& output) {
    for (const Class& cls : world.classes.all()) {
        if (!cls.is_library) describe_class(world, output, cls);
    }
}

}  // namespace oop2wat::python
