// The last step of checking. With every type settled, it can tell whether a literal fits, which instance a
// call means, and which operations need a function of the library.

#include <cfloat>
#include <cmath>
#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

using ir::Primitive;

const Term* constant_behind(const Term& term) {
    if (term.is(Does::Value)) return term.value->what == Declares::Constant ? term.value->folded : nullptr;
    if (term.is(Does::Retype)) return constant_behind(term[0]);
    return term.is(Does::Integer) ? &term : nullptr;
}

// Whether a conversion keeps every value that its operand can have.
bool cannot_change(const Term& conversion) {
    const Term& operand = conversion[0];
    if (contains_range(conversion.type, operand.type)) return true;
    const Term* constant = constant_behind(operand);
    if (constant == nullptr || !constant->is(Does::Integer)) return false;
    const bool is_negative = is_signed(operand.type) && constant->integer < 0;
    const auto bits = static_cast<uint64_t>(constant->integer);
    return fits(conversion.type, is_negative ? 0 - bits : bits, is_negative);
}

// The instruction serves unless it could divide by zero, or overflow on the least integer over -1.
bool is_safe_divisor(const Term& divisor) {
    const Term* constant =
        constant_behind(divisor.is(Does::Convert) && cannot_change(divisor) ? divisor[0] : divisor);
    return constant != nullptr && constant->is(Does::Integer) && constant->integer != 0 &&
           constant->integer != -1;
}

const char* wide_method(Primitive primitive) {
    switch (primitive) {
        case Primitive::Add: return "plus";
        case Primitive::Subtract: return "minus";
        case Primitive::Multiply: return "times";
        case Primitive::Divide: return "over";
        case Primitive::Remainder: return "modulo";
        default: return "power";
    }
}

const char* wide_conversion(const Term& conversion) {
    if (!is_wide(conversion[0].type)) return conversion.is_checked ? "checked_to_wide" : "to_wide";
    return is_wide(conversion.type)    ? "between_wides"
           : is_float(conversion.type) ? "wide_to_float"
                                       : "from_wide";
}

class Finisher {
public:
    Finisher(Program& program, Instance& instance, Diagnostics& diagnostics)
        : program_(program), types_(program.types), instance_(instance), diagnostics_(diagnostics) {
        const std::vector<Variable*>& parameters = instance.body.parameters;
        if (!parameters.empty() && parameters[0]->is_alias) receiver_ = parameters[0];
    }

    void finish(Term& term) {
        if (std::exchange(term.is_finished, true)) return;
        term.type = types_.settle(term.type);
        if (term.variable != nullptr) {
            if (term.variable->same_as != nullptr) term.variable = term.variable->same_as;
            term.variable->type = types_.settle(term.variable->type);
            instance_.uses_receiver = instance_.uses_receiver || term.variable == receiver_;
        }
        if (term.is(Does::Call)) return finish_call(term);
        for (Term* operand : term.operands) finish(*operand);
        switch (term.does) {
            case Does::Integer: return finish_integer(term);
            case Does::Float: return finish_float(term);
            case Does::Convert: return finish_conversion(term);
            case Does::Binary: return finish_binary(term);
            case Does::Derive: return finish_derivation(term);
            case Does::Closure:
                for (Variable* parameter : term.body->parameters)
                    parameter->type = types_.settle(parameter->type);
                term.body->result = types_.settle(term.body->result);
                return finish(*term.body->code);
            default: return;
        }
    }

private:
    Instance* instance_of(const Callee& callee, const Term& use) {
        return &program_.instance_of(callee, use.span, &instance_);
    }

    Instance* library(std::string_view topic, Symbol name, TypeList arguments, const Term& use) {
        Callee callee = program_.catalogue.callee(program_.library_function(topic, name));
        callee.arguments = std::move(arguments);
        return instance_of(callee, use);
    }

    Instance* method(Type type, Symbol name, const Term& use) {
        return instance_of(program_.catalogue.method(type, name).value(), use);
    }

    Instance* derived(Symbol job, Type type, const Term& use) {
        if (type->is(Sort::Unknown)) return nullptr;
        if (const std::optional<Callee> callee = program_.derived(job, type))
            return instance_of(*callee, use);
        const char* lack = job == "compare"   ? "has no order; give it a method 'compare' that returns a "
                                                "negative number, zero or a positive one"
                           : job == "default" ? "has no default value, so one must be given"
                                              : "cannot be compared";
        diagnostics_.error(use.span, fmt::format("{} {}", name_of(type), lack));
        return nullptr;
    }

