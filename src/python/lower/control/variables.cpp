#include "python/lower/control/variables.hpp"

#include <algorithm>

#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using ScopeKind = core::Scope::Kind;

enum class Place : uint8_t { Local, Box, Global };

constexpr const char* box_field = "value";

bool is_captured_by_value(const core::Variable& variable) {
    const core::Function* owner = variable.scope->owner_function;
    return owner != nullptr && variable.index < owner->parameters.size() && variable.binding_count == 1 &&
           !variable.is_deleted && !variable.is_set_from_outside;
}

bool is_in_root(const Frame& frame, const core::Variable& variable) {
    return variable.scope->module == frame.world.program.modules().front();
}

Place place_of(const Frame& frame, const core::Variable& variable) {
    const ScopeKind scope = variable.scope->kind;
    if (scope == ScopeKind::Class) return Place::Global;
    if (scope == ScopeKind::Module && !variable.is_temporary) {
        return variable.is_shared || !is_in_root(frame, variable) ? Place::Global : Place::Local;
    }
    return variable.is_shared && !is_captured_by_value(variable) ? Place::Box : Place::Local;
}

bool is_own(const Frame& frame, const core::Variable& variable) {
    return std::find(frame.open_scopes.begin(), frame.open_scopes.end(), variable.scope) !=
           frame.open_scopes.end();
}

// The join of everything that the variable ever holds.
Cell* cell_of(Frame& frame, const core::Variable& variable) {
    if (place_of(frame, variable) == Place::Box) {
        return frame.classes.declare_field(frame.boxes.at(&variable).type.first(), box_field, true).cell;
    }
    if (variable.scope->kind != ScopeKind::Function) return frame.world.global(&variable);
    Cell*& cell = frame.instance.locals[&variable];
    if (cell == nullptr) cell = frame.types.new_cell();
    return cell;
}

// A name that only ever stands for one function or class needs no storage.
bool is_stored(Type type) { return !is_singleton(type) || type.is(Sort::None) || type.is(Sort::Unset); }

ir::LocalId local_of(Frame& frame, const core::Variable& variable, Type type) {
    const auto [entry, is_new] = frame.locals.emplace(&variable, 0);
    if (is_new) {
        entry.value() = frame.code.add_local(variable.name, storage(frame, type));
        ir::Local& local = frame.code.function().locals.back();
        local.is_temporary = variable.is_temporary || frame.instance.is_library;
        if (frame.output != nullptr) local.source_type = describe(type);
    }
    return entry->second;
}

// `type` is what it may hold here, which may be less than it ever does.
Value load(Frame& frame, const core::Variable& variable, Type type) {
    if (type.empty()) return never(frame);
    if (is_singleton(type)) return singleton(frame, type.first()->kind);
    switch (place_of(frame, variable)) {
        case Place::Local:
            return {type,
                    frame.code.get(local_of(frame, variable, frame.types.peek(cell_of(frame, variable))))};
        case Place::Box: return load_field(frame, frame.boxes.at(&variable), box_field).as(type);
        default:
            if (frame.output == nullptr)
                return {type, frame.code.make(ir::Op::GlobalGet, representation(type))};
            return {type, frame.code.get_global(frame.output->global(variable))};
    }
}

Value store(Frame& frame, const core::Variable& variable, Value value) {
    const Place place = place_of(frame, variable);
    if (place == Place::Box) return store_field(frame, frame.boxes.at(&variable), box_field, value);
    Cell* cell = cell_of(frame, variable);
    const Value stored = admit(frame, value, cell);
    if (stored.is_never()) return stored;
    if (frame.output == nullptr) return none(frame, frame.code.make(ir::Op::LocalSet, Rep::Void));
    const Type type = frame.types.peek(cell);
    if (!is_stored(type)) return none(frame, value.code);
    if (place == Place::Local)
        return none(frame, frame.code.set(local_of(frame, variable, type), stored.code));
    return none(frame, frame.code.set_global(frame.output->global(variable), stored.code));
}

std::string hint_for_unset_local(const core::Variable& local) {
    const auto& globals = local.scope->module->scope.variables;
    const bool hides_one = std::any_of(globals.begin(), globals.end(), [&](auto& global) {
        return global.name == local.name && !global.is_temporary;
    });
    return hides_one ? "; to change the top-level one, write 'global " + local.name.str() + "'" : "";
}

Value raise_unset(Frame& frame, const core::Variable& variable) {
    const std::string name = "'" + variable.name.str() + "'";
    const std::string unassociated = " where it is not associated with a value";
    if (variable.scope->kind != ScopeKind::Function) {
        return raise_misuse(frame, "NameError", {"name " + name + " is not defined"});
    }
    if (is_own(frame, variable)) {
        return raise_misuse(frame, "UnboundLocalError",
                            {"cannot access local variable " + name + unassociated},
                            hint_for_unset_local(variable));
    }
    return raise_misuse(frame, "NameError",
                        {"cannot access free variable " + name + unassociated + " in enclosing scope"});
}

Value read_perhaps_unset(Frame& frame, core::Variable& variable) {
    if (!is_own(frame, variable) && place_of(frame, variable) != Place::Local) {
        if (place_of(frame, variable) == Place::Global) return read_stored(frame, variable);
        return load(frame, variable, frame.read(cell_of(frame, variable)));
    }
    Type type = frame.flow.type_of(&variable);
    if (frame.is_librarys()) type = frame.types.without(type, frame.types.unset);
    const bool is_exact = can_narrow(frame, variable);
    if (type.may_be(Sort::Unset) && !(is_exact && type.size() == 1)) {
        frame.types.add(cell_of(frame, variable), frame.types.unset);
    }
    return load(frame, variable, is_exact ? type : frame.read(cell_of(frame, variable)));
}

