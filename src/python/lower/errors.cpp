#include "python/lower/errors.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/control/exceptions.hpp"

namespace oop2wat::python {
namespace {

Value joined(Frame& frame, const Message& message) {
    std::optional<Value> whole_text;
    std::string pending;
    const auto append = [&](Value piece) {
        whole_text =
            !whole_text
                ? piece
                : Value{frame.types.string,
                        frame.code.call_runtime("string_concat", ir::string_type,
                                                {address(frame, *whole_text), address(frame, piece)})};
    };
    for (const auto& piece : message) {
        if (const auto* fixed = std::get_if<std::string>(&piece)) {
            pending += *fixed;
        } else if (const auto known = known_text(std::get<Value>(piece))) {
            pending += known->str();
        } else {
            if (!pending.empty()) append(text(frame, std::exchange(pending, {})));
            append(std::get<Value>(piece));
        }
    }
    if (!pending.empty() || !whole_text) append(text(frame, pending));
    return *whole_text;
}

bool is_sure_if_reached(const Frame& frame) {
    return frame.output != nullptr && frame.dispatch_depth == 0 && !frame.instance.is_library &&
           !frame.instance.is_uncalled && frame.world.sources.is_users(frame.code.span);
}

}  // namespace

std::string name_of_class(const Class& cls) {
    const std::string& name = cls.name.str();
    return cls.is_library && name.starts_with('_') ? name.substr(1) : name;
}

Value type_name(Frame& frame, Value value) {
    const auto name_of_kind = [](Frame& inner, Value one) {
        const Kind* kind = one.kind();
        if (kind->sort == Sort::None) return text(inner, "NoneType");
        if (kind->sort <= Sort::Str || kind->sort == Sort::Gene) return text(inner, kind->name);
        return text(inner, name_of_class(*inner.classes.of(one.kind())));
    };
    if (value.type.size() <= 1)
        return for_each_kind(frame, value, [&](Value one) { return name_of_kind(frame, one); });
    return outline(frame, "type_name", {value}, [=](Frame& inner, const Values& values) {
        return for_each_kind(inner, values[0], [&](Value one) { return name_of_kind(inner, one); });
    });
}

Value raise_error(Frame& frame, Symbol error, const Message& message) {
    const Value words = joined(frame, message);
    if (!may_be_caught(frame, error)) return never(frame, frame.code.fail(error, address(frame, words)));
    return outline(frame, "raise_" + error.str(), {words}, [error](Frame& inner, const Values& values) {
        return throw_exception(inner, call_builtin(inner, error, values));
    });
}

Value raise_misuse(Frame& frame, Symbol error, const Message& message, const std::string& hint) {
    if (is_sure_if_reached(frame) && !may_be_caught(frame, error)) {
        if (const auto words = known_text(joined(frame, message))) {
            frame.output->diagnostics.warning(frame.code.span,
                                              "this raises " + error.str() + ": " + words->str() + hint);
        }
    }
    return raise_error(frame, error, message);
}

Value stop_unsupported(Frame& frame, const std::string& reason) {
    return never(frame, frame.code.fail("NotSupportedError", frame.code.string(reason)));
}

Value refuse(Frame& frame, const std::string& reason) {
    if (is_sure_if_reached(frame)) {
        Diagnostics& diagnostics = frame.output->diagnostics;
        if (frame.instance.top_level_of != nullptr && frame.branch_depth == 0) {
            diagnostics.error(frame.code.span, reason);
        } else {
            diagnostics.warning(frame.code.span, "the program stops if it gets here: " + reason);
        }
    }
    return stop_unsupported(frame, reason);
}

}  // namespace oop2wat::python
