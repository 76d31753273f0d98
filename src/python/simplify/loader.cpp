#include "python/simplify/loader.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <cctype>

#include "dol/interface.hpp"
#include "python/simplify/generators.hpp"
#include "python/simplify/simplifier.hpp"
#include "python/simplify/survey.hpp"
#include "python/syntax/parse.hpp"
#include "source/limits.hpp"

namespace oop2wat::python::simplify {
namespace {

constexpr std::string_view package_file = "/__init__.py";

// CPython has these before it looks at any folder, so no file of the user's can hide them.
bool is_built_in_module(const std::string& name) {
    return name == "sys" || name == "builtins" || name == "abc" || name == "itertools" || name == "math" ||
           name == "time";
}

bool found_a_folder(const ModuleSearch& sought) {
    return std::any_of(sought.tried.begin(), sought.tried.end(), [](const std::string& path) {
        struct stat status {};
        return path.ends_with(package_file) &&
               stat(path.substr(0, path.size() - package_file.size()).c_str(), &status) == 0 &&
               S_ISDIR(status.st_mode);
    });
}

// The word after `gene`, `fun` or `const` at the head of a DOL declaration.
std::string_view declared_name(std::string_view text) {
    const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c >= 0x80; };
    const std::string_view head = text.substr(0, text.find_first_of("{(=\n"));
    std::string_view previous;
    for (auto at = head.begin(); (at = std::find_if(at, head.end(), is_letter)) != head.end();) {
        const std::string_view word(at, std::find_if_not(at, head.end(), is_letter));
        if (previous == "gene" || previous == "fun" || previous == "const") return word;
        previous = word;
        at += word.size();
    }
    return {};
}

const Syntax* listed_exports(const Unit& unit) {
    const Syntax* listed = nullptr;
    if (unit.tree == nullptr) return listed;
    for (const Syntax* statement : unit.tree->children) {
        if (statement->kind != Kind::Assign) continue;
        const Syntax& target = *(*statement)[0];
        if (target.kind == Kind::Name && target.name == "__all__") listed = statement->children.back();
    }
    return listed;
}

}  // namespace

Loader::Loader(Sources& all_sources, const Options& chosen, Diagnostics& messages)
    : sources(all_sources), options(chosen), diagnostics(messages), library(*this) {}

core::Module* Loader::load_root(const SourceFile& file) {
    const size_t errors_before = diagnostics.error_count();
    root_ = &file;
    read(add_module("__main__", &file, nullptr));
    // The list grows meanwhile, by the modules that only functions import.
    for (size_t i = 0; i < modules.size(); ++i) run(*unit_of.at(modules[i]), {});
    if (drives_generators) complete_delegations(*this);
    for (Unit& unit : units) unit.tree = nullptr;
    syntax_ = {};
    return diagnostics.error_count() == errors_before ? modules.front() : nullptr;
}

Unit& Loader::new_unit(Symbol name, const SourceFile* file) {
    Unit& unit = units.emplace_back();
    unit.file = file;
    unit.module.name = name;
    unit.module.file = file != nullptr ? file->id : 0;
    unit.module.scope.module = &unit.module;
    unit.frame.scope = unit.frame.host = &unit.module.scope;
    unit_of[&unit.module] = &unit;
    return unit;
}

Unit& Loader::add_module(const std::string& name, const SourceFile* file, Unit* package) {
    Unit& unit = new_unit(name, file);
    unit.package = package;
    unit.is_package = file == nullptr || (file != root_ && file->path.ends_with(package_file));
    if (package != nullptr) package->frame.declare(name.substr(name.rfind('.') + 1), {}, name);
    modules.push_back(&unit.module);
    by_name_[name] = &unit;
    return unit;
}

Unit* Loader::open(const std::string& name, Span wanted_at) {
    if (const auto known = by_name_.find(name); known != by_name_.end()) return known->second;
    if (name.starts_with('.')) {
        diagnostics.error(wanted_at, "attempted relative import with no known parent package");
        return nullptr;
    }
    const Setting deeper(opening_, opening_ + 1);
    if (!may_go_deeper(opening_, wanted_at)) return nullptr;
    Unit* package = nullptr;
    if (const size_t dot = name.rfind('.'); dot != std::string::npos) {
        package = open(name.substr(0, dot), wanted_at);
        if (package == nullptr) return nullptr;
        if (const auto known = by_name_.find(name); known != by_name_.end()) return known->second;
    }
    return by_name_[name] = locate(name, package, wanted_at);
}

ModuleSearch Loader::search(const std::string& name) const {
    std::string path = name;
    std::replace(path.begin(), path.end(), '.', '/');
    return find_module(*root_,
                       {path + std::string(package_file), path + ".py", path + ".multi", path + ".dol"},
                       options.include_dirs);
}

bool Loader::exists(const std::string& name) {
    const ModuleSearch sought = search(name);
    return sought.found.has_value() || found_a_folder(sought);
}

Unit* Loader::locate(const std::string& name, Unit* package, Span wanted_at) {
    const bool may_be_users = package != nullptr ? package->is_package : !is_built_in_module(name);
    const ModuleSearch sought = may_be_users ? search(name) : ModuleSearch{};
    const bool may_be_library = package != nullptr ? package->module.is_library : !name.starts_with('_');
    // A program saved as enum.py that imports enum does not mean itself.
    if (may_be_library && (!sought.found || *sought.found == root_->path)) {
        if (Unit* unit = library.open(name)) return unit;
    }
    if (sought.found) return open_file(name, *sought.found, package, wanted_at);
    if (found_a_folder(sought)) return &add_module(name, nullptr, package);
    report_missing(name, sought, wanted_at);
    return nullptr;
}

