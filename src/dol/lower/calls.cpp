// Calls, operators, the primitives that the library is built on, and closures.

#include <algorithm>

#include "dol/lower/code.hpp"
#include "layout/layout.hpp"

namespace oop2wat::dol {
namespace {

using ir::Primitive;

constexpr std::pair<const char*, Primitive> instructions[] = {
    {"square_root", Primitive::SquareRoot}, {"round_down", Primitive::Floor},
    {"round_up", Primitive::Ceiling},       {"round_to_zero", Primitive::Truncate},
    {"magnitude", Primitive::Absolute},     {"float_bits", Primitive::Reinterpret},
    {"copy_sign", Primitive::CopySign},     {"exclusive_or", Primitive::Xor},
    {"quotient", Primitive::Divide},        {"left_over", Primitive::Remainder},
};

const Term& bare(const Term& term) {
    return term.is(Does::Statement) || term.is(Does::Retype) ? bare(term[0]) : term;
}

// A library function that only hands its parameters to another is left out, so `x.sqrt()` is one instruction.
const Instance& past_forwarding(const Instance& instance) {
    if (!instance.is_library || instance.body.code == nullptr) return instance;
    const Term& code = bare(*instance.body.code);
    const std::vector<Variable*>& parameters = instance.body.parameters;
    const auto is_read_of = [](const Term* argument, const Variable* parameter) {
        return bare(*argument).is(Does::Variable) && bare(*argument).variable == parameter;
    };
    const bool forwards = code.is(Does::Call) && code.instance->is_primitive() &&
                          std::equal(code.operands.begin(), code.operands.end(), parameters.begin(),
                                     parameters.end(), is_read_of);
    return forwards && code.type == instance.body.result ? *code.instance : instance;
}

}  // namespace

// An argument is copied here only if the callee keeps it, or a later argument could change it.
ir::Nodes CodeLowering::arguments(std::span<Term* const> terms, const Instance* callee) {
    const bool is_kept =
        callee != nullptr && callee->callee.function != nullptr && callee->callee.function->keeps_arguments;
    Nodes nodes;
    for (size_t i = 0; i < terms.size(); ++i) {
        const Term& term = *terms[i];
        const auto changes_it = [&](const Term* later) { return sharing_.may_change(*later, term.type); };
        const bool is_value =
            is_aggregate(term.type) && (callee == nullptr || !callee->body.parameters[i]->is_alias);
        const bool needs_own =
            is_value && !is_fresh(term) &&
            (is_kept || std::any_of(terms.begin() + static_cast<ptrdiff_t>(i) + 1, terms.end(), changes_it));
        nodes.push_back(value(term, needs_own ? Want::Own : Want::Read));
    }
    return nodes;
}

ir::Node* CodeLowering::call(const Term& term) {
    const Instance& callee = past_forwarding(*term.instance);
    Nodes nodes = arguments(term.operands, term.instance);
    return callee.is_primitive() ? call_primitive(callee, std::move(nodes))
                                 : build_.call(lowering_.function_of(callee), nodes);
}

// src/dol/prelude/runtime.dol declares these.
ir::Node* CodeLowering::call_primitive(const Instance& primitive, Nodes arguments) {
    const Symbol name = primitive.callee.function->name;
    for (const auto& [known, instruction] : instructions) {
        if (name == known)
            return arguments.size() == 1 ? build_.unary(instruction, arguments[0])
                                         : build_.binary(instruction, arguments[0], arguments[1]);
    }
    if (name == "fail") return build_.make(ir::Op::Fail, ir::Kind::Never, arguments);
    if (primitive.callee.arguments.empty())
        return build_.call_runtime(name, lowering_.result_of(primitive.body.result), arguments);

    Type subject = primitive.callee.arguments[0];
    if (name == "name_of") return build_.string(name_of(subject));
    const ir::Type held = lowering_.type_of(subject);
    if (name == "size_of") return build_.integer(ir::Kind::U32, layout::size_of(lowering_.module, held));
    if (name == "address_of") return build_.convert(arguments[0], ir::Kind::U32);
    Node* address = build_.convert(arguments[0], ir::Kind::Address);
    if (name == "load") return build_.make(ir::Op::Load, held, {address});
    if (name == "overwrite" && is_aggregate(subject))
        return copy_into(build_.make(ir::Op::Load, held, {address}), arguments[1], subject);
    return build_.make(ir::Op::Store, ir::Kind::Void, {address, arguments[1]});
}

ir::Node* CodeLowering::call_value(const Term& term) {
    Nodes steps;
    const bool is_steady = term[0].is(Does::Variable) && !term[0].variable->is_assigned;
    const ir::LocalId closure =
        is_steady ? local_of(*term[0].variable) : temporary("function", value(term[0]), steps);
    Nodes operands = arguments(std::span(term.operands).subspan(1), nullptr);
    operands.insert(operands.begin(), build_.get(closure));
    operands.push_back(build_.get_field(build_.get(closure), lowering_.closure_base(), 0));
    steps.push_back(build_.make(ir::Op::CallIndirect, lowering_.result_of(term.type), operands));
    return build_.sequence(steps);
}

ir::Node* CodeLowering::operate(const Term& term) {
    if (term.instance == nullptr) {
        Node* left = value(term[0]);
        return build_.binary(term.primitive, left, value(term[1]));
    }
    Node* result = call(term);
    if (term.primitive == Primitive::NotEqual) return build_.unary(Primitive::IsZero, result);
    return term.primitive > Primitive::NotEqual
               ? build_.binary(term.primitive, result, build_.integer(ir::Kind::I32, 0))
               : result;
}

// The closure's function takes the closure first, and starts by reading what it captured.
ir::Node* CodeLowering::make_closure(const Term& term) {
    const Body& body = *term.body;
    const auto id = static_cast<ir::FunctionId>(lowering_.module.functions.size());
    ir::Function& function = lowering_.module.functions.emplace_back();
    function.name = build_.function().name.str() + ".closure";
    function.span = term.span;
    function.is_library = !lowering_.program.sources.is_users(term.span);

    std::vector<ir::Field> captures;
    for (const Variable* captured : body.captures)
        captures.push_back({captured->name,
                            build_.function().locals[local_of(*captured)].type,
                            name_of(captured->type),
                            {}});
    const ir::RecordId record = lowering_.add_closure_record(function.name, std::move(captures));
    function.locals = {{"closure", ir::address_of(record), {}}};
    declare_signature(lowering_, function, body);
    CodeLowering(lowering_, function, body).lower_closure(record);

    Nodes steps;
    const ir::LocalId closure =
        temporary("closure",
                  body.captures.empty() ? build_.static_object(lowering_.add_static(function.name, record))
                                        : build_.allocate(record),
                  steps);
    steps.push_back(build_.set_field(build_.get(closure), record, 0,
                                     build_.make(ir::Op::FunctionIndex, ir::Kind::I32, {}, id)));
    for (uint32_t i = 0; i < body.captures.size(); ++i)
        steps.push_back(
            build_.set_field(build_.get(closure), record, i + 1, build_.get(local_of(*body.captures[i]))));
    steps.push_back(build_.get(closure));
    return build_.sequence(steps);
}

void CodeLowering::lower_closure(ir::RecordId record) {
    build_.span = build_.function().span;
    Nodes steps;
    for (uint32_t i = 0; i < body_.captures.size(); ++i)
        steps.push_back(
            build_.set(local_of(*body_.captures[i]), build_.get_field(build_.get(0), record, i + 1)));
    lower_body(std::move(steps), false);
}

}  // namespace oop2wat::dol
