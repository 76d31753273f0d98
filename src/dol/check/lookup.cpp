// What a name means in a module: its own declarations, then what it uses, then the library.

#include <fmt/format.h>

#include <algorithm>

#include "dol/check/modules.hpp"

namespace oop2wat::dol {
namespace {

// The library's types, each with the file that declares it. All else that it offers is in "functions".
constexpr std::pair<const char*, const char*> library_types[] = {
    {"Vec", "list"},        {"List", "list"},     {"Array", "list"},        {"Map", "map"},
    {"HashMap", "map"},     {"Set", "set"},       {"HashSet", "set"},       {"Option", "option"},
    {"Optional", "option"}, {"Result", "option"}, {"Ordering", "ordering"}, {"i128", "wide"},
    {"u128", "wide"},
};

template <typename Map>
typename Map::mapped_type found_in(const Map& map, Symbol name) {
    const auto found = map.find(name);
    return found != map.end() ? found->second : nullptr;
}

bool lies_within(const Module* inner, const Module* outer) {
    while (inner != nullptr && inner != outer) inner = inner->outer;
    return inner != nullptr;
}

Diagnostic problem_at(Span span, std::string text) { return {Severity::Error, span, std::move(text), {}}; }

}  // namespace

void Modules::report(const Diagnostic& problem, Severity severity) {
    (severity == Severity::Error ? diagnostics_.error(problem.span, problem.text)
                                 : diagnostics_.warning(problem.span, problem.text))
        .notes = problem.notes;
}

// A `pub use` that finds nothing harms nobody until its name is used.
void Modules::report_broken_imports(Module& module) {
    for (Import& import : module.imports) {
        const Declaration* target = resolve(module, import);
        if (import.problem) {
            report(*import.problem, import.is_public ? Severity::Warning : Severity::Error);
        } else if (!import.is_glob && target->what != Declares::Module) {
            const Declaration* own = found_in(module.names, import.local_name);
            Import* first = module.imported.at(import.local_name);
            if (own == nullptr && resolve(module, *first) == target) continue;
            Diagnostic twice =
                problem_at(import.span, fmt::format("'{}' is declared twice", import.local_name.str()));
            twice.note(own != nullptr ? own->span : first->span, "the other is here");
            report(twice, import.is_public ? Severity::Warning : Severity::Error);
        }
    }
}

Declaration* Modules::resolve(Module& module, Import& import) {
    if (import.state == Import::State::Resolved) return import.target;
    if (import.state == Import::State::Resolving) {
        Diagnostic cycle = problem_at(import.span, "this name is only passed round a cycle of modules");
        for (auto step = std::find(resolving_.begin(), resolving_.end(), &import); step != resolving_.end();
             ++step) {
            cycle.note((*step)->span, fmt::format("it is taken from '{}' here", (*step)->from->file->path));
        }
        import.problem = cycle;
        return &broken_;
    }

    import.state = Import::State::Resolving;
    resolving_.push_back(&import);
    Declaration* target = import.from != nullptr ? import.from : &broken_;
    const bool is_dotted = import.path.size() > 1 && import.from != nullptr &&
                           import.from->names.count(join_path(import.path)) > 0;
    for (Symbol part : is_dotted ? std::vector<Symbol>{join_path(import.path)} : import.path) {
        // The rest of the path names an enum's variant, and those are visible with their enum.
        if (target->what != Declares::Module) break;
        target = member(module, static_cast<Module&>(*target), part, import.problem, import.span);
    }
    resolving_.pop_back();
    import.state = Import::State::Resolved;
    return import.target = target;
}

Declaration* Modules::member(Module& user, Module& module, Symbol name, std::optional<Diagnostic>& problem,
                             Span span) {
    const bool sees_all = lies_within(&user, &module);
    searched_.clear();
    if (Declaration* found = find_here(module, name, !sees_all)) {
        const Import* import = found_in(module.imported, name);
        if (found == &broken_ && !problem && import != nullptr) problem = import->problem;
        return found;
    }
    if (const Declaration* hidden = found_in(module.names, name)) {
        problem = problem_at(
            span, fmt::format("'{}' is private to the module '{}'", name.str(), module.name.str()));
        problem->note(hidden->span, "write 'pub' before it to share it");
    } else {
        std::vector<std::string> names;
        for (const Declaration* offered : module.declarations) {
            if (offered->is_public) names.push_back(offered->name.str());
        }
        problem = problem_at(span, fmt::format("the module '{}' has no '{}'{}", module.name.str(), name.str(),
                                               did_you_mean(name.str(), names)));
    }
    return &broken_;
}

Declaration* Modules::find_here(Module& module, Symbol name, bool only_public) {
    Declaration* own = found_in(module.names, name);
    if (own != nullptr && (own->is_public || !only_public)) return own;
    Import* import = found_in(module.imported, name);
    if (import != nullptr && (import->is_public || !only_public)) return resolve(module, *import);
    Declaration* shortened = found_in(module.short_names, name);
    if (shortened != nullptr &&
        (!only_public || (shortened->is_public && shortened->what != Declares::Module))) {
        return shortened;
    }

    if (module.globs.empty() || !searched_.insert(&module).second) return nullptr;
    for (Import* glob : module.globs) {
        if (only_public && !glob->is_public) continue;
        Declaration* source = glob->path.empty() ? glob->from : resolve(module, *glob);
        if (source == nullptr || source->what != Declares::Module) continue;
        Module& from = static_cast<Module&>(*source);
        if (Declaration* found = find_here(from, name, !lies_within(&module, &from))) return found;
    }
    return nullptr;
}

Declaration* Modules::find_in_library(Module& scope, Symbol name) {
    for (const auto& [type, topic] : library_types) {
        if (name == type) return library(topic).names.at(name);
    }
    if (scope.is_library()) {
        if (Declaration* low_level = found_in(library("runtime").names, name)) return low_level;
    }
    Declaration* found = found_in(library("functions").names, name);
    return found != nullptr && (found->is_public || scope.is_library()) ? found : nullptr;
}

Declaration* Modules::find(Module& scope, Symbol name) {
    for (Module* module = &scope; module != nullptr; module = module->outer) {
        if (!searched_.empty()) searched_.clear();
        Declaration* found = find_here(*module, name, false);
        if (found == &broken_) {
            const Import* import = found_in(module->imported, name);
            const std::optional<Diagnostic>& problem = import != nullptr ? import->problem : std::nullopt;
            if (import == nullptr) return nullptr;
            if (problem) report(*problem, Severity::Error);
        }
        if (found != nullptr) return found;
    }
    return name.str().find('.') == std::string::npos ? find_in_library(scope, name) : nullptr;
}

Declaration* Modules::find(Module& scope, std::span<const Symbol> path, Span span, size_t& used) {
    Declaration* found = nullptr;
    for (used = path.size(); used > 0; --used) {
        found = find(scope, used == 1 ? path[0] : Symbol(join_path(path.first(used))));
        if (found != nullptr) break;
    }
    if (found == nullptr && path.size() > 1 && path[0] == "super" && scope.outer != nullptr) {
        found = scope.outer;
        used = 1;
    }
    while (found != nullptr && found->what == Declares::Module && used < path.size()) {
        std::optional<Diagnostic> problem;
        found = member(scope, static_cast<Module&>(*found), path[used++], problem, span);
        if (problem) report(*problem, Severity::Error);
    }
    return found;
}

Declaration* Modules::find_path(Module& scope, const Syntax& name) {
    if (name.text.str().find_first_of(".:") == std::string::npos) return find(scope, name.text);
    const std::vector<Symbol> path = split_path(name.text.str());
    size_t used = 0;
    Declaration* found = find(scope, path, name.span, used);
    return used == path.size() || found == &broken_ ? found : nullptr;
}

std::vector<std::pair<Symbol, Declaration*>> Modules::top_level(Module& module) {
    std::vector<std::pair<Symbol, Declaration*>> names;
    for (Declaration* own : module.declarations) names.emplace_back(own->name, own);
    for (Import& import : module.imports) {
        Declaration* target = resolve(module, import);
        if (!import.is_glob || target->what != Declares::Module) {
            names.emplace_back(import.local_name, target);
            continue;
        }
        for (Declaration* offered : static_cast<Module*>(target)->declarations) {
            if (offered->is_public) names.emplace_back(offered->name, offered);
        }
    }
    return names;
}

const std::vector<Gene*>* Modules::enums_with_variant(Module& scope, Symbol name) {
    if (!scope.visible_variants) {
        std::vector<Gene*> enums = scope.enums;
        for (const auto& entry : top_level(scope)) {
            auto* gene = entry.second->what == Declares::Gene ? static_cast<Gene*>(entry.second) : nullptr;
            if (gene != nullptr && gene->variants != nullptr && gene->module != &scope) enums.push_back(gene);
        }
        auto& index = scope.visible_variants.emplace();
        for (Gene* gene : enums) {
            for (const Syntax* variant : gene->variants->children) {
                if (!variant->is(Form::Variant)) continue;
                std::vector<Gene*>& owners = index[variant->name().text];
                // Two owners are enough to know that a name is ambiguous.
                if (owners.empty() || (owners.size() == 1 && owners[0] != gene)) owners.push_back(gene);
            }
        }
    }
    const auto found = scope.visible_variants->find(name);
    if (found != scope.visible_variants->end()) return &found->second;
    if (scope.outer != nullptr) return enums_with_variant(*scope.outer, name);
    const bool is_library_variant = name == "Some" || name == "None" || name == "Ok" || name == "Err";
    return is_library_variant && scope.names.count(name) == 0 ? enums_with_variant(library("option"), name)
                                                              : nullptr;
}

std::vector<std::string> Modules::visible_names(Module& scope) {
    std::vector<std::string> names;
    for (Module* module = &scope; module != nullptr; module = module->outer) {
        for (const auto& entry : top_level(*module)) names.push_back(entry.first.str());
    }
    for (const auto& entry : library_types) names.emplace_back(entry.first);
    for (const Declaration* offered : library("functions").declarations) {
        if (offered->is_public) names.push_back(offered->name.str());
    }
    return names;
}

}  // namespace oop2wat::dol
