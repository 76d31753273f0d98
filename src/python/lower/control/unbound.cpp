#include "python/lower/control/unbound.hpp"

#include <algorithm>

namespace oop2wat::python {
namespace {

using core::Op;

bool names_a_catcher_of_name_error(const core::Node& classes) {
    if (classes.op == Op::Name) {
        const Symbol name = classes.variable->name;
        return name == "NameError" || name == "Exception" || name == "BaseException";
    }
    return std::any_of(classes.operands.begin(), classes.operands.end(),
                       [](auto* one) { return names_a_catcher_of_name_error(*one); });
}

class UnboundNames {
public:
    explicit UnboundNames(const World& world) {
        for (const Instance& instance : world.instances) {
            if (instance.is_stale || instance.is_library) continue;
            called_.insert(instance.function != nullptr ? instance.function->body
                                                        : instance.top_level_of->body);
        }
        for (const core::Module* module : world.program.modules()) {
            if (module->body != nullptr) gather(*module->body, {called_.contains(module->body)});
        }
    }

    void report(Diagnostics& diagnostics) const {
        for (const auto& [node, place] : found_) {
            const std::string text =
                "name '" + node->name.str() + "' is not defined" + node->operands[0]->name.str();
            // A function may be called from under any of the program's handlers.
            const bool may_be_handled = place.is_under_try || (place.is_in_function && catches_name_error_);
            if (place.is_called && !may_be_handled) {
                diagnostics.error(node->span, text);
            } else {
                diagnostics.warning(node->span, text);
            }
        }
    }

private:
    struct Place {
        bool is_called = false;
        bool is_in_function = false;
        bool is_under_try = false;
    };

    void gather(const core::Node& node, Place place) {
        if (node.op == Op::Unbound) found_.emplace_back(&node, place);
        if (node.op == Op::Handler)
            catches_name_error_ |=
                node.operands.size() == 1 || names_a_catcher_of_name_error(*node.operands[1]);
        for (const core::Node* operand : node.operands) {
            const bool is_tried =
                (node.op == Op::Try || node.op == Op::Finally) && operand == node.operands[0];
            gather(*operand, {place.is_called, place.is_in_function, place.is_under_try || is_tried});
        }
        if (node.op == Op::Function)
            gather(*node.function->body, {called_.contains(node.function->body), true, place.is_under_try});
    }

    std::unordered_set<const core::Node*> called_;  // bodies
    std::vector<std::pair<const core::Node*, Place>> found_;
    bool catches_name_error_ = false;
};

}  // namespace

void report_unbound_names(const World& world, Diagnostics& diagnostics) {
    UnboundNames(world).report(diagnostics);
}

}  // namespace oop2wat::python
