#include "python/lower/output.hpp"

#include <algorithm>

#include "ir/builder.hpp"

namespace oop2wat::python {

ir::Kind representation(Type type) {
    using enum ir::Kind;
    if (type.empty() || type.is(Sort::None)) return UnitInF64;
    if (type.is(Sort::Int)) return WholeInF64;
    if (type.is(Sort::Float)) return F64;
    if (type.is(Sort::Bool)) return BoolInF64;
    if ((type.sorts() & (number_sorts | bit(Sort::Unset))) != 0) return Tagged;
    if (type.size() == 1) return type.first()->kind->needs_address ? AddressInF64 : UnitInF64;
    // These have no header to tell them from others by.
    constexpr uint32_t headless = bit(Sort::Str) | bit(Sort::Gene) | bit(Sort::Slots);
    const bool has_several = type.size() > (type.may_be(Sort::None) ? 2 : 1);
    return has_several && (type.sorts() & headless) != 0 ? Tagged : AddressInF64;
}

std::string describe(Type type, size_t most_named) {
    std::vector<std::string> names;
    for (const Shape* shape : type) {
        if (names.size() == most_named) {
            if (representation(type) == ir::Kind::Tagged) return "any";
            return type.may_be(Sort::None) ? "object | None" : "object";
        }
        const Kind* kind = shape->kind;
        if (kind->sort == Sort::Unset || kind->sort == Sort::None) continue;
        const char* noun = kind->sort == Sort::Class      ? "class "
                           : kind->sort == Sort::Function ? "function "
                                                          : "";
        names.push_back(noun + kind->name.str());
    }
    if (type.may_be(Sort::None) || names.empty()) names.emplace_back("None");
    std::string text = names[0];
    for (size_t index = 1; index < names.size(); ++index) text += " | " + names[index];
    return text;
}

Output::Output(World& world) : world_(world), module_(world.module) { number_classes(); }

// A class id is where the class's row starts in the method table. A method has one slot in every row
// that holds it: the first that all those rows have free.
void Output::number_classes() {
    std::vector<Symbol> methods;
    std::unordered_map<Symbol, std::vector<const Class*>> holders;
    for (const Class& cls : world_.classes.all()) {
        for (const auto& method : cls.virtual_methods) {
            if (holders[method.first].empty()) methods.push_back(method.first);
            holders[method.first].push_back(&cls);
        }
    }
    std::unordered_map<const Class*, std::vector<bool>> rows;
    for (const Symbol method : methods) {
        uint32_t slot = 0;
        const auto is_taken = [&](const Class* cls) { return slot < rows[cls].size() && rows[cls][slot]; };
        while (std::any_of(holders[method].begin(), holders[method].end(), is_taken)) ++slot;
        slots_[method] = slot;
        for (const Class* cls : holders[method]) {
            rows[cls].resize(std::max<size_t>(rows[cls].size(), slot + 1));
            rows[cls][slot] = true;
        }
    }
    for (const Class& cls : world_.classes.all()) {
        if (cls.is_library) continue;
        class_ids_[cls.instances] = next_class_id_;
        next_class_id_ += static_cast<uint32_t>(std::max<size_t>(rows[&cls].size(), 1));
    }
}

uint32_t Output::slot(Symbol method) const { return slots_.contains(method) ? slots_.at(method) : 0; }

uint32_t Output::class_id(const Kind* kind) {
    switch (kind->sort) {
        case Sort::Unset: return ir::class_id::unset;
        case Sort::None: return ir::class_id::none;
        case Sort::Float: return ir::class_id::real;
        case Sort::Int: return ir::class_id::integer;
        case Sort::Bool: return ir::class_id::boolean;
        case Sort::Str: return ir::class_id::string;
        default: break;
    }
    with_id_in_code_.insert(kind);
    const auto [entry, is_new] = class_ids_.emplace(kind, next_class_id_);
    if (is_new) ++next_class_id_;
    return entry->second;
}

ir::Type Output::storage(Type type) {
    const ir::Kind rep = representation(type);
    if (rep != ir::Kind::AddressInF64) return rep;
    if (type.may_be(Sort::Str)) return {rep, ir::Pointee::String};
    const Type objects = world_.types.without(type, world_.types.none);
    if (objects.may_be(Sort::Slots)) return rep;
    if (objects.size() == 1) return {rep, ir::Pointee::Record, record(objects.first())};
    if (!objects.is(Sort::Object)) return rep;
    const Class* base = objects.first()->kind->cls;
    for (const Shape* shape : objects) {
        const Class* cls = shape->kind->cls;
        if (cls->uses_multiple_inheritance) return rep;
        while (!cls->inherits(base)) base = base->bases[0];
    }
    return base->is_library ? ir::Type(rep)
                            : ir::Type(rep, ir::Pointee::Record, record(base->instances->shape));
}

std::string Output::describe_for_host(Type type) const {
    const bool is_checked = world_.options.export_constructors || world_.options.invoked;
    return is_checked ? describe(type, SIZE_MAX) : describe(type);
}

ir::Type Output::result_of(const Instance& instance) {
    if (instance.generator != nullptr) return ir::Kind::Bool;
    if (instance.top_level_of != nullptr) return ir::Kind::Void;
    const ir::Type type = storage(world_.types.peek(instance.result));
    if (instance.has_f64_signature()) return type;
    if (type.kind == ir::Kind::UnitInF64) return ir::Kind::Void;
    return type.kind == ir::Kind::BoolInF64 ? ir::Kind::Bool : type;
}

bool Output::passes(const Instance& instance, size_t parameter) {
    if (instance.has_f64_signature()) return true;
    const Type type = world_.types.peek(instance.parameters[parameter]);
    return representation(type) != ir::Kind::UnitInF64 &&
           !(type.size() == 1 && type.first()->kind->is_singleton);
}

ir::FunctionId Output::function(Instance& instance) {
    const auto [entry, is_new] = functions_.emplace(&instance, module_.functions.size());
    if (is_new) {
        module_.functions.emplace_back().result = result_of(instance);
        unwritten_.push_back(&instance);
    }
    return entry->second;
}

std::optional<ir::FunctionId> Output::declared(const Instance& instance) const {
    const auto found = functions_.find(&instance);
    return found == functions_.end() ? std::nullopt : std::optional(found->second);
}

Instance* Output::next_unwritten() {
    if (unwritten_.empty()) return nullptr;
    Instance* next = unwritten_.front();
    unwritten_.pop_front();
    return next;
}

ir::FunctionId Output::import(const core::Function& function, FunctionRef<void(ir::Function&)> describe) {
    const auto [entry, is_new] = functions_.emplace(&function, module_.functions.size());
    if (is_new) describe(module_.functions.emplace_back());
    return entry->second;
}

ir::StaticId Output::singleton(Kind* kind) {
    const auto [entry, is_new] = statics_.emplace(kind, module_.statics.size());
    if (is_new) module_.statics.push_back({kind->name, record(kind->shape)});
    return entry->second;
}

ir::StaticId Output::empty_tuple() {
    const auto [entry, is_new] = statics_.emplace(world_.types.tuple, module_.statics.size());
    if (is_new) module_.statics.push_back({"()", tuple_record(0)});
    return entry->second;
}

ir::GlobalId Output::global(const core::Variable& variable) {
    const auto [entry, is_new] = globals_.emplace(&variable, module_.globals.size());
    if (!is_new) return entry->second;
    const core::Scope& scope = *variable.scope;
    const Type type = world_.types.peek(world_.global(&variable));
    std::string prefix;
    if (scope.owner_class != nullptr) {
        prefix = scope.owner_class->name.str() + "__";
    } else if (!scope.module->is_library && scope.module != world_.program.modules().front()) {
        prefix = scope.module->name.str() + ".";
    }
    ir::Global& made = module_.globals.emplace_back();
    made.name = prefix + variable.name.str();
    made.type = storage(type);
    made.source_type = describe(type);
    made.span = variable.span;
    made.is_library = scope.module->is_library;
    if (type.may_be(Sort::Unset)) {
        ir::Function nowhere;
        ir::Builder code(module_, nowhere);
        made.initial =
            code.make(ir::Op::Tag, ir::Kind::Tagged,
                      {code.integer(ir::Kind::Address, 0), code.integer(ir::Kind::I32, ir::class_id::unset)});
    }
    return entry->second;
}

ir::GlobalId Output::flag(const void* subject, Symbol name) {
    const auto [entry, is_new] = flags_.emplace(subject, module_.globals.size());
    if (is_new) {
        ir::Global& made = module_.globals.emplace_back();
        made.name = name;
        made.type = ir::Kind::Bool;
        made.is_library = true;
    }
    return entry->second;
}

}  // namespace oop2wat::python
