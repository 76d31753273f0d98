// Copy-up: an heir shares its ancestor's code for a method, unless that code would call an overridden one.

#include <fmt/format.h>

#include <algorithm>

#include "dol/check/catalogue.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {
namespace {

// The receiver of a call is not known before checking, so this lists the name of every call.
const std::vector<Symbol>& called_names(Function& function) {
    if (function.called_names) return *function.called_names;
    std::vector<Symbol>& names = function.called_names.emplace();
    if (function.body == nullptr) return names;
    for_each_syntax(*function.body, [&](const Syntax& node) {
        const bool is_piped = node.is(Form::Binary) && node[1].text == "|>";
        if (!node.is(Form::Call) && !is_piped) return;
        const Syntax* callee = is_piped ? &node[2] : &node[0];
        if (callee->is(Form::Instantiation)) callee = callee->children[0];
        names.push_back(callee->is(Form::Member) ? callee->last().text : callee->text);
    });
    // These are called without being named: by printing, by `<` and by a literal's text.
    bool passes_receiver = false;
    for_each_syntax(*function.body, [&](const Syntax& node) {
        for (size_t i = node.is(Form::Member) ? 1 : 0; i < node.size(); ++i) {
            passes_receiver = passes_receiver || node[i].text == "this" || node[i].text == "self";
        }
    });
    if (passes_receiver) names.insert(names.end(), {Symbol("to_string"), Symbol("compare")});
    return names;
}

bool calls_any(Function& function, const std::unordered_set<Symbol>& names) {
    const std::vector<Symbol>& called = called_names(function);
    return std::any_of(called.begin(), called.end(), [&](Symbol name) { return names.count(name) > 0; });
}

}  // namespace

void Catalogue::check_ancestry(Gene& gene) {
    size_t depth = 0;
    for (const Gene* ancestor = gene.parent_gene; ancestor != nullptr; ancestor = ancestor->parent_gene) {
        if (ancestor != &gene && ++depth <= limits::inheritance_depth) continue;
        diagnostics_.error(gene.parent->span,
                           ancestor == &gene ? fmt::format("'{}' is its own ancestor", gene.name.str())
                                             : fmt::format("'{}' has too many ancestors; the limit is {}",
                                                           gene.name.str(), limits::inheritance_depth));
        gene.parent = nullptr;
        gene.parent_gene = nullptr;
        return;
    }
}

const std::unordered_set<Symbol>& Catalogue::changed_methods(Gene& gene) {
    if (gene.changed_methods) return *gene.changed_methods;
    std::unordered_set<Symbol>& changed = gene.changed_methods.emplace();
    std::unordered_map<Symbol, std::vector<Symbol>> callers;
    std::vector<Symbol> pending;
    for (const Gene* ancestor = gene.parent_gene; ancestor != nullptr; ancestor = ancestor->parent_gene) {
        for (Function* method : ancestor->methods.list) {
            if (gene.methods.find(method->name) != nullptr) pending.push_back(method->name);
            for (Symbol called : called_names(*method)) callers[called].push_back(method->name);
        }
    }
    while (!pending.empty()) {
        const Symbol name = pending.back();
        pending.pop_back();
        if (changed.insert(name).second)
            pending.insert(pending.end(), callers[name].begin(), callers[name].end());
    }
    return changed;
}

Type Catalogue::compiled_for(Function& function, Type owner, Type receiver) {
    if (receiver == owner || !receiver->is(Sort::Gene) || function.is_static || function.is_top_level)
        return owner;
    const auto known = compiled_for_.find({&function, receiver});
    if (known != compiled_for_.end()) return known->second;

    const Shape& heir = shape(receiver);
    const bool gains_receiver = !heir.fields.empty() && shape(heir.parent).fields.empty();
    const bool differs = gains_receiver || calls_any(function, changed_methods(*receiver->gene));
    Type type = differs ? receiver : compiled_for(function, owner, heir.parent);
    return compiled_for_[{&function, receiver}] = type;
}

}  // namespace oop2wat::dol
