#include "python/infer/definite_fields.hpp"

#include <algorithm>

namespace oop2wat::python {
namespace {

using core::Op;

// Follows `self` through `__init__` and the methods that it calls.
class InitializerScan {
public:
    InitializerScan(Classes& classes, const Class& cls, const ClassAttributes& attributes)
        : classes_(classes), cls_(cls), attributes_(attributes) {}

    Names run() {
        const Attribute initializer = classes_.lookup(&cls_, "__init__");
        if (!initializer.is_users()) return {};
        follow(initializer);
        Names definite = assigned_.value_or(Names());
        remove_if(definite, [&](Symbol name) {
            return read_early_.contains(name) || (at_escape_ && !at_escape_->contains(name));
        });
        return definite;
    }

private:
    // Absent where control cannot be.
    using Assigned = std::optional<Names>;

    struct Activation {
        const core::Function* function;
        Assigned at_return;
    };

    static constexpr size_t most_steps = 200000;
    static constexpr size_t deepest_call = 600;

    static void intersect(Assigned& into, const Assigned& other) {
        if (!into) {
            into = other;
        } else if (other) {
            remove_if(*into, [&](Symbol name) { return !other->contains(name); });
        }
    }

    // Code that we cannot follow has the object, and may read whatever is not set yet.
    void escape() { intersect(at_escape_, assigned_); }

    const core::Variable* self() const { return calls_.back().function->parameters[0].variable; }
    bool is_self(const core::Node* node) const { return node->op == Op::Name && node->variable == self(); }

    void follow(Attribute attribute) {
        if (attribute && !attribute.is_users() && attribute.member->variable->name == "__init__" &&
            !attribute.owner->is_generic) {
            return;  // object's or an exception's
        }
        if (attribute && attribute.member->kind == core::Member::Kind::Static) return;
        if (attribute && attribute.member->kind == core::Member::Kind::OfClass) return;
        follow(attribute.is_users() ? attributes_.function_in(*attribute.member->variable) : nullptr);
    }

    void follow(const core::Function* function) {
        if (function == nullptr || function->is_generator || function->parameters.empty() ||
            function->parameters[0].kind > core::Parameter::Kind::Ordinary ||
            function->parameters[0].variable->binding_count > 1 || calls_.size() > deepest_call) {
            return escape();
        }
        // A recursive call can read nothing that the one in progress could not.
        if (std::any_of(calls_.begin(), calls_.end(), [&](auto& call) { return call.function == function; }))
            return;
        calls_.push_back({function, std::nullopt});
        visit(*function->body);
        intersect(assigned_, calls_.back().at_return);
        calls_.pop_back();
    }

    void visit_all(std::span<core::Node* const> nodes) {
        for (const core::Node* node : nodes) visit(*node);
    }

    // For code that may stop halfway, or not run at all.
    void visit_perhaps(std::span<core::Node* const> nodes) {
        const Assigned before = assigned_;
        for (const core::Node* node : nodes) {
            visit(*node);
            assigned_ = before;
        }
    }

    void visit(const core::Node& node) {
        if (!assigned_) return;
        if (++steps_ > most_steps) return escape();
        switch (node.op) {
            case Op::Name:
                if (is_self(&node)) escape();
                return;
            case Op::Function: {
                const auto& captures = node.function->captures;
                if (std::find(captures.begin(), captures.end(), self()) != captures.end()) escape();
                return visit_all(node.operands);
            }
            case Op::GetAttribute:
                return is_self(node.operands[0]) ? read(node.name) : visit_all(node.operands);
            case Op::SetAttribute:
                if (!is_self(node.operands[0])) return visit_all(node.operands);
                visit(*node.operands[1]);
                return write(node.name);
            case Op::Call: return visit_call(node);
            case Op::If: {
                visit(*node.operands[0]);
                Assigned other = assigned_;
                visit(*node.operands[1]);
                std::swap(assigned_, other);
                visit(*node.operands[2]);
                return intersect(assigned_, other);
            }
            case Op::And:
            case Op::Or:
            case Op::While:
            case Op::For: visit(*node.operands[0]); return visit_perhaps(node.operands.subspan(1));
            case Op::Try:
            case Op::Finally: return visit_perhaps(node.operands);
            case Op::Return:
                visit_all(node.operands);
                intersect(calls_.back().at_return, assigned_);
                [[fallthrough]];
            case Op::Break:
            case Op::Continue: assigned_.reset(); return;
            case Op::Raise:
                visit_all(node.operands);
                assigned_.reset();
                return;
            default: return visit_all(node.operands);
        }
    }

