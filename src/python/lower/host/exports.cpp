#include "python/lower/host/exports.hpp"

#include <algorithm>

#include "python/lower/calls/calls.hpp"
#include "python/lower/host/crossing.hpp"
#include "python/lower/host/exportable.hpp"
#include "python/lower/host/host_types.hpp"
#include "python/lower/host/natives.hpp"
#include "python/lower/instances.hpp"

namespace oop2wat::python {
namespace {

// `new_Account(owner, balance)` is `Account(owner, balance)`.
Value construct_for_host(Frame& frame, const Exports::Constructor& constructor, const Values& values) {
    Arguments arguments;
    for (size_t index = 0; index < values.size(); ++index) {
        const core::Parameter& parameter = constructor.initializer->parameters[index + 1];
        if (parameter.kind == core::Parameter::Kind::KeywordOnly) {
            arguments.keywords.emplace_back(parameter.variable->name, values[index]);
        } else {
            arguments.positional.push_back(values[index]);
        }
    }
    return call(frame, singleton(frame, constructor.cls->value), arguments);
}

class ExportInference {
public:
    ExportInference(World& world, bool is_free)
        : world_(world), is_free_(is_free), host_types_(world, is_free) {}

    Exports run(const std::vector<Exportable>& wanted) {
        if (!is_free_) set_called_code_apart();
        // What the constructors store in fields helps to guess the parameters of the other methods.
        for (const bool are_initializers : {true, false}) {
            for (const Exportable& one : wanted) {
                if ((one.function->function->name == "__init__") == are_initializers) offer(one);
            }
            for (Instance* instance : exports_.functions) world_.solver.demand(*instance);
            world_.solve();
        }
        if (world_.options.export_constructors) add_constructors();
        admit_later_classes(wanted);
        return std::move(exports_);
    }

private:
    void set_called_code_apart() {
        world_.types.freeze();
        for (core::Module* module : world_.program.modules()) {
            Instance& top_level = world_.top_level(*module);
            top_level.is_uncalled = top_level.is_stale;
        }
    }

    void give_name(Instance& instance, const Exportable& one) {
        if (instance.exports.empty()) exports_.functions.push_back(&instance);
        const bool is_again = instance.view != nullptr;
        const Symbol name = is_again ? one.name.str() + "_for_" + instance.view->name.str() : one.name;
        if (std::find(instance.exports.begin(), instance.exports.end(), name) == instance.exports.end())
            instance.exports.push_back(name);
    }

    Type parameter_type(const Exportable& one, size_t index) {
        const core::Function& function = *one.function->function;
        const core::Parameter& parameter = function.parameters[index];
        if (index == 0 && one.owner != nullptr &&
            (one.member_kind == core::Member::Kind::OfClass || function.name == "__new__"))
            return world_.types.of(one.owner->value->shape);
        Type type = host_types_.annotated(parameter, one.called.empty());
        if (parameter.annotation.empty() && (one.called.empty() || world_.options.invoked))
            type = host_types_.guessed(function, parameter, one.takes_instance() ? one.owner : nullptr);
        for (const Instance* called : one.called)
            type = world_.types.join(type, world_.types.peek(called->parameters[index]));
        return type;
    }

    // One instance, unless multiple inheritance has the method compiled again for some subclasses.
    std::vector<Instance*> instances_for_host(const Exportable& one) {
        if (!one.takes_instance()) return {&users_instance(world_, one.function, nullptr, !is_free_)};
        std::vector<Instance*> instances;
        for (Shape* receiver : host_types_.instances_of(*one.owner)) {
            Instance& instance = users_instance(world_, one.function, receiver->kind, !is_free_);
            world_.types.add(instance.parameters[0], world_.types.of(receiver));
            if (std::find(instances.begin(), instances.end(), &instance) == instances.end())
                instances.push_back(&instance);
        }
        return instances;
    }

    void offer(const Exportable& one) {
        for (Instance* called : one.called) give_name(*called, one);
        if (!is_free_ && !one.called.empty()) return;
        const std::vector<Instance*> instances = instances_for_host(one);
        for (size_t index = one.takes_instance() ? 1 : 0; index < instances[0]->parameters.size(); ++index) {
            const Type type = parameter_type(one, index);
            for (Instance* instance : instances) world_.types.add(instance->parameters[index], type);
        }
        for (Instance* instance : instances) give_name(*instance, one);
    }

    size_t count_instantiated() {
        const std::deque<Class>& all = world_.classes.all();
        return static_cast<size_t>(std::count_if(
            all.begin(), all.end(), [](auto& cls) { return !cls.is_library && cls.is_instantiated; }));
    }

    // One export may make the objects that a host then gives to another.
    void admit_later_classes(const std::vector<Exportable>& wanted) {
        for (size_t now = 0; !is_free_ && (now = count_instantiated()) != instantiated_; world_.solve()) {
            instantiated_ = now;
            for (const Exportable& one : wanted) offer(one);
            for (Instance* instance : exports_.functions) world_.solver.demand(*instance);
        }
    }

