// Finds and loads the file that each `use` names.

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "dol/check/modules.hpp"
#include "source/limits.hpp"
#include "support/embedded.hpp"

namespace oop2wat::dol {
namespace {

std::string joined(std::span<const Symbol> path, char separator) {
    std::string text;
    for (Symbol part : path) text += (text.empty() ? "" : std::string(1, separator)) + part.str();
    return text;
}

// The files that could hold a module, relative to a file that calls itself `own`.
std::vector<std::string> files_for(std::span<const Symbol> path, const std::vector<Symbol>& own) {
    std::vector<std::string> files;
    if (path[0].str()[0] == '@') {  // @publisher/package.module: a package is a folder beside this one
        if (path.size() < 2) return files;
        const std::string stem = joined(path.subspan(1), '/') + (path.size() == 2 ? "/lib.dol" : ".dol");
        return {stem, "../" + stem};
    }
    const std::string stem = joined(path, '/');
    files = {stem + ".dol", stem + "/mod.dol"};
    if (path.size() > 1) files.push_back(joined(path, '.') + ".dol");

    size_t shared = 0;
    while (shared + 1 < path.size() && shared < own.size() && path[shared] == own[shared]) ++shared;
    if (shared > 0) files.push_back(joined(path.subspan(shared), '/') + ".dol");
    std::string up;
    for (size_t level = 1; level < own.size(); ++level) up += "../";
    if (!up.empty()) files.push_back(up + stem + ".dol");
    return files;
}

Diagnostic missing_module(Span span, std::string_view name, const std::vector<std::string>& tried) {
    Diagnostic problem{
        Severity::Error, span, fmt::format("cannot find the module that '{}' names", name), {}};
    for (const std::string& file : tried) problem.note({}, "looked for " + file);
    return problem;
}

}  // namespace

std::vector<Symbol> split_path(std::string_view path) {
    std::vector<Symbol> parts;
    while (!path.empty()) {
        const size_t end = std::min(path.find_first_of(".:/"), path.size());
        if (end > 0) parts.emplace_back(path.substr(0, end));
        path.remove_prefix(std::min(end + 1, path.size()));
    }
    return parts;
}

std::string join_path(std::span<const Symbol> path) { return joined(path, '.'); }

Module* Modules::add_root(const SourceFile& file, const std::vector<Span>& parts, bool exports) {
    Module pattern;
    pattern.is_root = pattern.exports = exports;
    if (!exports) {
        const std::string name = file.path.substr(file.path.rfind('/') + 1);
        pattern.import_name = name.substr(0, name.rfind('.'));
    }
    Module* module = load(file, parts, pattern);
    load_uses();
    return module;
}

Module* Modules::load(const SourceFile& file, const std::vector<Span>& parts, const Module& pattern) {
    const auto [known, is_new] = by_file_.emplace(file.id, nullptr);
    if (!is_new) return known->second;

    std::vector<const Syntax*> trees;
    for (Span part : parts.empty() ? std::vector<Span>(1) : parts)
        trees.push_back(parse(file, part, arena_, diagnostics_));
    if (std::count(trees.begin(), trees.end(), nullptr) > 0) {
        has_unreadable_file = true;
        return nullptr;
    }

    Module& module = add_module(file, nullptr);
    module.name = pattern.import_name;
    module.import_name = pattern.import_name;
    module.prefix = pattern.import_name.empty() ? "" : pattern.import_name + ".";
    module.is_root = pattern.is_root;
    module.exports = pattern.exports;
    module.depth = pattern.depth;
    known->second = &module;
    for (const Syntax* tree : trees) declare_all(module, tree->children);
    return &module;
}

Module& Modules::library(std::string_view topic) {
    const auto known = libraries_.find(topic);
    if (known != libraries_.end()) return *known->second;
    const std::string path = fmt::format("src/dol/prelude/{}.dol", topic);
    Module* module =
        load(sources_.add(path, std::string(embedded_text(path).value()), Language::Dol, true), {}, {});
    if (module == nullptr)
        throw std::logic_error(path + " does not parse: " + diagnostics_.render(sources_, false));
    libraries_.emplace(topic, module);
    return *module;
}

Function& Modules::add_derived(const std::string& text) {
    Module*& module = libraries_[text];
    if (module == nullptr) module = load(sources_.add("derived.dol", text, Language::Dol, true), {}, {});
    if (module == nullptr) throw std::logic_error("a derived function does not parse: " + text);
    return static_cast<Function&>(*module->declarations[0]);
}

void Modules::load_uses() {
    while (!unloaded_uses_.empty()) {
        const auto [module, use] = unloaded_uses_.front();
        unloaded_uses_.pop_front();
        add_use(*module, *use);
    }
}

void Modules::add_use(Module& module, const Syntax& use) {
    const Syntax& name = use.name();
    std::vector<Symbol> path = split_path(name.text.str());
    const Symbol last = path.back();
    const bool has_list = use.find(Form::Entry) != nullptr || use.find(Form::EveryName) != nullptr;
    const Found found = locate(module, path, name.span);

    Import whole;
    whole.span = name.span;
    whole.is_public = use.is_public();
    whole.from = found.module;
    whole.path.assign(path.begin() + static_cast<ptrdiff_t>(found.used), path.end());
    if (found.module == nullptr) {
        whole.problem = missing_module(name.span, name.text.str(), found.tried);
    } else if (found.used > 0) {
        module.short_names.emplace(join_path(std::span(path).first(found.used)), found.module);
        module.short_names.emplace(path[found.used - 1], found.module);
    }

    if (!has_list) {
        const Syntax* renamed = use.inside(Form::Renaming);
        whole.local_name = renamed != nullptr ? renamed->text : last;
        add_import(module, whole);
    }
    for (const Syntax* item : use.children) {
        Import import = whole;
        if (item->is(Form::EveryName)) {
            import.is_glob = true;
        } else if (item->is(Form::Entry)) {
            const Syntax* renamed = item->inside(Form::Renaming);
            import.span = item->name().span;
            import.local_name = (renamed != nullptr ? *renamed : item->name()).text;
            import.path.push_back(item->name().text);
        } else {
            continue;
        }
        add_import(module, std::move(import));
    }
}

void Modules::add_import(Module& module, Import import) {
    Import& added = module.imports.emplace_back(std::move(import));
    if (added.is_glob) {
        module.globs.push_back(&added);
    } else {
        module.imported.emplace(added.local_name, &added);
    }
}

// Takes `super`, `local` and the like off the path, and finds the module that starts what is left.
Modules::Found Modules::locate(Module& user, std::vector<Symbol>& path, Span span) {
    const Symbol first = path[0];
    if (first == "super" && user.outer != nullptr) return {user.outer, 1, {}};
    if (path.size() == 1 && (first == "super" || first == "crate")) {
        const ModuleSearch search = find_module(*user.file, {"mod.dol", "lib.dol"}, {});
        const Symbol name = search.found && search.found->ends_with("mod.dol") ? "mod" : "lib";
        return {search.found ? load_file(user, *search.found, {&name, 1}, span) : nullptr, 1, search.tried};
    }
    if (path.size() > 1 && (first == "super" || first == "local" || first == "crate" || first == "self")) {
        path.erase(path.begin());
    }
    for (Module* scope = &user; scope != nullptr; scope = scope->outer) {
        const auto local = scope->names.find(path[0]);
        if (local == scope->names.end()) continue;
        if (local->second->what == Declares::Module) return {static_cast<Module*>(local->second), 1, {}};
        if (local->second->what == Declares::Gene) return {scope, 0, {}};
    }
    return locate_file(user, path, span);
}

Modules::Found Modules::locate_file(Module& user, std::span<const Symbol> path, Span span) {
    constexpr size_t longest_path = 16;
    const Module* top = &user;
    while (top->outer != nullptr) top = top->outer;
    const std::vector<Symbol> own = split_path(top->declared_name);

    Found found;
    for (size_t used = std::min(path.size(), longest_path); used > 0; --used) {
        const ModuleSearch search =
            find_module(*user.file, files_for(path.first(used), own), options_.include_dirs);
        if (search.found) return {load_file(user, *search.found, path.first(used), span), used, {}};
        found.tried.insert(found.tried.end(), search.tried.begin(), search.tried.end());
    }

    // A file beside this one may call itself by the whole path.
    for (size_t used = std::min(path.size(), longest_path); used > 1; --used) {
        const ModuleSearch search =
            find_module(*user.file, {path[used - 1].str() + ".dol"}, options_.include_dirs);
        Module* module = search.found ? load_file(user, *search.found, path.first(used), span) : nullptr;
        if (module != nullptr && module->declared_name == join_path(path.first(used)))
            return {module, used, {}};
    }
    return found;
}

Module* Modules::load_file(Module& user, const std::string& file, std::span<const Symbol> path, Span span) {
    if (user.depth >= limits::import_depth) {
        diagnostics_.error(
            span, fmt::format("modules use one another too deeply; the limit is {}", limits::import_depth));
        return nullptr;
    }
    const SourceFile* source = sources_.load(file, Language::Dol, span, diagnostics_);
    Module pattern;
    pattern.import_name = join_path(path);
    pattern.depth = user.depth + 1;
    return source != nullptr ? load(*source, {}, pattern) : nullptr;
}

}  // namespace oop2wat::dol
