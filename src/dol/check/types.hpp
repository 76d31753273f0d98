// DOL's types, and the unification that finds those which the source leaves unsaid.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "ir/type.hpp"
#include "support/symbol.hpp"

namespace oop2wat::dol {

struct Gene;
struct TypeNode;
using Type = TypeNode*;
using TypeList = std::vector<Type>;

enum class Sort : uint8_t {
    Unknown,  // after an error, or for a parameter of an unused generic: it fits everything, silently
    Unit,
    Never,
    Bool,
    Char,
    String,
    Integer,
    Float,
    Gene,  // enums and the library's collections too
    Tuple,
    Reference,
    Function,  // the parameters, then the result
    Count,     // a number given as a generic argument
    Variable,
};

// What a type variable may become. A literal such as `2` starts as a Number.
enum class Allows : uint8_t { Anything, Number, Integer, Float };

struct TypeNode {
    Sort sort = Sort::Unknown;
    ir::Kind kind = ir::Kind::Void;  // of a scalar
    Gene* gene = nullptr;
    TypeList arguments;
    int64_t count = 0;

    bool is_closed = true;  // it holds no variable; closed types are equal only if they are the same node
    uint32_t depth = 1;
    uint32_t weight = 1;
    Type same_as = nullptr;
    Allows allows = Allows::Anything;
    Type holds = nullptr;  // an integer type whose values this variable has been given

    bool is(Sort other) const { return sort == other; }
};

// Thrown when generics build types or instances without end.
struct EndlessGenerics {};

Type follow_links(Type type);  // the slow half of `resolved`
inline Type resolved(Type type) {
    return type->same_as == nullptr && !type->is(Sort::Reference) ? type : follow_links(type);
}

std::string name_of(Type type);

bool is_integer(Type type);  // these three hold for a variable that can be nothing else
bool is_float(Type type);
bool is_number(Type type);
bool is_signed(Type integer);
int bits_of(Type number);
bool contains_range(Type outer, Type inner);
bool fits(Type integer, uint64_t magnitude, bool is_negative);

bool is_enum(Type type);
bool is_plain_enum(Type type);  // no variant has a payload, so its value is its tag
bool is_aggregate(Type type);   // a gene or tuple: held in memory and copied as a value
bool is_shared(Type type);      // its values are addresses already, so a reference to one is the thing itself
bool is_scalar(Type type);
bool is_library(Type type, const char* name);

bool unify(Type left, Type right);
bool narrow(Type type, Allows allows);

class Types {
public:
    Types();

    Type unknown, unit, never, boolean, character, string, i32, i64, u32, u64, f64;

    // A built-in type by any of its spellings, or null.
    Type primitive(Symbol name) const;
    std::vector<std::string> primitive_names() const;

    Type variable(Allows allows = Allows::Anything);
    Type gene(Gene& gene, TypeList arguments);
    Type tuple(TypeList items);
    Type reference(Type target);
    Type function(TypeList parameters, Type result);
    Type count(int64_t value);

    // The narrowest of the two integer types that holds both, or else i64.
    Type wider(Type left, Type right) const;
    // The closed type, after giving each free variable its default.
    Type settle(Type type);

private:
    Type scalar(Sort sort, ir::Kind kind, std::initializer_list<const char*> names);
    Type compose(Sort sort, Gene* gene, TypeList arguments, int64_t count = 0);

    std::deque<TypeNode> nodes_;
    std::map<std::tuple<Sort, Gene*, TypeList, int64_t>, Type> closed_;
    std::unordered_map<Symbol, Type> primitives_;
};

}  // namespace oop2wat::dol
