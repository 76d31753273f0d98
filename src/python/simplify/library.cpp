#include "python/simplify/library.hpp"

#include <algorithm>
#include <cctype>

#include "python/simplify/loader.hpp"
#include "python/simplify/simplifier.hpp"
#include "python/simplify/survey.hpp"
#include "python/syntax/parse.hpp"
#include "support/embedded.hpp"

namespace oop2wat::python::simplify {
namespace {

constexpr std::string_view library_folder = "src/python/library/";

// "math" for math.py, "builtins" for builtins/list.py, "collections.abc" for collections.abc.py.
std::string_view module_of(const EmbeddedFile& file) {
    if (!file.path.starts_with(library_folder) || !file.path.ends_with(".py")) return {};
    const std::string_view rest = file.path.substr(library_folder.size());
    return rest.substr(0, std::min(rest.find('/'), rest.rfind('.')));
}

bool is_word_character(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

std::string_view first_word(std::string_view text) {
    return text.substr(0, std::find_if_not(text.begin(), text.end(), is_word_character) - text.begin());
}

}  // namespace

Library::Library(Loader& loader) : loader_(loader) { builtins_ = open("builtins"); }

Unit* Library::open(const std::string& name) {
    if (const auto known = opened_.find(name); known != opened_.end()) return known->second;
    Unit* unit = nullptr;
    for (const EmbeddedFile& file : embedded_files()) {
        if (name.empty() || module_of(file) != name) continue;
        const SourceFile& source =
            loader_.sources.add(std::string(file.path), std::string(file.text), Language::Python, true);
        if (unit == nullptr) {
            unit = opened_[name] = &loader_.new_unit(name, &source);
            unit->module.is_library = true;
            unit->state = Unit::State::Done;
            add_submodules(*unit);
        }
        scan(*unit, source);
    }
    return unit;
}

std::vector<std::string> Library::module_names() const {
    std::vector<std::string> names;
    for (const EmbeddedFile& file : embedded_files()) {
        const std::string_view name = module_of(file);
        if (!name.empty() && !name.starts_with('_')) names.emplace_back(name);
    }
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
}

// In the library, a line that starts with a word or `@` in its first column starts a top-level statement.
void Library::scan(Unit& unit, const SourceFile& file) {
    std::string_view head;  // the first line after any decorators
    uint32_t begin = 0;
    const auto finish = [&](size_t end) {
        if (!head.empty()) add_definition(unit, head, {file.id, begin, static_cast<uint32_t>(end)});
    };
    bool is_decorated = false;
    for (const uint32_t start : file.line_starts) {
        const std::string_view line = std::string_view(file.text).substr(start);
        if (line.empty() || (line.front() != '@' && !is_word_character(line.front()))) continue;
        if (!is_decorated) {
            finish(start);
            begin = start;
        }
        is_decorated = line.front() == '@';
        head = line;
    }
    finish(file.text.size());
}

void Library::add_definition(Unit& unit, std::string_view head, Span text) {
    const std::string_view word = first_word(head);
    if (word == "from" || word == "import") return add_imports(unit, text);
    const bool has_keyword = word == "def" || word == "class";
    const std::string_view name = has_keyword ? first_word(head.substr(word.size() + 1)) : word;
    const auto name_begin = static_cast<uint32_t>(name.data() - loader_.sources.file(text.file).text.data());
    Binding& binding =
        unit.frame.declare(name, {text.file, name_begin, name_begin + static_cast<uint32_t>(name.size())});
    Variable* variable = unit.frame.variable_of(binding);
    variable->binding_count = 1;
    variable->is_shared = true;
    binding.latest.definition = variable;
    binding.is_alias = true;
    definitions_[variable] = {&unit, text, word == "class"};
}

void Library::add_imports(Unit& unit, Span text) {
    if (const Syntax* tree = parse(text)) survey_scope(*tree, unit.frame, unit, loader_);
}

void Library::add_submodules(Unit& unit) {
    const std::string prefix = unit.module.name.str() + ".";
    for (const EmbeddedFile& file : embedded_files()) {
        const std::string_view name = module_of(file);
        if (name.starts_with(prefix)) unit.frame.declare(name.substr(prefix.size()), {}, name);
    }
}

Meaning Library::find(Unit& unit, Symbol name) {
    Binding* binding = unit.frame.find(name);
    if (binding == nullptr) return {};
    if (!binding->is_alias) {
        binding->is_alias = true;
        const std::string& origin = binding->origin.str();
        const size_t dot = origin.rfind('.');
        if (Unit* whole = open(origin)) {
            binding->latest.module = whole;
        } else if (Unit* source = open(origin.substr(0, dot))) {
            binding->latest = find(*source, origin.substr(dot + 1));
        }
    }
    return binding->latest;
}

bool Library::is_class(const Variable& variable) const {
    const auto found = definitions_.find(&variable);
    return found != definitions_.end() && found->second.is_class;
}

const Syntax* Library::parse(Span text) {
    return parse_range(loader_.sources.file(text.file), text.begin, text.end, loader_.arena,
                       loader_.diagnostics);
}

const Node* Library::define(Variable& variable) {
    if (variable.definition != nullptr) return variable.definition;
    const Definition where = definitions_.at(&variable);
    const Syntax* tree = parse(where.text);
    if (tree == nullptr) return variable.definition = Builder(loader_.arena).none();
    survey_restless_names(*tree, *where.unit);
    return variable.definition = Simplifier(loader_, *where.unit).library_definition(*(*tree)[0]);
}

}  // namespace oop2wat::python::simplify