    void finish_call(Term& call) {
        const Callee& callee = *call.callee;
        const bool used_receiver = instance_.uses_receiver;
        const bool shares_receiver = callee.function != nullptr && receiver_ != nullptr &&
                                     program_.catalogue.takes_receiver(callee) &&
                                     call[0].variable == receiver_;
        for (Term* operand : call.operands) {
            finish(*operand);
            if (shares_receiver && operand == call.operands[0]) instance_.uses_receiver = used_receiver;
        }
        call.instance = callee.function != nullptr ? instance_of(callee, call)
                                                   : &program_.validator_of(types_.settle(callee.owner));
        if (shares_receiver) instance_.shares_receiver_with.push_back(call.instance);
        if (call.lacks_receiver) program_.note_call_without_receiver(*call.instance, call.span);
    }

    void finish_integer(Term& term) {
        const auto bits = static_cast<uint64_t>(term.integer);
        const uint64_t magnitude = term.is_negative ? 0 - bits : bits;
        if (term.type->is(Sort::Float)) {
            term.does = Does::Float;
            term.real = static_cast<double>(magnitude) * (term.is_negative ? -1 : 1);
            finish_float(term);
        } else if (term.type->is(Sort::Integer) && !fits(term.type, magnitude, term.is_negative)) {
            diagnostics_.error(term.span, fmt::format("{}{} does not fit in {}", term.is_negative ? "-" : "",
                                                      magnitude, name_of(term.type)));
        }
    }

    void finish_float(Term& term) {
        if (bits_of(term.type) == 64) return;
        if (std::isfinite(term.real) && std::isinf(static_cast<float>(term.real)))
            diagnostics_.error(term.span, "this number is too large for an f32");
        term.real = static_cast<float>(term.real);
    }

    void finish_conversion(Term& term) {
        Type source = term[0].type;
        if (source == term.type || source->is(Sort::Unknown) || source->is(Sort::Never)) {
            term.does = Does::Retype;
        } else if (is_wide(term.type) || is_wide(source)) {
            term.instance = library("wide", wide_conversion(term), {source, term.type}, term);
        } else if (term.is_checked && !cannot_change(term)) {
            term.instance = library("number", "convert", {source, term.type}, term);
        }
    }

    void finish_binary(Term& term) {
        Type type = term[0].type;
        const Primitive primitive = term.primitive;
        if (type->is(Sort::Unknown) || type->is(Sort::Never)) return;
        if (primitive >= Primitive::Equal) {
            const bool is_equality = primitive <= Primitive::NotEqual;
            const auto is_none = [](const Term& side) {
                return is_library(side.type, "Option") && side.operands.empty() &&
                       (side.is(Does::Zero) || side.is(Does::Variant));
            };
            if (is_scalar(type) ||
                (is_equality && (type->is(Sort::Reference) || is_none(term[0]) || is_none(term[1]))))
                return;
            const bool is_text = type->is(Sort::String) && is_equality;
            term.instance = is_text ? library("runtime", "string_equal", {}, term)
                                    : derived(is_equality ? "equals" : "compare", type, term);
        } else if (type->is(Sort::String)) {
            term.instance = library("runtime", "string_concat", {}, term);
        } else if (is_wide(type)) {
            term.instance = method(type, wide_method(primitive), term);
        } else if (primitive == Primitive::None) {
            term.instance =
                is_float(type) ? method(type, "powf", term) : library("number", "power", {type}, term);
        } else if (primitive == Primitive::Remainder && is_float(type)) {
            term.instance = method(type, "remainder", term);
        } else if ((primitive == Primitive::Divide || primitive == Primitive::Remainder) && !is_float(type) &&
                   !is_safe_divisor(term[1])) {
            term.instance =
                library("number", primitive == Primitive::Divide ? "divide" : "remainder", {type}, term);
        }
    }

    void finish_derivation(Term& term) {
        const Symbol job = term.text;
        Type type = term.operands.empty() ? term.type : term[0].type;
        if (job == "default" && program_.defaults_to_zero(type)) {
            term.does = Does::Zero;
        } else if (job == "default" && type->is(Sort::String)) {
            term.does = Does::String;
            term.text = {};
        } else if (job == "default" && is_enum(type) && !program_.catalogue.shape(type).variants.empty() &&
                   program_.catalogue.shape(type).variants[0].fields.empty()) {
            term.does = Does::Variant;
        } else if (job == "clone" && !program_.holds_collection(type)) {
            term.does = Does::Copy;
        } else if (type->is(Sort::Never) || (job == "to_string" && type->is(Sort::String))) {
            term.does = Does::Retype;
        } else {
            term.instance = derived(job, type, term);
            term.does = term.instance != nullptr ? Does::Call : Does::Error;
        }
    }

    Program& program_;
    Types& types_;
    Instance& instance_;
    Diagnostics& diagnostics_;
    const Variable* receiver_ = nullptr;
};

}  // namespace

void finish(Program& program, Instance& instance, Term& code, Diagnostics& diagnostics) {
    Finisher(program, instance, diagnostics).finish(code);
}

}  // namespace oop2wat::dol
