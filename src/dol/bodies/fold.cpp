// Works out constants while compiling, with the results that the instructions would give.

#include <cmath>
#include <limits>

#include "dol/bodies/program.hpp"

namespace oop2wat::dol {
namespace {

using ir::Primitive;

int64_t wrapped(Type type, uint64_t bits) {
    if (!type->is(Sort::Integer)) return static_cast<int64_t>(bits);
    const int spare = 64 - bits_of(type);
    return is_signed(type) ? static_cast<int64_t>(bits << spare) >> spare
                           : static_cast<int64_t>(bits << spare >> spare);
}

template <typename T>
std::optional<bool> compared(Primitive primitive, const T& left, const T& right) {
    switch (primitive) {
        case Primitive::Equal: return left == right;
        case Primitive::NotEqual: return left != right;
        case Primitive::Less: return left < right;
        case Primitive::LessOrEqual: return left <= right;
        case Primitive::Greater: return left > right;
        case Primitive::GreaterOrEqual: return left >= right;
        default: return std::nullopt;
    }
}

uint64_t whole_power(uint64_t base, uint64_t exponent) {
    uint64_t result = 1;
    for (; exponent > 0; exponent /= 2, base *= base) result *= exponent % 2 == 1 ? base : 1;
    return result;
}

class Folder {
public:
    explicit Folder(Program& program) : program_(program) {}

    const Term* fold(const Term& term) {
        switch (term.does) {
            case Does::Integer:
            case Does::Float:
            case Does::String: return &term;
            case Does::Zero: return is_aggregate(term.type) ? nullptr : &term;
            case Does::Variant:
                return is_plain_enum(term.type) || (is_library(term.type, "Option") && term.operands.empty())
                           ? &term
                           : nullptr;
            case Does::Value: return term.value->folded;
            case Does::Block:
            case Does::Retype:
            case Does::Statement: return term.operands.size() == 1 ? fold(term[0]) : nullptr;
            case Does::If: return fold_choice(term);
            case Does::And:
            case Does::Or: {
                const Term* left = fold(term[0]);
                return left == nullptr || (left->integer != 0) == term.is(Does::Or) ? left : fold(term[1]);
            }
            default: return fold_operation(term);
        }
    }

private:
    const Term* fold_choice(const Term& term) {
        size_t next = 0;
        for (; next + 1 < term.operands.size(); next += 2) {
            const Term* condition = fold(term[next]);
            if (condition == nullptr) return nullptr;
            if (condition->integer != 0) return fold(term[next + 1]);
        }
        return next < term.operands.size() ? fold(term[next]) : nullptr;
    }

    const Term* fold_operation(const Term& term) {
        std::vector<const Term*> operands;
        for (const Term* operand : term.operands) {
            if (operands.emplace_back(fold(*operand)) == nullptr) return nullptr;
        }
        if (operands.empty()) return nullptr;
        const Term& first = *operands[0];
        switch (term.does) {
            case Does::Tag:
                return first.is(Does::Variant)
                           ? whole(term, program_.catalogue.shape(first.type).variants[first.variant].tag)
                           : nullptr;
            case Does::Convert: return convert(term, first);
            case Does::Unary:
                if (term.primitive == Primitive::IsZero) return whole(term, first.integer == 0 ? 1 : 0);
                return is_float(term.type) ? real(term, -first.real)
                                           : whole(term, 0 - static_cast<uint64_t>(first.integer));
            case Does::Binary: return combine(term, first, *operands[1]);
            case Does::Call: return call(term, first);
            default: return nullptr;
        }
    }

    Term* literal(Does does, const Term& place) {
        Term& made = program_.terms.emplace_back();
        made.does = does;
        made.type = place.type;
        made.span = place.span;
        return &made;
    }

    const Term* whole(const Term& place, uint64_t bits) {
        Term* made = literal(Does::Integer, place);
        made->integer = wrapped(place.type, bits);
        return made;
    }

    const Term* real(const Term& place, double value) {
        Term* made = literal(Does::Float, place);
        made->real = bits_of(place.type) == 32 ? static_cast<float>(value) : value;
        return made;
    }

    const Term* text(const Term& place, const std::string& value) {
        constexpr size_t longest = size_t{1} << 20;
        if (value.size() > longest) return nullptr;
        Term* made = literal(Does::String, place);
        made->text = value;
        return made;
    }

    const Term* refuse(const Term& place, std::string why) {
        program_.diagnostics.error(place.span, std::move(why));
        return nullptr;
    }

