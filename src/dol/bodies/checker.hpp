// Checks the code of one instance and turns it into terms. A generic function is checked anew for each
// instance, so its types are as plain as any other's.
//
// Types flow both ways: a `hint` says what the context wants, and variables stand for what is not known yet.
// A hint of () means that the value is dropped.
#pragma once

#include <fmt/format.h>

#include <functional>

#include "dol/bodies/coverage.hpp"
#include "dol/bodies/program.hpp"

namespace oop2wat::dol {

// Fills in the instance's body, and returns whether it is free of errors.
bool check_body(Program& program, Instance& instance);

// finish.cpp: settles the types of checked code, and asks for the instances that it calls.
void finish(Program& program, Instance& instance, Term& code, Diagnostics& diagnostics);

// The types that an earlier reading found for bindings, by their syntax.
using Learned = std::unordered_map<const Syntax*, Type>;

class Checker {
public:
    Checker(Program& program, Instance& instance, Learned& learned, Diagnostics& diagnostics)
        : program_(program),
          types_(program.types),
          catalogue_(program.catalogue),
          modules_(program.modules),
          instance_(instance),
          learned_(learned),
          diagnostics_(&diagnostics) {}

    void check_instance();
    // Whether a type was needed before the code that decides it, so that a second reading may do better.
    bool met_unknown_type() const { return met_unknown_type_; }

private:
    // One argument of a call: still syntax, or checked already.
    struct Argument {
        const Syntax* syntax = nullptr;
        Term* term = nullptr;

        Span span() const { return term != nullptr ? term->span : syntax->span; }
    };
    using Arguments = std::vector<Argument>;

    struct Site {
        Span span;       // of the whole call
        Span name_span;  // of the name that is called
        Type hint = nullptr;
        TypeList type_arguments = {};
    };

    // What a name or a path stands for.
    struct Meaning {
        enum class Is : uint8_t { Term, Type, Function, Variant, Member, Unbound } is = Is::Unbound;
        Term* term = nullptr;
        Type type = nullptr;  // also of a Variant or a Member
        Function* function = nullptr;
        uint32_t variant = 0;
        Symbol name = {};  // of a Member, or the name that is unbound
        TypeList type_arguments = {};
    };

    // What a pattern asks of a value, and what it then binds.
    struct Matcher {
        Terms tests;
        Terms bindings;
        std::vector<Variable*> variables;
        std::vector<Variable*> reused;  // those of an earlier choice of the same pattern
    };

    // The bindings that are made while it lives end with it.
    class Scope {
    public:
        explicit Scope(Checker& checker)
            : checker_(checker), size_(checker.bound_.size()), module_(checker.scope_.module) {}
        ~Scope();
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        Checker& checker_;
        size_t size_;
        Module* module_;
    };

    // checker.cpp
    void check_function();
    void check_initializer();
    void add_receiver(Type type, bool is_passed);
    Term* make(Does does, Type type, Span span, Terms operands = {});
    Term* failed(Span span) { return make(Does::Error, types_.unknown, span); }
    template <typename... Values>
    Term* refuse(Span span, fmt::format_string<Values...> text, Values&&... values) {
        diagnostics_->error(span, fmt::format(text, std::forward<Values>(values)...));
        return failed(span);
    }
    Term* nothing(Span span) { return make(Does::Zero, types_.unit, span); }
    Term* integer(Type type, int64_t value, Span span);
    Term* truth(bool value, Span span) { return integer(types_.boolean, value ? 1 : 0, span); }
    Term* text(Symbol value, Span span);
    Term* sequence(Terms steps, Span span);
    Term* quoted(Span span, Term* step);
    Variable* add_variable(Symbol name, Type type, Span span);
    void bring_into_scope(Variable* variable);
    Variable* find_variable(Symbol name) const;
    Term* read(Variable* variable, Span span);
    Term* let(Variable* variable, Term* value);
    // A term that can be repeated: the value's own variable, or a new one whose Let is added to `steps`.
    Term* hold(Symbol name, Term* value, Terms& steps);
    Term* hold_anew(Symbol name, Term* value, Terms& steps);
    Type written_type(const Syntax& syntax);
    void recall(const Syntax& binding, Type type);
    // The resolved type; Unknown, after an error, if nothing has decided it yet.
    Type known_type(const Term* term);
    bool in_library() const { return scope_.module->is_library(); }

    // validator.cpp
    void check_validator();
    void add_conditions(Type gene, Terms& steps);
    void add_condition(const Syntax& condition, const std::string& subject, Terms& steps);
    Term* check_quantifier(const Syntax& syntax, size_t first);

    // expressions.cpp
    Term* check(const Syntax& syntax, Type hint = nullptr);
    Term* expect(const Syntax& syntax, Type type) { return coerce(check(syntax, type), type); }
    Term* check_integer(const Syntax& syntax, bool is_negative);
    Term* check_float(const Syntax& syntax);
    Term* check_parentheses(const Syntax& syntax, Type hint);
    Term* check_list(Syntaxes items, Span span, Type hint);
    Term* check_range(const Syntax& syntax, Type hint);
    Term* check_index(const Syntax& syntax);
    Term* hold_outcome(const Syntax& operand, const char* sign, Span blamed, Terms& steps);
    Term* check_propagation(const Syntax& syntax);
    Term* check_fallback(const Syntax& syntax);
    Term* as_list(Term* collection);

