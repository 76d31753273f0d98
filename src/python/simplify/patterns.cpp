#include "python/simplify/patterns.hpp"

#include <algorithm>
#include <map>

namespace oop2wat::python::simplify {
namespace {

bool is_wildcard(const Syntax& pattern) {
    return pattern.kind == Kind::CapturePattern && pattern.name.empty();
}

bool is_among_first(std::span<const Symbol> names, size_t count, Symbol name) {
    names = names.first(count);
    return std::find(names.begin(), names.end(), name) != names.end();
}

// One pattern as a list of conditions, all of which must hold. What it captures waits in temporaries, since
// Python binds the names only when the whole pattern has matched.
class Matcher {
public:
    explicit Matcher(Simplifier& simplifier) : simplifier_(simplifier), make_(simplifier.make) {}

    // `subject` is a constant or a Name that nothing changes meanwhile.
    void match(const Syntax& pattern, const Node* subject) {
        const Setting here(make_.span, pattern.span);
        switch (pattern.kind) {
            case Kind::ValuePattern: return value(*pattern[0], subject);
            case Kind::SequencePattern: return sequence(pattern, subject);
            case Kind::MappingPattern: return mapping(pattern, subject);
            case Kind::ClassPattern: return instance(pattern, subject);
            case Kind::OrPattern: return alternatives(pattern, subject);
            case Kind::AsPattern: match(*pattern[0], subject); [[fallthrough]];
            default: capture(pattern.name, subject);
        }
    }

    // Null if the case always applies; what remains to be done first goes to `body`.
    Node* finish_case(const Syntax* guard, Nodes& body) {
        for (const auto& [name, held] : captures_)
            pending_.push_back(simplifier_.store(name, make_.again(held)));
        if (guard != nullptr) require(simplifier_.expression(*guard));
        body = pending_;
        return conditions_.empty() ? nullptr : make_.chain(Op::And, conditions_);
    }

private:
    void require(Node* condition) {
        conditions_.push_back(make_.then(std::exchange(pending_, {}), condition));
    }

    Node* hold(Node* value, Symbol name) {
        Variable* variable = simplifier_.temporary(name);
        pending_.push_back(make_.assign(variable, value));
        return make_.read(variable);
    }

    // Holds the result of a lookup that gives `_missing` when it fails.
    Node* hold_found(Node* lookup, Symbol name) {
        Node* held = hold(lookup, name);
        require(make_.negation(make_.node(Op::Is, {make_.again(held), simplifier_.builtin("_missing")})));
        return held;
    }

    Node* ask(Symbol helper, const Node* subject, Nodes arguments = {}) {
        arguments.insert(arguments.begin(), make_.again(subject));
        return simplifier_.call_builtin(helper, std::move(arguments));
    }

    void capture(Symbol name, const Node* subject) {
        if (!name.empty()) captures_[name] = subject;
    }

    void value(const Syntax& expected, const Node* subject) {
        const Nodes operands{make_.again(subject), simplifier_.expression(expected)};
        const bool is_singleton =
            expected.kind == Kind::None || expected.kind == Kind::True || expected.kind == Kind::False;
        require(is_singleton ? make_.node(Op::Is, operands)
                             : make_.operation(Op::Binary, Operator::Equal, operands));
    }

    void sequence(const Syntax& pattern, const Node* subject) {
        const auto items = pattern.children;
        const auto is_rest = [](const Syntax* item) { return item->kind == Kind::StarPattern; };
        const auto star =
            static_cast<size_t>(std::find_if(items.begin(), items.end(), is_rest) - items.begin());
        const bool has_star = star < items.size();
        const Node* row = hold_found(ask("_as_sequence", subject), "sequence");
        require(make_.operation(Op::Binary, has_star ? Operator::GreaterOrEqual : Operator::Equal,
                                {ask("len", row), make_.integer(items.size() - (has_star ? 1 : 0))}));
        for (size_t i = 0; i < items.size(); ++i) {
            if (items[i]->name.empty() && (is_rest(items[i]) || is_wildcard(*items[i]))) continue;
            Node* from_end = make_.integer(items.size() - i - 1);
            Node* item = nullptr;
            if (i < star) item = make_.node(Op::GetItem, {make_.again(row), make_.integer(i)});
            if (i == star) item = ask("_starred_items", row, {make_.integer(i), from_end});
            if (i > star) item = ask("_item_from_end", row, {from_end});
            match(*items[i], hold(item, "item"));
        }
    }