    void visit_call(const core::Node& call) {
        const core::Node& callee = *call.operands[0];
        const auto arguments = call.operands.subspan(1);
        if (callee.op != Op::GetAttribute) return visit_all(call.operands);
        const core::Node* receiver = callee.operands[0];

        if (is_self(receiver) && !assigned_->contains(callee.name) && classes_.lookup(&cls_, callee.name)) {
            visit_all(arguments);
            return follow(classes_.lookup(&cls_, callee.name));
        }
        if (receiver->op == Op::Super && is_self(receiver->operands[1])) {
            if (const Class* after = ancestor_named_by(*receiver->operands[0])) {
                visit_all(arguments);
                return follow(classes_.lookup(&cls_, callee.name, after));
            }
        }
        const bool passes_self = !arguments.empty() && is_self(arguments[0]);
        if (const Class* ancestor = passes_self ? ancestor_named_by(*receiver) : nullptr) {
            const Attribute method = classes_.lookup(ancestor, callee.name);
            if (method && method.member->kind == core::Member::Kind::Plain) {
                visit_all(arguments.subspan(1));
                return follow(method);
            }
        }
        visit_all(call.operands);
    }

    const Class* ancestor_named_by(const core::Node& node) const {
        if (node.op == Op::ClassValue) {
            const Class* named = classes_.find(*node.definition);
            return named != nullptr && cls_.inherits(named) ? named : nullptr;
        }
        for (const Class* ancestor : cls_.order) {
            if (node.op == Op::Name && node.variable->name == ancestor->name &&
                node.variable->binding_count <= 1 &&
                node.variable->scope == ancestor->definition->scope.parent) {
                return ancestor;
            }
        }
        return nullptr;
    }

    void read(Symbol name) {
        const Attribute attribute = classes_.lookup(&cls_, name);
        if (attribute.is_property()) return name == "__class__" ? void() : follow(attribute);
        if (assigned_->contains(name)) return;
        read_early_.insert(name);
        if (attribute && !attributes_.is_plain_data(attribute)) escape();
        if (!attribute && classes_.lookup(&cls_, "__getattr__")) escape();
    }

    void write(Symbol name) {
        if (!assigned_) return;
        const Attribute attribute = classes_.lookup(&cls_, name);
        if (attribute.is_property()) {
            if (attribute.member->setter == nullptr || !attribute.is_users()) return escape();
            return follow(attributes_.function_in(*attribute.member->setter));
        }
        if (attribute && !attributes_.is_plain_data(attribute)) return escape();
        assigned_->insert(name);
    }

    Classes& classes_;
    const Class& cls_;
    const ClassAttributes& attributes_;
    std::vector<Activation> calls_;
    Assigned assigned_ = Names();
    Assigned at_escape_;
    Names read_early_;
    size_t steps_ = 0;
};

}  // namespace

Names find_definite_fields(Classes& classes, const Class& cls, const ClassAttributes& attributes) {
    for (const char* hook : {"__new__", "__setattr__", "__getattribute__"}) {
        if (classes.lookup(&cls, hook).is_users()) return {};
    }
    return InitializerScan(classes, cls, attributes).run();
}

}  // namespace oop2wat::python