    const Term* convert(const Term& term, const Term& from) {
        if (!is_scalar(term.type) || term.type->is(Sort::Char)) return nullptr;
        if (is_float(from.type)) {
            if (is_float(term.type)) return real(term, from.real);
            const double size = std::abs(from.real);
            const bool is_in_range =
                size < 0x1p63 && fits(term.type, static_cast<uint64_t>(size), from.real < 0);
            return is_in_range ? whole(term, static_cast<int64_t>(from.real)) : nullptr;
        }
        const auto bits = static_cast<uint64_t>(from.integer);
        const bool is_negative = is_signed(from.type) && from.integer < 0;
        const uint64_t size = is_negative ? 0 - bits : bits;
        if (is_float(term.type)) {
            return real(term,
                        (bits_of(term.type) == 32 ? static_cast<float>(size) : static_cast<double>(size)) *
                            (is_negative ? -1 : 1));
        }
        if (term.is_checked && !fits(term.type, size, is_negative))
            return refuse(term, "this number does not fit in " + name_of(term.type));
        return whole(term, bits);
    }

    const Term* combine(const Term& term, const Term& left, const Term& right) {
        if (left.type->is(Sort::String)) {
            const auto order = compared(term.primitive, left.text.str(), right.text.str());
            return order ? whole(term, *order ? 1 : 0) : text(term, left.text.str() + right.text.str());
        }
        if (is_float(left.type)) return combine_floats(term, left.real, right.real);
        if (!is_scalar(left.type) || is_enum(left.type)) return nullptr;
        if (is_signed(left.type)) return combine_integers(term, left.integer, right.integer);
        return combine_integers(term, static_cast<uint64_t>(left.integer),
                                static_cast<uint64_t>(right.integer));
    }

    const Term* combine_floats(const Term& term, double left, double right) {
        if (const auto order = compared(term.primitive, left, right)) return whole(term, *order ? 1 : 0);
        switch (term.primitive) {
            case Primitive::Add: return real(term, left + right);
            case Primitive::Subtract: return real(term, left - right);
            case Primitive::Multiply: return real(term, left * right);
            // The sign of a NaN would depend on the machine that compiles.
            case Primitive::Divide:
                return real(
                    term, std::isnan(left / right) ? std::numeric_limits<double>::quiet_NaN() : left / right);
            default: return nullptr;
        }
    }

    template <typename Whole>
    const Term* combine_integers(const Term& term, Whole left, Whole right) {
        if (const auto order = compared(term.primitive, left, right)) return whole(term, *order ? 1 : 0);
        const auto a = static_cast<uint64_t>(left);
        const auto b = static_cast<uint64_t>(right);
        const bool negates = std::is_signed_v<Whole> && b == UINT64_MAX;
        const uint64_t shift = b % (bits_of(term.type) == 64 ? 64 : 32);
        switch (term.primitive) {
            case Primitive::Add: return whole(term, a + b);
            case Primitive::Subtract: return whole(term, a - b);
            case Primitive::Multiply: return whole(term, a * b);
            case Primitive::Divide:
                return b == 0 ? refuse(term, "division by zero")
                              : whole(term, negates ? 0 - a : left / right);
            case Primitive::Remainder:
                return b == 0 ? refuse(term, "division by zero") : whole(term, negates ? 0 : left % right);
            case Primitive::And: return whole(term, a & b);
            case Primitive::Or: return whole(term, a | b);
            case Primitive::ShiftLeft: return whole(term, a << shift);
            case Primitive::ShiftRight: return whole(term, left >> shift);
            default:
                if (std::is_signed_v<Whole> && b > INT64_MAX)
                    return refuse(term, "an integer has no negative powers");
                return whole(term, whole_power(a, b));
        }
    }

    // Only the functions that every machine computes alike.
    const Term* call(const Term& term, const Term& argument) {
        if (!term.instance->is_library || term.operands.size() != 1 ||
            term.instance->callee.function == nullptr)
            return nullptr;
        const Symbol name = term.instance->callee.function->name;
        if (name == "to_string" && argument.type->is(Sort::Integer)) {
            return text(term, is_signed(argument.type)
                                  ? std::to_string(argument.integer)
                                  : std::to_string(static_cast<uint64_t>(argument.integer)));
        }
        if (!is_float(argument.type)) return nullptr;
        if (name == "sqrt" && argument.real >= 0) return real(term, std::sqrt(argument.real));
        if (name == "abs") return real(term, std::abs(argument.real));
        if (name == "floor") return real(term, std::floor(argument.real));
        return name == "ceil" ? real(term, std::ceil(argument.real)) : nullptr;
    }

    Program& program_;
};

}  // namespace

const Term* fold(Program& program, const Term& term) { return Folder(program).fold(term); }

const Term* first_variable_part(const Term& term) {
    if (term.is(Does::Value) && term.value->what == Declares::Global) return &term;
    if (term.is(Does::CallValue) || term.is(Does::Return)) return &term;
    if (term.is(Does::Call)) {
        const Function* function = term.instance->callee.function;
        if (!term.instance->is_library || function->syntax->find(Form::Effectful) != nullptr) return &term;
        // The library would run a closure that it is given.
        for (const Term* argument : term.operands) {
            const bool stores = function->keeps_arguments;
            if (argument->type->is(Sort::Function) && !stores) return &term;
        }
    }
    for (const Term* operand : term.operands) {
        if (const Term* part = first_variable_part(*operand)) return part;
    }
    return nullptr;
}

}  // namespace oop2wat::dol
