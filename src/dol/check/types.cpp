#include "dol/check/types.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "dol/check/declarations.hpp"
#include "ir/kinds.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {
namespace {

// The parts that one type may have when written out. Tuples of tuples double it with each level.
constexpr uint32_t heaviest_type = 10000;

std::string names_of(std::span<const Type> types) {
    std::string text;
    for (Type type : types) text += (text.empty() ? "" : ", ") + name_of(type);
    return text;
}

bool occurs(Type variable, Type type) {
    type = resolved(type);
    if (type->is_closed) return false;
    return type == variable || std::any_of(type->arguments.begin(), type->arguments.end(),
                                           [&](Type part) { return occurs(variable, part); });
}

bool bind(Type variable, Type type) {
    if (occurs(variable, type) || !narrow(type, variable->allows)) return false;
    if (type->is(Sort::Variable) && variable->holds != nullptr &&
        (type->holds == nullptr || !contains_range(type->holds, variable->holds))) {
        type->holds = variable->holds;
    }
    variable->same_as = type;
    return true;
}

}  // namespace

Type follow_links(Type type) {
    Type end = type;
    while (end->same_as != nullptr) end = end->same_as;
    if (end->is(Sort::Reference) && !end->is_closed && is_shared(resolved(end->arguments[0]))) {
        end->same_as = resolved(end->arguments[0]);
        end = end->same_as;
    }
    while (type != end) type = std::exchange(type->same_as, end);
    return end;
}

std::string name_of(Type type) {
    type = resolved(type);
    const std::span<const Type> parts = type->arguments;
    switch (type->sort) {
        case Sort::Unknown: return "_";
        case Sort::Unit: return "()";
        case Sort::Never: return "!";
        case Sort::Bool: return "bool";
        case Sort::Char: return "char";
        case Sort::String: return "string";
        case Sort::Integer: return fmt::format("{}{}", is_signed(type) ? 'i' : 'u', bits_of(type));
        case Sort::Float: return fmt::format("f{}", bits_of(type));
        case Sort::Gene: return type->gene->name.str() + (parts.empty() ? "" : "<" + names_of(parts) + ">");
        case Sort::Tuple: return "(" + names_of(parts) + ")";
        case Sort::Reference: return "&" + name_of(parts[0]);
        case Sort::Function:
            return fmt::format("fun({}) -> {}", names_of(parts.first(parts.size() - 1)),
                               name_of(parts.back()));
        case Sort::Count: return std::to_string(type->count);
        case Sort::Variable: break;
    }
    return type->allows == Allows::Anything ? "_" : type->allows == Allows::Float ? "f64" : "i64";
}

bool is_integer(Type type) {
    return resolved(type)->is(Sort::Integer) || resolved(type)->allows == Allows::Integer;
}
bool is_float(Type type) {
    return resolved(type)->is(Sort::Float) || resolved(type)->allows == Allows::Float;
}
bool is_number(Type type) {
    return is_integer(type) || is_float(type) || resolved(type)->allows == Allows::Number;
}
bool is_signed(Type integer) { return ir::is_signed_integer(integer->kind); }

int bits_of(Type number) {
    switch (number->kind) {
        case ir::Kind::I8:
        case ir::Kind::U8: return 8;
        case ir::Kind::I16:
        case ir::Kind::U16: return 16;
        case ir::Kind::I64:
        case ir::Kind::U64:
        case ir::Kind::F64: return 64;
        default: return 32;
    }
}

bool contains_range(Type outer, Type inner) {
    if (is_signed(outer) == is_signed(inner)) return bits_of(outer) >= bits_of(inner);
    return is_signed(outer) && bits_of(outer) > bits_of(inner);
}

bool fits(Type integer, uint64_t magnitude, bool is_negative) {
    const uint64_t largest = UINT64_MAX >> (64 - bits_of(integer) + (is_signed(integer) ? 1 : 0));
    if (!is_negative || magnitude == 0) return magnitude <= largest;
    return is_signed(integer) && magnitude - 1 <= largest;
}

bool is_enum(Type type) { return type->is(Sort::Gene) && type->gene->variants != nullptr; }
bool is_plain_enum(Type type) { return is_enum(type) && !type->gene->has_payloads; }

bool is_aggregate(Type type) {
    return type->is(Sort::Tuple) || (type->is(Sort::Gene) && !is_enum(type) && !type->gene->is_shared);
}

bool is_shared(Type type) {
    return type->is(Sort::String) || type->is(Sort::Function) || type->is(Sort::Reference) ||
           type->is(Sort::Unknown) || (type->is(Sort::Gene) && type->gene->is_shared);
}

bool is_scalar(Type type) {
    return type->is(Sort::Bool) || type->is(Sort::Char) || is_number(type) || is_plain_enum(type);
}

bool is_library(Type type, const char* name) {
    type = resolved(type);
    return type->is(Sort::Gene) && type->gene->module->is_library() && type->gene->name == name;
}

bool narrow(Type type, Allows allows) {
    type = resolved(type);
    if (allows == Allows::Anything || type->is(Sort::Unknown)) return true;
    if (type->is(Sort::Integer)) return allows != Allows::Float;
    if (type->is(Sort::Float)) return allows != Allows::Integer;
    if (!type->is(Sort::Variable)) return false;
    if (type->allows <= Allows::Number) type->allows = allows;
    return allows == Allows::Number || type->allows == allows;
}