    // coercion.cpp
    Term* coerce(Term* term, Type wanted);
    Term* coerce_number(Term* term, Type wanted);
    Term* mismatch(Term* term, Type wanted);
    Term* convert(Term* term, Type type, bool is_checked);
    Term* borrow(Term* term);
    // What a reference leads to; any other value as it is.
    Term* followed(Term* term);
    // What is inside the Option of `first()`, `max()` and the like; any other value as `followed` gives it.
    Term* unwrapped(Term* term);
    // The one type that all the terms can be coerced to.
    Type common_type(const Terms& terms);
    Term* check_cast(const Syntax& syntax);

    // names.cpp
    Meaning meaning_of(const Syntax& syntax, Type hint, bool is_object = false);
    Meaning meaning_of_name(const Syntax& name, Type hint, bool is_object);
    Meaning meaning_of_member(const Syntax& syntax);
    std::optional<Meaning> meaning_of_path(const Syntax& syntax);
    Meaning meaning_of(Declaration& declaration, Span span);
    Meaning member_of_type(Type type, Symbol name, Span span);
    std::optional<Meaning> variant_of(Type type, Symbol name);
    std::optional<Meaning> visible_variant(Symbol name, Span span);
    Term* value_of(const Meaning& meaning, const Syntax& syntax, Type hint);
    Term* read_value(Value& value, Span span);
    Term* receiver(Span span);
    Term* field(Term* object, uint32_t index, Span span);
    Term* member_of_value(Term* object, const Syntax& name, Span span);
    Term* unbound(Symbol name, Span span);

    // records.cpp
    Term* check_gene_literal(const Syntax& syntax, Type hint);
    Meaning meaning_of_literal(const Syntax& type, Type hint);
    Term* fill(Term* record, const std::vector<Field>& fields, Syntaxes entries, const std::string& title);
    void fill_omitted(Term* record, const std::vector<Field>& fields, const std::vector<bool>& is_given,
                      const std::string& title);
    Term* construct(Type gene, Arguments arguments, const Site& site);
    Term* construct_variant(Type type, uint32_t variant, Arguments arguments, const Site& site);
    Term* entry(uint32_t index, Term* value);
    Term* default_for(const Field& field, Span span);
    Term* derive(Symbol job, Type type, Span span, Terms operands = {});
    Term* is_variant(Term* subject, uint32_t variant);
    Term* payload(Term* subject, uint32_t variant, uint32_t index);

    // calls.cpp
    Term* check_call(const Syntax& syntax, Type hint, Term* piped = nullptr);
    Term* call(const Syntax& callee, Arguments arguments, Site site);
    Term* call(const Meaning& meaning, Arguments arguments, const Site& site);
    Term* call_unbound(Symbol name, Arguments arguments, const Site& site);
    Term* call_on_type(Type type, Symbol name, Arguments arguments, const Site& site);
    Term* call_value(Term* function, Arguments arguments, const Site& site);
    Term* call_function(Function& function, Arguments arguments, const Site& site);
    Term* apply(const Callee& callee, Term* receiver, Arguments arguments, const Site& site);
    Term* call_library(std::string_view topic, Symbol name, const Terms& arguments, Span span);

    // arguments.cpp
    static Arguments arguments_of(const Terms& terms);
    Term* checked(Argument& argument, Type hint = nullptr);
    bool has_count(const Arguments& arguments, size_t count, const std::string& name, const Site& site,
                   Span declared = {});
    void check_labels(Arguments& arguments, const std::vector<Symbol>& names);
    void split_strings(Arguments& arguments, const TypeList& parameters, Terms& steps);
    Terms pass(Arguments arguments, const TypeList& parameters);
    void take_hint(Type result, Type hint);

    // methods.cpp
    Term* call_method(Term* object, Symbol name, Arguments arguments, const Site& site);
    Term* adapt_call(Term* object, Symbol name, Arguments& arguments, const Site& site);
    Term* call_common_method(Term* object, Symbol name, Arguments& arguments, const Site& site);
    Term* call_super(const Syntax& name, Arguments arguments, const Site& site);
    Term* collect(Term* list, const Site& site);
    std::optional<Callee> visible_method(Type type, Symbol name);
    // Calls a method of the library, public or not.
    Term* send(Term* object, Symbol name, const Terms& arguments, Span span);

    // formats.cpp
    Term* call_printing(Symbol name, Arguments arguments, const Site& site, bool is_macro);
    Term* check_macro(const Syntax& syntax, Type hint);
    Term* formatted(Arguments arguments, Span span, bool is_macro);
    Term* fill_format(const Syntax& format, Terms values);
    Term* apply_spec(Term* value, std::string_view spec, Span span);
    Term* joined(Term* left, Term* right);

