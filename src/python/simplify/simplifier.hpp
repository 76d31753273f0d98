// Turns the syntax tree of one module, or of one definition of the library, into the core language.
// The methods are spread over files by construct, as the headings below say. Larger pieces of sugar that
// need only the public methods are apart: patterns, displays, imports and the class helpers.
#pragma once

#include <optional>
#include <string>

#include "python/simplify/loader.hpp"

namespace oop2wat::python::simplify {

// Code that the compiler writes as text. Its free names mean `given`, then the library module's names.
struct Template {
    std::string text;
    std::string library_module = "builtins";
    std::unordered_map<Symbol, Node*> given;  // constants and Names
};

class Simplifier {
public:
    Simplifier(Loader& program, Unit& module);

    // simplifier.cpp
    Node* module_body();
    Node* library_definition(const Syntax& definition);
    void expand(const Template& code, Nodes& out);  // more of the current class body
    Node* expand_class(const Template& code);       // one class, as a value
    Node* refuse(Span span, std::string text);      // gives a stand-in, so that more errors can be found
    bool is_users_text() const { return !unit.module.is_library && template_ == nullptr; }
    Node* builtin(Symbol name) { return library_name("builtins", name); }
    Node* library_name(const std::string& module, Symbol name);
    Node* call_builtin(Symbol name, Nodes arguments) {
        return make.call(builtin(name), std::move(arguments));
    }
    Node* raise(Symbol exception, const std::string& message);

    // Sugar that nests what was written side by side takes one level for each piece, while this lives.
    Setting<size_t> nest(size_t levels, const char* pieces);
    bool is_too_deep() const;

    // names.cpp
    Node* read(Symbol written);
    Node* read_variable(Variable* variable);
    Node* read_binding(Frame& owner, Binding& binding);
    Node* read_meaning(const Meaning& meaning);
    Variable* bind(Symbol written, Meaning meaning = {});  // the caller stores to the variable
    Node* store(Symbol written, Node* value, Meaning meaning = {});
    Meaning meaning_of(const Syntax& expression);
    Meaning member_meaning(Unit& module, Symbol name);
    std::string library_path(const Syntax& expression);  // "enum.auto" for what surely is that, else empty
    Variable* temporary(Symbol name);
    bool is_stable(const Node& value) const;  // nothing that an expression does can change it

    // A constant or a Name that holds what `value` gives now. Any work that takes goes to `out`.
    Node* keep(Node* value, Symbol name, Nodes& out);

    // expressions.cpp
    Node* expression(const Syntax& node);
    Node* expression_or_none(const Syntax* node) { return node != nullptr ? expression(*node) : make.none(); }
    Nodes arguments(std::span<Syntax* const> written);

    // statements.cpp
    void statement(const Syntax& node, Nodes& out);
    void statements(std::span<Syntax* const> nodes, Nodes& out);
    Node* branch(const Syntax* block);  // code that may not run
    void quote(Span span, const Nodes& work, Nodes& out);

    // targets.cpp
    void assign(const Syntax& target, Node* value, Nodes& out);

    // The variable that a loop gives its items to; `out` receives the work of passing them on to `target`.
    Variable* loop_variable(const Syntax& target, Nodes& out);

    // functions.cpp
    Node* function_value(const Syntax& definition, std::span<Syntax* const> decorators);
    Node* decorate(const Nodes& decorators, Node* value);
    Nodes evaluate_decorators(std::span<Syntax* const> decorators);
    std::span<Syntax* const> take_marks(std::span<Syntax* const> decorators,
                                        std::vector<Symbol>& marks) const;
    core::Function& open_function(Frame& inner, Symbol name);
    Frame inner_frame(Frame::Kind kind) const;
    Symbol qualified(Symbol name) const;
    void check_annotation(const Syntax* annotation, Nodes& out);

    // exceptions.cpp
    void unbind_caught_exceptions();

    Loader& loader;
    Unit& unit;
    Builder make;
    Frame* frame;

private:
    struct Found {
        Frame* owner = nullptr;
        Binding* binding = nullptr;
    };

    // simplifier.cpp
    const Syntax* parse_template(const Template& code);

    // names.cpp
    Found look_up(Symbol name) const;
    Found look_up_target(Symbol name) const;
    Meaning outside_meaning(Symbol name);
    Node* read_outside(Symbol name);
    Node* module_constant(Symbol name);
    void note_use(Variable& variable);
    void scope_declaration(const Syntax& node);

    // expressions.cpp
    Node* literal(const Syntax& node);
    Node* unary(const Syntax& node);
    Node* comparison(const Syntax& node);
    Node* compare(const Syntax& comparand, Node* left, Node* right);
    Node* attribute(const Syntax& node);
    Node* subscript(const Syntax& node);
    Node* call(const Syntax& node);
    Node* call_super(const Syntax& node);
    Node* named_value(const Syntax& node);
    Nodes expressions(std::span<Syntax* const> nodes);

    // statements.cpp
    void simple_statement(const Syntax& node, Nodes& out);
    void if_statement(const Syntax& node, Nodes& out);
    std::optional<bool> decided(const Syntax& condition);
    Node* while_statement(const Syntax& node);
    Node* for_statement(const Syntax& node);
    Node* loop_body(const Syntax& block);
    Node* jump(const Syntax& node);
    Node* assertion(const Syntax& node);

    // exceptions.cpp
    Node* try_statement(const Syntax& node);
    Node* handler(const Syntax& node);
    Node* with_statement(std::span<Syntax* const> items, const Syntax& block);

    // targets.cpp
    void assignment(const Syntax& node, Nodes& out);
    bool assign_in_parallel(const Syntax& target, const Syntax& value, Nodes& out);
    void assign_member(const Syntax& target, Node* value, Nodes& out);
    Variable* module_variable(const Syntax& target);
    void unpack(const Syntax& target, Node* value, Nodes& out);
    void unpack_starred(const Syntax& target, size_t star, Node* value, Nodes& out);
    void augmented_assignment(const Syntax& node, Nodes& out);
    void annotated_assignment(const Syntax& node, Nodes& out);
    void remove(const Syntax& target, Nodes& out);

    // functions.cpp
    Node* lambda(const Syntax& node);
    Node* make_function(core::Function& function, Frame& inner, const Syntax& parameters, const Syntax& body);
    Node* function_body(const Syntax& body);
    Symbol annotation_text(const Syntax* annotation) const;

    const Template* template_ = nullptr;  // while one is being expanded
    size_t added_depth_ = 0;
};

// The docstring that starts a block, if there is one.
std::optional<Symbol> docstring(const Syntax& block);

// "enum.auto" for that definition of the library; else empty.
std::string path_of(const Meaning& meaning);

}  // namespace oop2wat::python::simplify