bool unify(Type left, Type right) {
    left = resolved(left);
    right = resolved(right);
    if (left == right) return true;
    if (left->is(Sort::Variable)) return bind(left, right);
    if (right->is(Sort::Variable)) return bind(right, left);
    if (left->is(Sort::Unknown) || right->is(Sort::Unknown)) {
        Type unknown = left->is(Sort::Unknown) ? left : right;
        for (Type part : (left == unknown ? right : left)->arguments) unify(part, unknown);
        return true;
    }
    if (left->sort != right->sort || left->gene != right->gene || left->arguments.empty()) return false;
    return std::equal(left->arguments.begin(), left->arguments.end(), right->arguments.begin(),
                      right->arguments.end(), unify);
}

Types::Types() {
    using ir::Kind;
    unknown = scalar(Sort::Unknown, Kind::I32, {});
    unit = scalar(Sort::Unit, Kind::Void, {"Void", "void", "Unit"});
    never = scalar(Sort::Never, Kind::Never, {});
    boolean = scalar(Sort::Bool, Kind::Bool, {"bool", "Bool"});
    character = scalar(Sort::Char, Kind::Char, {"char", "Char"});
    string = scalar(Sort::String, Kind::Address, {"string", "String", "str"});
    scalar(Sort::Integer, Kind::I8, {"i8", "Int8"});
    scalar(Sort::Integer, Kind::U8, {"u8", "UInt8"});
    scalar(Sort::Integer, Kind::I16, {"i16", "Int16"});
    scalar(Sort::Integer, Kind::U16, {"u16", "UInt16"});
    i32 = scalar(Sort::Integer, Kind::I32, {"i32", "Int32", "isize"});
    u32 = scalar(Sort::Integer, Kind::U32, {"u32", "UInt32", "usize"});
    i64 = scalar(Sort::Integer, Kind::I64, {"i64", "Int64", "Int"});
    u64 = scalar(Sort::Integer, Kind::U64, {"u64", "UInt64"});
    scalar(Sort::Float, Kind::F32, {"f32", "Float32"});
    f64 = scalar(Sort::Float, Kind::F64, {"f64", "Float64", "Float"});
}

Type Types::scalar(Sort sort, ir::Kind kind, std::initializer_list<const char*> names) {
    Type type = &nodes_.emplace_back();
    type->sort = sort;
    type->kind = kind;
    for (const char* name : names) primitives_[name] = type;
    return type;
}

Type Types::primitive(Symbol name) const {
    const auto found = primitives_.find(name);
    return found != primitives_.end() ? found->second : nullptr;
}

std::vector<std::string> Types::primitive_names() const {
    std::vector<std::string> names;
    for (const auto& entry : primitives_) names.push_back(entry.first.str());
    std::sort(names.rbegin(), names.rend());
    return names;
}

Type Types::variable(Allows allows) {
    Type type = scalar(Sort::Variable, ir::Kind::Void, {});
    type->is_closed = false;
    type->allows = allows;
    return type;
}

Type Types::compose(Sort sort, Gene* gene, TypeList arguments, int64_t count) {
    TypeNode node;
    for (Type& part : arguments) {
        part = resolved(part);
        node.is_closed = node.is_closed && part->is_closed;
        node.depth = std::max(node.depth, part->depth + 1);
        node.weight += part->weight;
    }
    if (node.depth > limits::nesting + limits::generic_depth || node.weight > heaviest_type)
        throw EndlessGenerics();

    Type* known = node.is_closed ? &closed_[{sort, gene, arguments, count}] : nullptr;
    if (known != nullptr && *known != nullptr) return *known;
    node.sort = sort;
    node.gene = gene;
    node.arguments = std::move(arguments);
    node.count = count;
    Type type = &nodes_.emplace_back(std::move(node));
    if (known != nullptr) *known = type;
    return type;
}

Type Types::gene(Gene& gene, TypeList arguments) { return compose(Sort::Gene, &gene, std::move(arguments)); }

Type Types::reference(Type target) {
    return is_shared(resolved(target)) ? resolved(target) : compose(Sort::Reference, nullptr, {target});
}

Type Types::count(int64_t value) { return compose(Sort::Count, nullptr, {}, value); }

Type Types::tuple(TypeList items) {
    return items.empty() ? unit : compose(Sort::Tuple, nullptr, std::move(items));
}

Type Types::function(TypeList parameters, Type result) {
    parameters.push_back(result);
    return compose(Sort::Function, nullptr, std::move(parameters));
}

Type Types::wider(Type left, Type right) const {
    if (contains_range(left, right)) return left;
    return contains_range(right, left) ? right : i64;
}

Type Types::settle(Type type) {
    type = resolved(type);
    if (type->is_closed) return type;
    if (type->is(Sort::Variable)) {
        return type->same_as = type->allows == Allows::Float ? f64 : type->holds == u64 ? u64 : i64;
    }
    TypeList parts = type->arguments;
    for (Type& part : parts) part = settle(part);
    return type->same_as = compose(type->sort, type->gene, std::move(parts));
}

}  // namespace oop2wat::dol