    // closures.cpp
    Term* check_closure(const Syntax& syntax, Type hint);
    Term* function_as_value(const Meaning& meaning, const Syntax& syntax, Type hint);
    Term* compose(Term* first, const Syntax& second, Span span);
    // A closure over parameters of these types, whose code `write` makes from them.
    Term* closure(const TypeList& parameters, Type result, Span span,
                  const std::function<Term*(const Terms&)>& write);

    // operators.cpp
    Term* check_unary(const Syntax& syntax, Type hint);
    Term* check_binary(const Syntax& syntax, Type hint);
    Term* check_logic(const Syntax& syntax);
    Term* check_shift(const Syntax& syntax);
    Term* arithmetic(Symbol sign, Term* left, Term* right, Span span);
    Term* comparison(Symbol sign, Term* left, Term* right, Span span);
    Term* binary(ir::Primitive primitive, Type type, Term* left, Term* right, Span span);
    Term* negation(Term* condition);
    Term* both(Term* left, Term* right);
    Term* either(Term* left, Term* right);

    // statements.cpp
    Term* check_block(const Syntax& syntax, Type hint);
    Term* check_statement(const Syntax& syntax, Type hint);
    Term* check_binding(const Syntax& syntax);
    Term* check_assignment(const Syntax& syntax);
    Term* assign_item(const Syntax& syntax, Symbol sign);
    Term* assign_each(const Syntax& syntax);
    Term* assign_with(Symbol sign, Term* place, const Syntax& operand, Span span);
    Term* store(Term* place, Term* value, Span span);
    bool is_assignable(const Term& place);
    Term* check_return(const Syntax& syntax);

    // control.cpp
    Term* check_condition(const Syntax& syntax);
    Term* check_branch(const Syntax& syntax, Type hint);
    Term* check_if(const Syntax& syntax, Type hint);
    Term* check_match(const Syntax& syntax, Type hint);
    Term* choice(Symbol keyword, Terms operands, Span span);
    Term* stop(Symbol error, Symbol message, Span span);

    // loops.cpp
    Term* check_while(const Syntax& syntax);
    Term* check_for(const Syntax& syntax);
    Term* count_through(const Syntax& loop, const Syntax& range, bool is_reversed, const Syntax* stride);
    Term* walk_through(const Syntax& loop, const Syntax& collection, bool is_numbered);
    Term* check_jump(const Syntax& syntax);
    Term* loop_body(const Syntax& block, bool* has_break = nullptr);
    Term* loop(Symbol keyword, Term* condition, Term* body, Term* step, Span span);

    // patterns.cpp
    Cover match(const Syntax& pattern, Term* subject, Matcher& matcher);
    Cover match_literal(const Syntax& pattern, Term* subject, Matcher& matcher);
    Cover match_alternatives(const Syntax& pattern, Term* subject, Matcher& matcher);
    Cover match_name(const Syntax& pattern, Term* subject, Matcher& matcher);
    Cover match_case(const Syntax* parts, const Meaning& meaning, Span span, Term* subject, Matcher& matcher);
    void match_nothing(const Syntax* parts, Matcher& matcher);
    void bind_part(const Syntax& name, Term* subject, Matcher& matcher);
    Term* all_tests(const Matcher& matcher, Span span);
    // Binds a pattern that must not fail, as after `let` and `for`.
    Term* destructure(const Syntax& pattern, Term* value);

    Program& program_;
    Types& types_;
    Catalogue& catalogue_;
    Modules& modules_;
    Instance& instance_;
    Learned& learned_;
    Diagnostics* diagnostics_;

    TypeScope scope_;
    Body* body_ = nullptr;
    Type receiver_type_ = nullptr;  // set in a method, even one that has no receiver
    Variable* receiver_ = nullptr;
    bool is_static_ = false;
    std::unordered_map<Symbol, std::vector<Variable*>> variables_;
    std::vector<Symbol> bound_;
    std::vector<bool> loops_;  // whether each open loop has a `break`
    std::vector<const Syntax*> open_defaults_;
    bool met_unknown_type_ = false;
};

// The name that a pattern binds, if it is no more than that.
inline const Syntax* plain_name(const Syntax& pattern) {
    const bool is_plain = pattern.is(Form::NamedPattern) && pattern.size() == 1 &&
                          pattern[0].text.str().find_first_of(".:") == std::string::npos;
    return is_plain ? &pattern[0] : nullptr;
}

inline Span span_over(Span first, Span last) { return {first.file, first.begin, last.end}; }

inline bool is_unknown(const Term* term) { return resolved(term->type)->is(Sort::Unknown); }
inline bool is_never(const Term* term) { return resolved(term->type)->is(Sort::Never); }

// Whether it is an item of a list or a map itself, not a copy.
inline bool is_item(const Term& term) {
    return term.is(Does::Call) && term.callee->function != nullptr && term.callee->function->lends_result;
}

// A variable that could still become any type.
inline bool is_open(Type type) {
    return resolved(type)->is(Sort::Variable) && resolved(type)->allows == Allows::Anything;
}

// The library's i128 and u128, which are genes that the operators know.
inline bool is_wide(Type type) { return is_library(type, "i128") || is_library(type, "u128"); }

}  // namespace oop2wat::dol
