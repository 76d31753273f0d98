// Classes, their lookup order, and which of them holds each field.
#pragma once

#include <deque>
#include <optional>

#include "python/infer/types.hpp"
#include "python/simplify/program.hpp"

namespace oop2wat::python {

using Names = FlatSet<Symbol>;

// A class attribute, and the class whose body has it.
struct Attribute {
    const core::Member* member = nullptr;
    Class* owner = nullptr;

    explicit operator bool() const { return member != nullptr; }
    bool is_users() const;
    bool is_property() const { return member != nullptr && member->kind == core::Member::Kind::Property; }
};

struct Class {
    core::Class* definition = nullptr;
    Symbol name;
    std::vector<Class*> bases;
    std::vector<Class*> order;  // C3, itself first
    std::vector<Class*> subclasses;
    Class* metaclass = nullptr;  // null for `type`
    Kind* instances = nullptr;
    Kind* value = nullptr;  // the class itself, as a value

    std::vector<const core::Member*> members;
    FlatMap<Symbol, const core::Member*> members_by_name;
    // The fields that its methods assign through `self`, ranked by first assignment, `__init__` first.
    FlatMap<Symbol, uint32_t> ranks;
    // The fields that are set before anything can read them. Absent until an instance is made.
    std::optional<Names> definite_fields;
    Signal lost_field;
    std::vector<std::pair<Symbol, Instance*>> virtual_methods;

    bool is_library = false;
    bool is_generic = false;  // a library class that has a shape for each place that makes one
    bool is_caught = false;   // some `except` names it
    bool has_dict = false;    // its instances keep their attributes in a real dict
    bool uses_multiple_inheritance = false;
    bool is_instantiated = false;

    // What its whole lookup order comes to, so that a deep hierarchy costs no more than a flat one.
    std::vector<const Class*> library_ancestors;
    Names slots;
    bool takes_any_attribute = false;  // its instances have a `__dict__`, as with `__slots__` they do not
    bool wraps_a_value = false;        // it derives from int, float, str or tuple
    mutable FlatMap<Symbol, Attribute> found_members;  // these two only for names that many classes have
    FlatMap<Symbol, Shape*> field_holders;

    bool inherits(const Class* ancestor) const;
    const core::Member* member(Symbol wanted) const;
    // Whichever of them comes first in its lookup order. Null if it inherits none.
    Class* nearest(const std::vector<Class*>& candidates) const;
};

// A function of the library's top level or of one of its classes, as against a closure.
bool is_built_in(const core::Function& function);

bool is_marked(const std::vector<Symbol>& marks, const char* mark);

inline bool Attribute::is_users() const { return member != nullptr && !owner->is_library; }

class Classes {
public:
    Classes(Program& program, Solver& solver, Types& types)
        : program_(program), solver_(solver), types_(types) {}

    // Fires when a class is first caught or gets a dict, or the program first needs some piece of machinery.
    Signal habits;
    Signal members_added;     // or subclasses
    bool are_listed = false;  // the program asks for `__subclasses__`

    // The classes whose order the bases disagree on.
    static std::vector<Class*> disputed_by(const std::vector<Class*>& bases);

    // Null if the bases have no consistent order.
    Class* define(const core::Node& statement, std::vector<Class*> bases, Class* metaclass);
    Class* find(const core::Class& definition) const;
    // Takes a class statement of the library, or a name for one.
    Class* from_library(const core::Node& expression);
    Class* builtin(Symbol name);
    Class* of(Kind* kind);
    std::deque<Class>& all() { return all_; }

    // Searches the lookup order, from just past `after` if that is given.
    Attribute lookup(const Class* cls, Symbol name, const Class* after = nullptr);
    // For an attribute that is first assigned from outside the class body.
    const core::Member* add_member(Class* cls, Symbol name);

    // The pointer is good until the next field is declared.
    Field* find_field(Shape* shape, Symbol name);
    Field& declare_field(Shape* shape, Symbol name, bool is_hidden);
    // Every field of such an object, in the order of its record, each with the class that adds it.
    std::vector<std::pair<Field, const Class*>> layout(Shape* shape);
    // Whether one of the library's classes keeps a field of this name in such an object.
    bool is_library_field(const Kind* kind, Symbol name) const;

    void set_habit(bool& flag);

private:
    // The classes that have something of one name. Most names have few, and asking those is quicker than
    // going through a deep hierarchy.
    struct Holders {
        static constexpr size_t few = 8;

        std::vector<Class*> of_member;
        std::vector<Class*> of_field;
        Signal member_added;
    };

    void read_body(Class& cls, const core::Node& body);
    Kind* kind_of_instances(Class& cls);
    void merge_inherited_fields(Class& cls);
    Attribute search(const Class* cls, Symbol name, const Class* after);
    Field* known_field(Shape* shape, Symbol name);
    Class* home_of_field(Class* cls, Symbol name);

    Program& program_;
    Solver& solver_;
    Types& types_;
    std::deque<Class> all_;
    std::deque<core::Member> added_members_;
    FlatMap<const core::Class*, Class*> by_definition_;
    FlatMap<Symbol, Class*> builtins_;
    FlatMap<Symbol, Holders> holders_;
};

}  // namespace oop2wat::python