    void mapping(const Syntax& pattern, const Node* subject) {
        const Node* table = hold_found(ask("_as_mapping", subject), "mapping");
        Nodes keys;
        for (const Syntax* pair : pattern.children) {
            Node* key =
                keys.emplace_back(simplifier_.keep(simplifier_.expression(*(*pair)[0]), "key", pending_));
            const Nodes arguments{make_.again(key), simplifier_.builtin("_missing")};
            match(*(*pair)[1], hold_found(make_.call_method(make_.again(table), "get", arguments), "value"));
        }
        if (pattern.name.empty()) return;
        capture(pattern.name, hold(ask("_other_entries", table, {make_.node(Op::Tuple, keys)}), "rest"));
    }

    void instance(const Syntax& pattern, const Node* subject) {
        const ClassFacts* facts = simplifier_.meaning_of(*pattern[0]).facts;
        Node* cls = simplifier_.keep(simplifier_.expression(*pattern[0]), "cls", pending_);
        require(ask("isinstance", subject, {cls}));
        const auto parts = pattern.children.subspan(1);
        const auto positional = static_cast<size_t>(std::count_if(
            parts.begin(), parts.end(), [](const Syntax* part) { return part->kind != Kind::Keyword; }));
        const bool knows_names =
            facts != nullptr && facts->match_arguments && positional <= facts->match_arguments->size();
        for (size_t i = 0; i < parts.size(); ++i) {
            const bool is_keyword = i >= positional;
            if (!is_keyword && !knows_names) {
                const Nodes where{make_.again(cls), make_.integer(i), make_.integer(positional)};
                match(*parts[i], hold_found(ask("_positional_attribute", subject, where), "attribute"));
                continue;
            }
            const Symbol name = is_keyword ? parts[i]->name : (*facts->match_arguments)[i];
            if (is_keyword && positional > 0 &&
                (!knows_names || is_among_first(*facts->match_arguments, positional, name))) {
                pending_.push_back(
                    ask("_check_unmatched", cls, {make_.integer(positional), make_.text(name)}));
            }
            Node* lookup = ask("getattr", subject, {make_.text(name), simplifier_.builtin("_missing")});
            match(is_keyword ? *(*parts[i])[0] : *parts[i], hold_found(lookup, name));
        }
    }

    void alternatives(const Syntax& pattern, const Node* subject) {
        std::map<Symbol, Variable*> shared;
        Nodes choices;
        for (const Syntax* choice : pattern.children) {
            Matcher inner(simplifier_);
            inner.match(*choice, subject);
            for (const auto& [name, held] : inner.captures_) {
                Variable*& variable = shared[name];
                if (variable == nullptr) variable = simplifier_.temporary(name);
                inner.pending_.push_back(make_.assign(variable, make_.again(held)));
            }
            if (!inner.pending_.empty() || inner.conditions_.empty()) inner.require(make_.boolean(true));
            choices.push_back(make_.chain(Op::And, inner.conditions_));
        }
        require(make_.chain(Op::Or, choices));
        for (const auto& [name, variable] : shared) capture(name, make_.read(variable));
    }

    Simplifier& simplifier_;
    Builder& make_;
    Nodes conditions_;
    Nodes pending_;  // work that comes before the next condition
    std::map<Symbol, const Node*> captures_;
};

Node* cases_from(Simplifier& simplifier, std::span<Syntax* const> cases, const Node* subject) {
    Builder& make = simplifier.make;
    if (cases.empty()) return make.none();
    const auto deeper = simplifier.nest(1, "cases");
    if (simplifier.is_too_deep()) return make.none();
    const Syntax& first = *cases.front();
    const Setting here(make.span, first.head());
    Matcher matcher(simplifier);
    matcher.match(*first[0], subject);
    Nodes body;
    Node* condition = matcher.finish_case(first[1], body);
    body.push_back(simplifier.branch(first[2]));
    if (condition != nullptr) {
        body = {make.node(
            Op::If, {condition, make.sequence(body), cases_from(simplifier, cases.subspan(1), subject)})};
    }
    Nodes quoted;
    simplifier.quote(first.head(), body, quoted);
    return make.sequence(quoted);
}

}  // namespace

void match_statement(Simplifier& simplifier, const Syntax& node, Nodes& out) {
    // A copy even of a name, which a case with a guard may bind anew.
    Variable* subject = simplifier.temporary("subject");
    out.push_back(simplifier.make.assign(subject, simplifier.expression(*node[0])));
    const Setting may_not_run(simplifier.frame->open_branches, simplifier.frame->open_branches + 1);
    out.push_back(cases_from(simplifier, node.children.subspan(1), simplifier.make.read(subject)));
}

}  // namespace oop2wat::python::simplify
