#include "python/simplify/imports.hpp"

#include <fmt/format.h>

#include "python/simplify/advice.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

class Importer {
public:
    Importer(Simplifier& simplifier, Nodes& out)
        : simplifier_(simplifier), loader_(simplifier.loader), make_(simplifier.make), out_(out) {}

    void plain(const Syntax& alias) {
        Unit* module = load(alias.name.str());
        if (module == nullptr) return;
        const Symbol name = bound_name(alias);
        bind_known(name, {.module = alias[0] != nullptr ? module : loader_.open(name.str(), make_.span)});
    }

    void from(const Syntax& statement) {
        if (statement.name == "__future__") return future(statement);
        Unit* module = load(absolute_name(simplifier_.unit, statement.name.str()));
        if (module == nullptr) return;
        for (const Syntax* alias : statement.children) {
            const Setting here(make_.span, alias->span);
            if (alias->name == "*") {
                everything(*module);
            } else {
                member(*module, alias->name, bound_name(*alias));
            }
        }
    }

private:
    bool is_at_top_level() const { return simplifier_.frame->host == simplifier_.unit.frame.host; }

    Unit* load(const std::string& name) {
        Unit* module = loader_.open(name, make_.span);
        loader_.drives_generators |= name == "contextlib";
        if (module != nullptr && !module->module.is_library) run(*module);
        return module;
    }

    void run(Unit& module) {
        if (module.package != nullptr) run(*module.package);
        if (is_at_top_level()) loader_.run(module, make_.span);
        out_.push_back(make_.module(Op::Import, module.module));
    }

    // All features but one are always on in Python 3.
    void future(const Syntax& statement) {
        constexpr std::string_view features =
            " annotations absolute_import division generator_stop generators nested_scopes print_function"
            " unicode_literals with_statement ";
        for (const Syntax* alias : statement.children) {
            simplifier_.unit.postpones_annotations |= alias->name == "annotations";
            if (features.find(" " + alias->name.str() + " ") != std::string_view::npos) continue;
            simplifier_.refuse(alias->span,
                               fmt::format("future feature {} is not defined", alias->name.str()));
        }
    }

    void everything(Unit& module) {
        if (simplifier_.frame->kind != Frame::Kind::Module) {
            simplifier_.refuse(make_.span, "import * only allowed at module level");
            return;
        }
        for (const Symbol name : public_names(module)) {
            // A name that the module never came to bind, such as one under its `__main__` guard, is left out.
            const Binding* binding = module.frame.find(name);
            const bool is_absent =
                binding != nullptr && !module.module.is_library && !binding->has_been_bound;
            if (!is_absent && simplifier_.frame->find(name) != nullptr) member(module, name, name);
        }
    }

    void member(Unit& module, Symbol name, Symbol bound) {
        const std::string whole = module.module.name.str() + "." + name.str();
        const Binding* binding = module.frame.find(name);
        const bool is_bound = binding != nullptr && binding->has_been_bound;
        const bool may_be_submodule = binding == nullptr || binding->origin == Symbol(whole) ||
                                      (!is_bound && module.state != Unit::State::Opened);
        if (module.is_package && may_be_submodule && loader_.exists(whole)) {
            if (Unit* submodule = load(whole)) bind_known(bound, {.module = submodule});
            return;
        }
        const Meaning meaning = simplifier_.member_meaning(module, name);
        if (meaning.is_import() && binding->is_alias) return bind_known(bound, meaning);
        if (binding != nullptr && !is_bound && module.state == Unit::State::Running && is_at_top_level()) {
            const std::string problem = fmt::format(
                "cannot import '{}' from '{}', which has not defined it yet: the imports form a cycle, {}",
                name.str(), module.module.name.str(), loader_.cycle_through(module));
            loader_.diagnostics.error(make_.span, problem).note(binding->span, "it is defined here");
            return;
        }
        Node* value = read_member(simplifier_, module, name);
        if (value == nullptr) value = simplifier_.refuse(make_.span, missing(module, name));
        out_.push_back(simplifier_.store(bound, value, meaning));
    }

    static std::string missing(const Unit& module, Symbol name) {
        const bool is_dol = module.file != nullptr && module.file->language == Language::Dol;
        return fmt::format("cannot import {}name '{}' from '{}'{}", is_dol ? "a public " : "", name.str(),
                           module.module.name.str(), hint_for_member(module, name));
    }

    // A name that only ever means this one thing needs no variable, once the import has surely run.
    void bind_known(Symbol name, const Meaning& meaning) {
        Frame& frame = *simplifier_.frame;
        Binding* binding = frame.find(frame.mangled(name));
        if (binding != nullptr && binding->is_alias && !binding->is_native) return;
        if (binding == nullptr || binding->origin.empty() || binding->variable != nullptr ||
            binding->reach != Binding::Reach::Local || frame.kind == Frame::Kind::Class ||
            frame.open_branches > 0 || simplifier_.unit.restless_names.contains(binding->name) ||
            (meaning.module != nullptr && frame.kind == Frame::Kind::Module && !is_in_root())) {
            out_.push_back(simplifier_.store(name, simplifier_.read_meaning(meaning), meaning));
            return;
        }
        binding->is_alias = binding->has_been_bound = true;
        binding->latest = meaning;
    }

    // Other modules may ask for a module's names at run time, and then find only variables.
    bool is_in_root() const { return &simplifier_.unit.module == loader_.modules.front(); }

    Simplifier& simplifier_;
    Loader& loader_;
    Builder& make_;
    Nodes& out_;
};

}  // namespace

void import_statement(Simplifier& simplifier, const Syntax& node, Nodes& out) {
    Importer importer(simplifier, out);
    if (node.kind == Kind::ImportFrom) return importer.from(node);
    for (const Syntax* alias : node.children) {
        const Setting here(simplifier.make.span, alias->span);
        importer.plain(*alias);
    }
}

Node* read_member(Simplifier& simplifier, Unit& module, Symbol name) {
    Binding* binding = module.frame.find(name);
    if (binding == nullptr && name == "__name__") return simplifier.make.text(module.module.name);
    if (!module.module.is_library)
        return binding != nullptr ? simplifier.read_binding(module.frame, *binding) : nullptr;
    const Meaning meaning = simplifier.member_meaning(module, name);
    if (meaning.is_import()) return simplifier.read_meaning(meaning);
    return simplifier.refuse(simplifier.make.span,
                             fmt::format("'{}.{}' is not in the library{}", module.module.name.str(),
                                         name.str(), hint_for_member(module, name)));
}

}  // namespace oop2wat::python::simplify