    void add_constructor(Class& cls) {
        const Attribute initializer = world_.classes.lookup(&cls, "__init__");
        const auto is_from_object = [](Attribute attribute) { return attribute.owner->bases.empty(); };
        Exports::Constructor constructor{&cls};
        std::vector<Cell*> parameters;
        if (!is_from_object(initializer)) {
            Kind* function =
                initializer.is_users() ? callable_in(world_, initializer.member->variable) : nullptr;
            if (function == nullptr || function->function->parameters.empty()) return;
            // A dataclass's has not been offered, unless the program calls it.
            Instance& instance = users_instance(world_, function, cls.instances);
            const Exportable one{{}, function, &cls, core::Member::Kind::Plain};
            for (size_t index = 1; index < instance.parameters.size(); ++index) {
                parameters.push_back(instance.parameters[index]);
                if (world_.types.peek(parameters.back()).empty())
                    world_.types.add(parameters.back(), parameter_type(one, index));
            }
            constructor.initializer = function->function;
        } else if (!is_from_object(world_.classes.lookup(&cls, "__new__"))) {
            return;
        }
        constructor.instance = &world_.instance({&cls, &exports_}, 0, [&](Instance& made) {
            made.name = "new_" + cls.name.str();
            made.exports = {made.name};
            made.parameters = parameters;
            made.is_library = made.is_hosts = made.acts_for_user = true;
            made.routine = [constructor](Frame& frame, const Values& values) {
                return construct_for_host(frame, constructor, values);
            };
        });
        exports_.constructors.push_back(constructor);
    }

    void add_constructors() {
        std::vector<Class*> classes;
        for (Class& cls : world_.classes.all()) {
            if (!cls.is_library && cls.instances->sort == Sort::Object) classes.push_back(&cls);
        }
        for (Class* cls : classes) {
            world_.types.give_address(cls->instances);
            const bool is_hidden = world_.options.export_only_public && cls->name.str().starts_with('_');
            if (cls->definition->scope.parent->kind == core::Scope::Kind::Module && !is_hidden)
                add_constructor(*cls);
        }
        for (const Exports::Constructor& constructor : exports_.constructors)
            world_.solver.demand(*constructor.instance);
        world_.solve();
    }

    World& world_;
    bool is_free_;
    HostTypes host_types_;
    size_t instantiated_ = count_instantiated();
    Exports exports_;
};

Instance* make_result_printer(World& world, std::vector<Cell*> parameters, Routine routine) {
    Instance& printer = world.instance({&world.options.invoked}, 0, [&](Instance& made) {
        made.name = "print_result";
        made.parameters = std::move(parameters);
        made.is_library = made.is_hosts = made.acts_for_user = true;
        made.routine = std::move(routine);
    });
    world.solver.demand(printer);
    world.solve();
    return &printer;
}

Value print_own_result(Frame& frame, const Values& result) { return call_builtin(frame, "print", result); }

// The routine declares the parameter itself, as no type of the dialect's is held in that way.
Value print_native_result(Frame& frame, const dol::Crossing& crossing) {
    if (crossing.form == dol::Crossing::Form::Nothing) return none(frame);
    frame.code.function().parameter_count = 1;
    ir::Node* result = frame.code.get(frame.code.add_local("result", crossing.type));
    return print_own_result(frame, {from_native(frame, result, crossing, "the result")});
}

}  // namespace

Exports infer_exports(World& world) {
    if (const dol::SharedFunction* native = world.natives->exported_as(world.options.invoked.value_or(""))) {
        const auto print = [native](Frame& frame, const Values&) {
            return print_native_result(frame, native->result);
        };
        return {{}, {}, make_result_printer(world, {}, print)};
    }
    const std::vector<Exportable> all = find_exportable(world);
    const auto invoked = std::find_if(all.begin(), all.end(),
                                      [&](auto& one) { return one.name.str() == world.options.invoked; });
    // Without a match all are compiled, so that `run` can say which there are.
    if (invoked == all.end()) return ExportInference(world, world.options.export_constructors).run(all);
    Exports exports = ExportInference(world, true).run({*invoked});
    for (const Instance* instance : exports.functions) {
        if (instance->view == nullptr)
            exports.print_result = make_result_printer(world, {instance->result}, print_own_result);
    }
    return exports;
}

void declare_exports(const Exports& exports, World& world, Output& output) {
    for (Instance* instance : exports.functions) output.function(*instance);
    for (const Exports::Constructor& constructor : exports.constructors) {
        const ir::FunctionId id = output.function(*constructor.instance);
        world.module.records[output.record(constructor.cls->instances->shape)].constructor = id;
    }
    if (exports.print_result != nullptr) world.module.print_result = output.function(*exports.print_result);
}

void describe_exports(const Exports& exports, World& world, Output& output) {
    // A host checks its arguments against these, so no alternative may be left out.
    const auto spell_out = [&](Instance& instance) -> std::vector<ir::Local>& {
        std::vector<ir::Local>& locals = world.module.functions[output.function(instance)].locals;
        for (size_t index = 0; index < instance.parameters.size(); ++index)
            locals[index].source_type =
                output.describe_for_host(world.types.peek(instance.parameters[index]));
        return locals;
    };
    for (Instance* instance : exports.functions) spell_out(*instance);
    for (const Exports::Constructor& constructor : exports.constructors) {
        std::vector<ir::Local>& locals = spell_out(*constructor.instance);
        for (size_t index = 0; index < constructor.instance->parameters.size(); ++index)
            locals[index].name = constructor.initializer->parameters[index + 1].variable->name;
    }
}

}  // namespace oop2wat::python
