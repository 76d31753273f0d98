#include "python/lower/host/exportable.hpp"

#include <algorithm>

#include "python/lower/calls/functions.hpp"

namespace oop2wat::python {
namespace {

// JavaScript engines refuse a whole module for one function with more.
constexpr size_t most_parameters = 1000;

bool has_fixed_parameters(const core::Function& function) {
    using enum core::Parameter::Kind;
    if (function.parameters.size() > most_parameters) return false;
    return std::none_of(function.parameters.begin(), function.parameters.end(), [](auto& parameter) {
        return parameter.kind == Rest || parameter.kind == KeywordRest;
    });
}

bool is_inside_function(const core::Scope* scope) {
    while (scope != nullptr && scope->owner_function == nullptr) scope = scope->parent;
    return scope != nullptr;
}

class ExportFinder {
public:
    explicit ExportFinder(World& world) : world_(world), root_(*world.program.modules().front()) {
        for (Instance& instance : world.instances) {
            if (!instance.is_library && !instance.is_stale) called_[instance.closure].push_back(&instance);
        }
    }

    std::vector<Exportable> find() {
        for (const core::Variable& variable : root_.scope.variables) {
            Kind* function = variable.is_temporary ? nullptr : callable_in(world_, &variable);
            if (function != nullptr && function->function->scope.module == &root_ && is_wanted(variable.name))
                add({variable.name, function});
        }
        for (Class& cls : world_.classes.all()) {
            // A host that can make objects may also be handed those of an imported class.
            const bool is_seen = cls.definition->scope.module == &root_ || world_.options.export_constructors;
            if (!cls.is_library && is_seen && is_wanted(cls.name)) add_methods(cls);
        }
        std::stable_sort(found_.begin(), found_.end(), [](auto& left, auto& right) {
            const Span one = left.function->function->span, other = right.function->function->span;
            return std::pair(one.file, one.begin) < std::pair(other.file, other.begin);
        });
        number_repeated_names();
        return std::move(found_);
    }

private:
    bool is_wanted(Symbol name) const {
        const bool is_special = name.str().starts_with("__") && name.str().ends_with("__");
        return !world_.options.export_only_public || !name.str().starts_with('_') || is_special;
    }

    void add(Exportable exportable) {
        exportable.called = called_[exportable.function];
        const core::Function& function = *exportable.function->function;
        // The first is not the user's code, and the second exists only once the code around it has run.
        const bool is_only_as_called = function.is_generated || is_inside_function(function.scope.parent);
        if (is_only_as_called && exportable.called.empty()) return;
        if (exportable.member_kind != core::Member::Kind::Static && function.parameters.empty()) return;
        found_.push_back(std::move(exportable));
    }

    void add_methods(Class& cls) {
        for (const core::Member* member : cls.members) {
            if (!is_wanted(member->variable->name)) continue;
            for (const auto& [variable, suffix] :
                 {std::pair(member->variable, ""), std::pair(member->setter, "_setter"),
                  std::pair(member->deleter, "_deleter")}) {
                if (Kind* function = variable != nullptr ? callable_in(world_, variable) : nullptr)
                    add({cls.name.str() + "__" + member->variable->name.str() + suffix, function, &cls,
                         member->kind});
            }
        }
    }

    // No identifier has a dot, so `alloc.2` is free. The first in the source keeps its name.
    void number_repeated_names() {
        std::unordered_map<Symbol, int> uses;
        for (const char* reserved : {"__main", "__reset", "__flush", "_start", "alloc", "memory"})
            uses[reserved] = 1;
        for (Exportable& exportable : found_) {
            const int count = ++uses[exportable.name];
            if (count > 1) exportable.name = exportable.name.str() + "." + std::to_string(count);
        }
    }

    World& world_;
    const core::Module& root_;
    std::unordered_map<const Kind*, std::vector<Instance*>> called_;
    std::vector<Exportable> found_;
};

}  // namespace

bool Exportable::takes_instance() const {
    const Symbol own_name = function->function->name;
    return (member_kind == core::Member::Kind::Plain || member_kind == core::Member::Kind::Property) &&
           own_name != "__new__";
}

std::vector<Exportable> find_exportable(World& world) { return ExportFinder(world).find(); }

Kind* callable_in(World& world, const core::Variable* variable) {
    const Type type = world.types.without(world.types.peek(world.global(variable)), world.types.unset);
    if (!type.is_one(Sort::Function)) return nullptr;
    Kind* kind = type.first()->kind;
    const core::Function& function = *kind->function;
    const bool is_callable = !function.scope.module->is_library && !function.is_generator &&
                             !function.is_extern && !takes_closure(*kind) && has_fixed_parameters(function);
    return is_callable ? kind : nullptr;
}

}  // namespace oop2wat::python