void Loader::report_missing(const std::string& name, const ModuleSearch& sought, Span wanted_at) {
    const std::vector<std::string> available = library.module_names();
    Diagnostic& error = diagnostics.error(
        wanted_at, fmt::format("no module named '{}' is available{}", name, did_you_mean(name, available)));
    error.note({}, fmt::format("the library has {}", fmt::join(available, ", ")));
    if (!sought.tried.empty()) error.note({}, fmt::format("looked for {}", fmt::join(sought.tried, ", ")));
}

Unit* Loader::open_file(const std::string& name, const std::string& path, Unit* package, Span wanted_at) {
    const Language language = path.ends_with(".dol") ? Language::Dol : Language::Python;
    const SourceFile* file = sources.load(path, language, wanted_at, diagnostics);
    if (file == nullptr) return nullptr;
    Unit& unit = add_module(name, file, package);
    if (language == Language::Python) {
        read(unit);
        return unit.tree != nullptr ? &unit : nullptr;
    }
    const Span whole{file->id, 0, static_cast<uint32_t>(file->text.size())};
    unit.module.native_parts.push_back(whole);
    for (const Symbol declared : dol::public_names(*file)) declare_native(unit, declared, {file->id, 0, 0});
    return &unit;
}

void Loader::read(Unit& unit) {
    unit.tree = parse(*unit.file, syntax_, diagnostics);
    if (unit.tree == nullptr) return;
    for (const Syntax* statement : unit.tree->children) {
        if (statement->kind != Kind::Declaration) continue;
        unit.module.native_parts.push_back(statement->span);
        const std::string_view name = declared_name(sources.text(statement->span));
        if (!name.empty()) declare_native(unit, name, statement->span);
    }
    survey_scope(*unit.tree, unit.frame, unit, *this);
    survey_restless_names(*unit.tree, unit);
}

void Loader::declare_native(Unit& unit, Symbol name, Span span) {
    if (unit.frame.find(name) != nullptr) return;  // DOL's checker reports the duplicate
    Binding& binding = unit.frame.declare(name, span);
    binding.is_native = binding.is_alias = binding.has_been_bound = binding.is_surely_bound = true;
    binding.latest.definition = unit.frame.variable_of(binding);
    binding.variable->binding_count = 1;
    unit.module.native_names.push_back(binding.variable);
}

bool Loader::may_go_deeper(size_t depth, Span wanted_at) {
    if (is_too_deep_) return false;
    if (depth <= limits::import_depth) return true;
    is_too_deep_ = true;
    diagnostics.error(wanted_at, fmt::format("imports go more than {} modules deep", limits::import_depth));
    return false;
}

void Loader::run(Unit& unit, Span wanted_at) {
    if (unit.state != Unit::State::Opened || !may_go_deeper(running_.size(), wanted_at)) return;
    unit.state = Unit::State::Running;
    running_.push_back(&unit);
    unit.module.body = Simplifier(*this, unit).module_body();
    running_.pop_back();
    unit.state = Unit::State::Done;
}

std::string Loader::cycle_through(const Unit& unit) const {
    std::string path;
    for (auto at = std::find(running_.begin(), running_.end(), &unit); at != running_.end(); ++at) {
        path += (*at)->module.name.str() + " -> ";
    }
    return path + unit.module.name.str();
}

Variable* Loader::member(core::Module& module, Symbol name) {
    Unit& unit = *unit_of.at(&module);
    if (module.is_library) library.find(unit, name);
    Binding* binding = unit.frame.find(name);
    if (binding == nullptr) return nullptr;
    if (binding->is_alias && binding->latest.module != nullptr) {
        // Only the library has such aliases, so the variable can have a definition.
        Variable* variable = unit.frame.variable_of(*binding);
        variable->definition = Builder(arena).module(Op::Module, binding->latest.module->module);
        return variable;
    }
    Variable* variable = binding->is_alias ? binding->latest.definition : binding->variable;
    if (variable != nullptr) variable->is_shared = true;
    return variable;
}

std::string absolute_name(const Unit& importer, const std::string& written) {
    const size_t dots = std::min(written.find_first_not_of('.'), written.size());
    if (dots == 0) return written;
    const Unit* package = importer.is_package ? &importer : importer.package;
    for (size_t i = 1; i < dots && package != nullptr; ++i) package = package->package;
    if (package == nullptr) return written;
    return package->module.name.str() + (dots < written.size() ? written.substr(dots - 1) : "");
}

std::vector<Symbol> public_names(const Unit& unit) {
    std::vector<Symbol> names;
    if (const Syntax* listed = listed_exports(unit)) {
        for (const Syntax* item : listed->children) {
            if (item != nullptr && item->kind == Kind::String) names.push_back(item->name);
        }
        return names;
    }
    for (const auto& entry : unit.frame.names) {
        if (!entry.first.str().starts_with('_')) names.push_back(entry.first);
    }
    std::sort(names.begin(), names.end());
    return names;
}

}  // namespace oop2wat::python::simplify
