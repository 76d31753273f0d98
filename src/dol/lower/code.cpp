// The way into a body, the choice of lowering for each term, and variables.

#include "dol/lower/code.hpp"

#include <stdexcept>
#include <utility>

#include "dol/lower/hoist.hpp"
#include "ir/walk.hpp"

namespace oop2wat::dol {

using ir::Kind;

void declare_signature(Lowering& lowering, ir::Function& function, const Body& body) {
    for (const Variable* parameter : body.parameters) {
        const ir::Type type = lowering.type_of(parameter->type);
        function.locals.push_back({parameter->name, type, name_of(parameter->type)});
    }
    function.parameter_count = static_cast<uint32_t>(function.locals.size());
    function.result = lowering.result_of(body.result);
    function.source_result = name_of(body.result);
}

ir::Node* lower_literal(Lowering& lowering, ir::Builder& build, const Term& literal) {
    const ir::Type type =
        literal.type->is(Sort::Reference) ? ir::Type(Kind::Address) : lowering.type_of(literal.type);
    if (literal.is(Does::String)) return build.string(literal.text);
    if (literal.type->is(Sort::Float)) return build.real(type, literal.real);
    ir::Node* node = build.integer(type, literal.integer);
    if (literal.is(Does::Variant)) {
        const Variant& variant = lowering.program.catalogue.shape(literal.type).variants[literal.variant];
        node->integer = variant.tag;
        node->note = is_plain_enum(literal.type) ? literal.type->gene->name.str() + "." + variant.name.str()
                                                 : variant.name.str();
    } else if (literal.type->is(Sort::Char) && literal.integer >= ' ' && literal.integer <= '~') {
        node->note = std::string{'\'', static_cast<char>(literal.integer), '\''};
    }
    return node;
}

void CodeLowering::lower_function(const Function* declaration) {
    if (declaration != nullptr && declaration->lends_result) result_want_ = Want::Read;
    build_.span = build_.function().span;
    lower_body({}, declaration != nullptr && declaration->keeps_arguments);
}

// A gene is passed by its address, and the callee copies it if the difference could show.
void CodeLowering::lower_body(Nodes steps, bool owns_arguments) {
    ir::Function& function = build_.function();
    auto id = static_cast<ir::LocalId>(function.parameter_count - body_.parameters.size());
    for (const Variable* parameter : body_.parameters) {
        if (lives_in_cell(*parameter)) {
            steps.push_back(build_.set(local_of(*parameter), make_cell(parameter->type, build_.get(id++))));
            continue;
        }
        locals_[parameter] = id;
        if (!owns_arguments && sharing_.needs_own_storage(*parameter)) {
            steps.push_back(build_.set(id, copy(build_.get(id), parameter->type)));
            owners_.insert(parameter);
        }
        ++id;
    }
    steps.push_back(lower(*body_.code, ir::has_value(function.result.kind) ? result_want_ : Want::Nothing));
    function.body = build_.sequence(steps);
    hoist_steps(build_);
}

ir::Node* CodeLowering::lower(const Term& term, Want want) {
    const Span outer = std::exchange(build_.span, term.span);
    Node* node = lower_plainly(term, want);
    const bool passes_want_on = term.is(Does::Block) || term.is(Does::Statement) || term.is(Does::If);
    if (want >= Want::Own && !passes_want_on && is_aggregate(term.type) && !is_fresh(term)) {
        const bool is_given_up = want == Want::Result && term.is(Does::Variable) &&
                                 owners_.contains(term.variable) && !sharing_.is_pinned(*term.variable);
        if (!is_given_up) node = copy(node, term.type);
    }
    build_.span = outer;
    return node;
}

ir::Node* CodeLowering::value(const Term& term, Want want) {
    if (!term.type->is(Sort::Unit)) return lower(term, want);
    return build_.sequence({lower(term, Want::Nothing), build_.integer(Kind::I32, 0)});
}

ir::Node* CodeLowering::lower_plainly(const Term& term, Want want) {
    switch (term.does) {
        case Does::Zero:
            if (is_aggregate(term.type)) return build_.allocate(lowering_.record_of(term.type));
            return term.type->is(Sort::Unit) ? build_.statements({}) : lower_literal(lowering_, build_, term);
        case Does::Integer:
        case Does::Float:
        case Does::String: return lower_literal(lowering_, build_, term);

        case Does::Variable: return read(*term.variable);
        case Does::Value: return read_value(term);
        case Does::Field: return field(value(term[0]), lowering_.record_of(term[0].type), term.index);
        case Does::Payload: return payload(term);
        case Does::Is: return is_variant(term);
        case Does::Tag: return tag(term[0]);

        case Does::Record: return make_record(term);
        case Does::Variant: return make_variant(term);
        case Does::Copy: return value(term[0], Want::Own);
        case Does::Let: return let(*term.variable, term[0]);
        case Does::Assign: return assign(term[0], term[1]);

        case Does::Borrow: return borrow(term[0]);
        case Does::Dereference:
            return is_scalar(term.type) ? field(not_null(term[0]), lowering_.cell_of(term.type), 0)
                                        : not_null(term[0]);
        case Does::Retype: return value(term[0]);
        case Does::Convert:
            return term.instance != nullptr ? call(term)
                                            : build_.convert(value(term[0]), lowering_.type_of(term.type));
        case Does::Unary: return build_.unary(term.primitive, value(term[0]));
        case Does::Binary: return operate(term);
        case Does::And:
        case Does::Or: return lower_logic(term);

        case Does::Call: return call(term);
        case Does::CallValue: return call_value(term);
        case Does::Closure: return make_closure(term);

        case Does::Block:
        case Does::Statement: return lower_block(term, want);
        case Does::If: return lower_if(term, want);
        case Does::Loop: return lower_loop(term);
        case Does::Break: return build_.branch(loops_.back().done);
        case Does::Continue: return build_.branch(loops_.back().next);
        case Does::Return: return lower_return(term);
        default: throw std::logic_error("unchecked code is left in " + build_.function().name.str());
    }
}

ir::LocalId CodeLowering::local_of(const Variable& variable) {
    if (const auto known = locals_.find(&variable); known != locals_.end()) return known->second;
    const bool has_cell = lives_in_cell(variable);
    const ir::Type type =
        has_cell ? ir::address_of(lowering_.cell_of(variable.type)) : lowering_.type_of(variable.type);
    return locals_[&variable] = variable.is_temporary
                                    ? build_.add_temporary(variable.name, type)
                                    : build_.add_local(variable.name.str() + (has_cell ? ".cell" : ""), type,
                                                       name_of(variable.type));
}

// A local that holds the value from here on.
ir::LocalId CodeLowering::temporary(Symbol name, Node* value, Nodes& steps) {
    const ir::LocalId local =
        build_.add_temporary(name, value->type.kind == Kind::Never ? Kind::Address : value->type);
    steps.push_back(build_.set(local, value));
    return local;
}

ir::Node* CodeLowering::read(const Variable& variable) {
    Node* local = build_.get(local_of(variable));
    return lives_in_cell(variable) ? field(local, lowering_.cell_of(variable.type), 0) : local;
}

ir::Node* CodeLowering::let(const Variable& variable, const Term& initial) {
    if (initial.type->is(Sort::Never)) return lower(initial, Want::Nothing);
    const ir::LocalId local = local_of(variable);
    if (lives_in_cell(variable)) return build_.set(local, make_cell(variable.type, value(initial)));

    const bool needs_own = sharing_.needs_own_storage(variable);
    if (!variable.is_alias && (needs_own || is_fresh(initial))) owners_.insert(&variable);
    if (initial.is(Does::Borrow) && !variable.is_assigned && not_null_.insert(&variable).second)
        not_null_order_.push_back(&variable);
    Node* made = value(initial, needs_own ? Want::Own : Want::Read);

    // What is built in a temporary of its own may as well be built in the new variable.
    const bool is_built = made->op == ir::Op::Sequence && made->operands.size() > 1 &&
                          made->operands.back()->op == ir::Op::LocalGet;
    const ir::LocalId scratch = is_built ? made->operands.back()->id : 0;
    if (scratch <= local || !build_.function().locals[scratch].is_temporary) return build_.set(local, made);
    ir::for_each_node(made, [&](Node* node) {
        if ((node->op == ir::Op::LocalGet || node->op == ir::Op::LocalSet) && node->id == scratch)
            node->id = local;
    });
    return made;
}

ir::Node* CodeLowering::assign(const Term& place, const Term& given) {
    const Variable* variable = place.is(Does::Variable) ? place.variable : nullptr;
    if (is_aggregate(place.type) &&
        (variable == nullptr || sharing_.is_pinned(*variable) || !is_fresh(given))) {
        Node* address = value(place);
        return copy_into(address, value(given), place.type);
    }
    if (variable != nullptr && !lives_in_cell(*variable))
        return build_.set(local_of(*variable), value(given));
    if (place.is(Does::Value)) {
        Nodes steps;
        if (place.value->folded == nullptr)
            steps.push_back(build_.call(lowering_.preparer_of(*place.value), {}));
        steps.push_back(build_.set_global(lowering_.global_of(*place.value), value(given)));
        return build_.statements(steps);
    }
    const bool is_field = place.is(Does::Field);
    Node* object = variable != nullptr ? build_.get(local_of(*variable))
                   : is_field          ? value(place[0])
                                       : not_null(place[0]);
    return build_.set_field(object,
                            is_field ? lowering_.record_of(place[0].type) : lowering_.cell_of(place.type),
                            is_field ? place.index : 0, value(given));
}

// A constant that is more than a literal is built anew for each use, so that no use can change it for
// another.
ir::Node* CodeLowering::read_value(const Term& term) {
    const Value& value = *term.value;
    if (value.folded != nullptr && value.what == Declares::Constant && value.module->is_library()) {
        Node* literal = lower_literal(lowering_, build_, *value.folded);
        literal->note = value.name;
        return literal;
    }
    if (value.folded != nullptr) return build_.get_global(lowering_.global_of(value));
    if (value.what == Declares::Constant && !term.is_peeked)
        return build_.call(lowering_.function_of(*value.initializer), {});
    Node* preparation = build_.call(lowering_.preparer_of(value), {});
    return build_.sequence({preparation, build_.get_global(lowering_.global_of(value))});
}

}  // namespace oop2wat::dol
