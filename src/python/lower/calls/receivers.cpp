#include "python/lower/calls/receivers.hpp"

#include "python/lower/dispatch.hpp"
#include "python/lower/errors.hpp"

namespace oop2wat::python {
namespace {

// Most classes of the other modules are written in Python in CPython too, and take any object.
bool is_method_of_built_in_class(const core::Function& function) {
    return function.method_of != nullptr && is_built_in(function) &&
           function.scope.module->name == "builtins" && !function.parameters.empty() &&
           function.parameters[0].variable->name == "self";
}

Value raise_misfit(Frame& frame, const Class& owner, const std::string& method, Value receiver) {
    const std::string cls = name_of_class(owner);
    const std::string complaint = method.starts_with("__")
                                      ? "requires a '" + cls + "' object but received a '"
                                      : "for '" + cls + "' objects doesn't apply to a '";
    return raise_misuse(frame, "TypeError",
                        {"descriptor '" + method + "' " + complaint, type_name(frame, receiver),
                         method.starts_with("__") ? "'" : "' object"},
                        cls == "super" ? "; write super()." + method : "");
}

}  // namespace

Value with_fitting_receiver(Frame& frame, const core::Function& function, const Arguments& arguments,
                            FunctionRef<Value(const Arguments&)> go_on) {
    if (arguments.positional.empty() || !is_method_of_built_in_class(function)) return go_on(arguments);
    const Class* owner = frame.classes.find(*function.method_of);
    const auto fits = [&](const Shape* shape) { return frame.classes.of(shape->kind)->inherits(owner); };
    const Value receiver = arguments.positional[0];
    if (frame.types.filter(receiver.type, fits) == receiver.type) return go_on(arguments);
    return split(
        frame, receiver, fits,
        [&](Value fitting) {
            Arguments narrowed = arguments;
            narrowed.positional[0] = fitting;
            return go_on(narrowed);
        },
        [&](Value other) { return raise_misfit(frame, *owner, function.name.str(), other); });
}

}  // namespace oop2wat::python