Value new_box(Frame& frame, const core::Variable& variable) {
    Shape* shape = frame.world.box_kind(frame.instance, variable)->shape;
    frame.classes.declare_field(shape, box_field, true);
    return allocate(frame, shape);
}

ir::Node* hold_box(Frame& frame, const core::Variable& variable, Value box) {
    if (!frame.boxes.contains(&variable)) {
        const ir::LocalId local =
            frame.code.add_local("shared " + variable.name.str(), storage(frame, box.type));
        frame.boxes[&variable] = {box.type, frame.code.get(local)};
    }
    return frame.code.set(frame.boxes.at(&variable).code->id, convert(frame, box, Rep::AddressInF64));
}

}  // namespace

bool can_narrow(const Frame& frame, const core::Variable& variable) {
    if (place_of(frame, variable) == Place::Local) return true;
    if (!is_own(frame, variable) || variable.is_set_from_outside) return false;
    return variable.scope->kind != ScopeKind::Module || variable.is_temporary || is_in_root(frame, variable);
}

Value read_variable(Frame& frame, core::Variable& variable, const core::Node* fallback) {
    if (is_library_value(variable) || is_native(frame.world, variable)) return read_stored(frame, variable);
    const Value value = read_perhaps_unset(frame, variable);
    if (!value.type.may_be(Sort::Unset)) return value;
    if (fallback == nullptr && can_narrow(frame, variable) && value.type.size() > 1) {
        frame.flow.narrow(&variable, frame.types.without(value.type, frame.types.unset));
    }
    return unless_unset(frame, value, [&] {
        return fallback != nullptr ? evaluate(frame, *fallback) : raise_unset(frame, variable);
    });
}

Value read_stored(Frame& frame, core::Variable& variable) {
    if (is_library_value(variable)) return read_library_value(frame, variable);
    if (is_native(frame.world, variable)) return read_native(frame, variable);
    if (frame.output != nullptr && variable.scope->kind == ScopeKind::Module) {
        frame.output->global_uses.note_read(&frame.instance, &variable);
    }
    return read_global(frame, variable);
}

Value read_global(Frame& frame, const core::Variable& variable) {
    return load(frame, variable, frame.read(frame.world.global(&variable)));
}

Type stored_type(Frame& frame, core::Variable& variable) {
    if (!is_library_value(variable)) return frame.types.read(frame.world.global(&variable));
    const Scoped<Output*> only_infers(frame.output, nullptr);
    return read_library_value(frame, variable).type;
}

Value assign_variable(Frame& frame, const core::Variable& variable, Value value) {
    if (value.is_never()) return value;
    const Value stored = store(frame, variable, value);
    if (is_own(frame, variable) || place_of(frame, variable) == Place::Local) {
        frame.flow.assign(&variable, value.type);
    }
    return stored;
}

Value delete_variable(Frame& frame, core::Variable& variable) {
    Steps steps(frame);
    if (steps.run(read_variable(frame, variable))) steps.run(renew_variable(frame, variable, false));
    return steps.then(none(frame));
}

Value renew_variable(Frame& frame, const core::Variable& variable, bool leaves_closures) {
    frame.flow.assign(&variable, frame.types.unset);
    const Place place = place_of(frame, variable);
    if (place == Place::Box && leaves_closures)
        return none(frame, hold_box(frame, variable, new_box(frame, variable)));
    // A local keeps its representation, unless some read must tell that it is gone.
    if (place == Place::Local && !frame.types.peek(cell_of(frame, variable)).may_be(Sort::Unset))
        return none(frame);
    return store(frame, variable, unset(frame));
}

ir::Node* make_boxes(Frame& frame, const core::Scope& scope) {
    ir::Nodes nodes;
    for (const core::Variable& variable : scope.variables) {
        if (place_of(frame, variable) == Place::Box)
            nodes.push_back(hold_box(frame, variable, new_box(frame, variable)));
    }
    return frame.code.statements(nodes);
}

Value capture(Frame& frame, core::Variable& variable, bool will_be_set) {
    if (place_of(frame, variable) != Place::Box) return read_variable(frame, variable);
    if (is_own(frame, variable) && !will_be_set && frame.flow.type_of(&variable).may_be(Sort::Unset)) {
        frame.types.add(cell_of(frame, variable), frame.types.unset);
    }
    return frame.boxes.at(&variable);
}

ir::Node* receive_capture(Frame& frame, const core::Variable& variable, Value captured) {
    if (place_of(frame, variable) == Place::Box) return hold_box(frame, variable, captured);
    return assign_variable(frame, variable, captured).code;
}

ir::Node* receive_parameter(Frame& frame, const core::Variable& variable, Value argument) {
    if (argument.code->op == ir::Op::LocalGet && place_of(frame, variable) == Place::Local) {
        Cell* cell = cell_of(frame, variable);
        frame.types.add(cell, argument.type);
        // It gets a local of its own only if it is later given a value that is held in another way.
        if (representation(frame.types.peek(cell)) == argument.code->type.kind) {
            frame.locals[&variable] = argument.code->id;
            frame.flow.assign(&variable, argument.type);
            return frame.code.statements({});
        }
    }
    return assign_variable(frame, variable, argument).code;
}

ir::Node* clear_locals(Frame& frame, const core::Scope& scope) {
    ir::Nodes nodes;
    for (const core::Variable& variable : scope.variables) {
        if (frame.output == nullptr || place_of(frame, variable) != Place::Local) continue;
        if (frame.flow.type_of(&variable).is(Sort::Unset) &&
            frame.types.peek(cell_of(frame, variable)).may_be(Sort::Unset)) {
            nodes.push_back(store(frame, variable, unset(frame)).code);
        }
    }
    return frame.code.statements(nodes);
}

}  // namespace oop2wat::python
