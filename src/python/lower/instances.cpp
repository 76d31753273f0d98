#include "python/lower/instances.hpp"

#include "python/lower/calls/functions.hpp"
#include "python/lower/control/generators.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

bool has_node(const core::Node& node, FunctionRef<bool(const core::Node&)> test) {
    if (test(node) || (node.op == Op::Function && has_node(*node.function->body, test))) return true;
    return std::any_of(node.operands.begin(), node.operands.end(),
                       [&](auto* one) { return has_node(*one, test); });
}

const Traits& traits_of(World& world, const core::Function& function) {
    const auto [entry, is_new] = world.traits.try_emplace(&function);
    if (!is_new) return entry->second;
    const core::Variable* self = function.parameters.empty() ? nullptr : function.parameters[0].variable;
    const auto has = [&](Op op) {
        return has_node(*function.body, [op](auto& node) { return node.op == op; });
    };
    entry->second.makes_kinds = function.is_generator || has(Op::Function);
    entry->second.uses_super = has(Op::Super);
    entry->second.uses_self = has_node(*function.body, [&](const core::Node& node) {
        return (node.op == Op::GetAttribute || node.op == Op::SetAttribute) &&
               node.operands[0]->op == Op::Name && node.operands[0]->variable == self;
    });
    return entry->second;
}

std::string instance_name(const core::Function& function) {
    std::string name = function.name == "<lambda>" ? "lambda" : function.name.str();
    if (const core::Class* owner = function.method_of) {
        for (const core::Member& member : owner->members) {
            const auto holds_it = [&](const core::Variable* accessor) {
                return accessor != nullptr && accessor->span.begin > function.span.begin &&
                       accessor->span.end <= function.span.end;
            };
            if (holds_it(member.setter)) name += "_setter";
            if (holds_it(member.deleter)) name += "_deleter";
        }
        return owner->name.str() + "__" + name;
    }
    const core::Scope& outer = *function.scope.parent;
    if (outer.owner_function != nullptr) return instance_name(*outer.owner_function) + "." + name;
    const Symbol module = outer.module->name;
    return module == "__main__" || module == "builtins" ? name : module.str() + "." + name;
}

void describe_function(World& world, Instance& made, Kind* kind) {
    made.function = kind->function;
    made.closure = kind;
    made.name = instance_name(*kind->function);
    made.is_library = kind->function->scope.module->is_library;
    if (!kind->function->is_generator) return;
    made.generator = world.types.new_kind(Sort::Generator, made.name.str() + " generator");
    made.generator->body = &made;
}

// Stands in a key for the copies that only code which nothing calls can reach.
const char uncalled_copy = 0;

Key users_key(const Kind* function, const Class* view, bool is_uncalled) {
    return {function, view, is_uncalled ? &uncalled_copy : nullptr};
}

bool accepts(Frame& frame, const Instance& instance, const Values& arguments) {
    if (instance.generator != nullptr) return false;
    for (size_t index = 0; index < arguments.size(); ++index) {
        if (!frame.types.peek(instance.parameters[index]).covers(arguments[index].type)) return false;
    }
    return true;
}

// Code that nothing calls shares what the program has compiled already, but may not add to it.
Instance& specialized(Frame& frame, Key key, const Values& arguments, FunctionRef<void(Instance&)> describe) {
    World& world = frame.world;
    if (frame.instance.is_uncalled) {
        const auto known = world.instances_by_key.find(key);
        if (known != world.instances_by_key.end() && accepts(frame, *known->second, arguments))
            return *known->second;
        key.push_back(&uncalled_copy);
    }
    return world.instance(key, arguments.size(), [&](Instance& made) {
        describe(made);
        made.is_uncalled = frame.instance.is_uncalled;
        made.creator = &frame.instance;
        made.origin = frame.instance.is_library ? frame.instance.origin : frame.node;
        for (const Instance* outer = made.creator; outer != nullptr && outer->is_library;
             outer = outer->creator) {
            if (outer->name == made.name) made.owner_of_sites = outer->owner_of_sites;
        }
    });
}

// A class statement makes one class, so each place that calls a function with one gets a copy of it.
Instance& class_maker_for(Frame& frame, Instance& first) {
    if (first.creator == nullptr) {
        first.creator = &frame.instance;
        first.origin = frame.node;
    }
    if (first.creator == &frame.instance && first.origin == frame.node) return first;
    for (const Instance* caller = &frame.instance; caller != nullptr && caller->creator != caller;
         caller = caller->creator) {
        if (caller->closure == first.closure) return first;
    }
    return frame.world.instance({&first, &frame.instance, frame.node}, first.parameters.size(),
                                [&](Instance& made) {
                                    describe_function(frame.world, made, first.closure);
                                    made.function = &frame.world.program.copy(*first.function);
                                    made.creator = &frame.instance;
                                    made.view = first.view;
                                });
}

void add_types(Frame& frame, Key& key, const Values& arguments) {
    for (const Value& argument : arguments) {
        for (Shape* shape : argument.type) {
            if (shape != shape->kind->shape) frame.world.solver.watch(shape->changed);
        }
        key.push_back(frame.types.canonical(argument.type).identity());
    }
}

}  // namespace

const Class* view_for(World& world, const core::Function& method, const Kind* receiver) {
    if (receiver == nullptr || receiver->sort != Sort::Object || !receiver->cls->uses_multiple_inheritance ||
        method.method_of == nullptr || method.scope.module->is_library) {
        return nullptr;
    }
    const Class* cls = receiver->cls;
    const Class* owner = world.classes.find(*method.method_of);
    if (owner == nullptr || owner == cls || !cls->inherits(owner)) return nullptr;
    while (cls->bases.size() == 1 && cls != owner) cls = cls->bases[0];
    if (cls == owner) return nullptr;

    const Class* on_first_line = cls;
    while (on_first_line != owner && !on_first_line->bases.empty()) on_first_line = on_first_line->bases[0];
    const bool has_other_offsets = on_first_line != owner;
    const auto position = std::find(cls->order.begin(), cls->order.end(), owner);
    const bool has_other_successors =
        !std::equal(position, cls->order.end(), owner->order.begin(), owner->order.end());
    const Traits& traits = traits_of(world, method);
    return (has_other_offsets && traits.uses_self) || (has_other_successors && traits.uses_super) ? cls
                                                                                                  : nullptr;
}

Instance& users_instance(World& world, Kind* function, const Kind* receiver, bool is_uncalled) {
    const Class* view = view_for(world, *function->function, receiver);
    const size_t count = function->function->parameters.size() + (takes_closure(*function) ? 1 : 0);
    return world.instance(users_key(function, view, is_uncalled), count, [&](Instance& made) {
        describe_function(world, made, function);
        made.view = view;
        made.is_uncalled = is_uncalled;
        if (view != nullptr) made.name = made.name.str() + "_for_" + view->name.str();
    });
}

Instance* find_users_instance(World& world, Kind* function, const Kind* receiver, bool is_uncalled) {
    const Class* view = view_for(world, *function->function, receiver);
    const auto found = world.instances_by_key.find(users_key(function, view, is_uncalled));
    return found == world.instances_by_key.end() ? nullptr : found->second;
}

Instance& instance_for(Frame& frame, Kind* function, const Values& arguments) {
    World& world = frame.world;
    if (!function->function->scope.module->is_library) {
        const Kind* receiver = arguments.empty() ? nullptr : arguments[0].kind();
        Instance& called = users_instance(world, function, receiver);
        if (called.function->defines_class && !frame.instance.is_uncalled)
            return class_maker_for(frame, called);
        const bool is_compiled = !called.is_stale || called.is_running;
        if (!frame.instance.is_uncalled || (is_compiled && accepts(frame, called, arguments))) return called;
        return users_instance(world, function, receiver, true);
    }
    Key key{function};
    if (traits_of(world, *function->function).makes_kinds) {
        // Each instance has kinds of its own, which as arguments would ask for new instances without end.
        key.push_back(frame.instance.is_library ? frame.instance.origin : frame.node);
        key.push_back(frame.instance.is_library ? frame.node : nullptr);
    } else {
        add_types(frame, key, arguments);
    }
    return specialized(frame, std::move(key), arguments,
                       [&](Instance& made) { describe_function(world, made, function); });
}

Instance& routine_instance(Frame& frame, Symbol name, const Values& arguments, const Routine& routine) {
    const bool acts_for_user = !frame.is_librarys();
    Key key{&name.str(), acts_for_user ? &frame.world : nullptr};
    add_types(frame, key, arguments);
    return specialized(frame, std::move(key), arguments, [&](Instance& made) {
        made.name = name;
        made.routine = routine;
        made.is_library = true;
        made.acts_for_user = acts_for_user;
    });
}

Type await_result(Frame& frame, Instance& callee) {
    // One that has given an answer before can wait, and then deal with many new arguments at once.
    if (frame.types.peek(callee.result).empty()) {
        frame.world.solver.demand(callee);
    } else {
        frame.world.solver.schedule(callee);
    }
    if (frame.output != nullptr)
        frame.output->global_uses.note_call(&frame.instance, &callee, frame.flow.tick());
    return callee.generator != nullptr ? frame.types.boolean : frame.read(callee.result);
}

Value call_instance(Frame& frame, Instance& instance, const Values& arguments, Symbol note) {
    Steps steps(frame);
    const Values held = steps.hold(arguments);
    if (steps.has_ended()) return steps.then(never(frame));
    if (instance.generator != nullptr) return steps.then(start_generator(frame, instance, held));

    for (size_t index = 0; index < held.size(); ++index)
        frame.types.add(instance.parameters[index], held[index].type);
    const Type result = await_result(frame, instance);
    ir::Node* call = frame.code.make(ir::Op::Call, representation(result));
    if (frame.output != nullptr) {
        ir::Nodes operands;
        for (size_t index = 0; index < held.size(); ++index) {
            if (!frame.output->passes(instance, index)) continue;
            operands.push_back(
                convert(frame, held[index], representation(frame.types.peek(instance.parameters[index]))));
        }
        call = frame.code.call(frame.output->function(instance), operands);
        call->note = note;
    }
    return steps.then(result.empty() ? never(frame, call) : Value{result, call});
}

}  // namespace oop2wat::python
