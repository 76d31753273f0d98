// Calls of DOL's functions and of the host's.
#include <fmt/format.h>

#include <algorithm>

#include "python/lower/errors.hpp"
#include "python/lower/host/crossing.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/host/natives.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using Crossing = dol::Crossing;

class NativeCall {
public:
    NativeCall(Frame& frame, const Natives::Callable& callable)
        : frame_(frame), steps_(frame), function_(callable.function), parameters_(function_.parameters) {
        const bool is_method = callable.gene != nullptr && !callable.is_constructor;
        title_ = (is_method ? callable.gene->name.str() + "." : "") + function_.name.str() + "()";
        if (!function_.takes_receiver) return;
        const Crossing receiver{Crossing::Form::Gene, ir::address_of(callable.gene->record),
                                callable.gene->name};
        parameters_.insert(parameters_.begin(), {"self", receiver});
    }

    Value run(const Arguments& arguments) {
        if (function_.id == ir::no_id)
            return refuse(frame_,
                          title_ + " is generic, so only DOL can call it; wrap it in a function that is not");
        if (arguments.mapping)
            return refuse(frame_, title_ + " is written in DOL, so it cannot be given **keywords");
        if (arguments.spread) return run_with_spread(arguments, 0);
        const std::string result_place = "the result of " + title_;
        if (function_.result.form == Crossing::Form::Opaque)
            return from_native(frame_, nullptr, function_.result, result_place);
        if (const auto complaint = match(arguments))
            return raise_misuse(frame_, "TypeError", {title_ + *complaint});

        ir::Nodes operands;
        for (size_t index = 0; index < parameters_.size(); ++index) {
            const dol::Slot& parameter = parameters_[index];
            operands.push_back(given_[index].code == nullptr
                                   ? frame_.code.call(parameter.default_value, {})
                                   : to_native(frame_, steps_, given_[index], parameter.crossing,
                                               title_ + " argument '" + parameter.name.str() + "'"));
        }
        if (steps_.has_ended()) return steps_.then(never(frame_));
        return steps_.then(
            from_native(frame_, frame_.code.call(function_.id, operands), function_.result, result_place));
    }

private:
    // Tests for each length that the spread may have, from `count` on.
    Value run_with_spread(const Arguments& arguments, size_t count) {
        if (arguments.positional.size() + count > parameters_.size())
            return raise_error(frame_, "TypeError", {title_ + " was given too many arguments"});
        const auto with_items = [&] {
            Steps steps(frame_);
            Arguments expanded{arguments.positional, arguments.keywords};
            for (size_t index = 0; index < count; ++index) {
                const Value position = whole(frame_, static_cast<double>(index));
                expanded.positional.push_back(
                    steps.hold(tuple_item(frame_, *arguments.spread, position), "argument"));
            }
            return steps.then(steps.has_ended() ? never(frame_) : NativeCall(*this).run(expanded));
        };
        ir::Node* fits =
            frame_.code.binary(ir::Primitive::Equal, tuple_length(frame_, *arguments.spread).code,
                               whole(frame_, static_cast<double>(count)).code);
        return either(frame_, fits, with_items, [&] { return run_with_spread(arguments, count + 1); });
    }

    // Gives what is wrong, if anything is.
    std::optional<std::string> match(const Arguments& arguments) {
        given_ = arguments.positional;
        if (given_.size() > parameters_.size()) {
            return fmt::format(" takes {} positional argument{} but {} {} given", parameters_.size(),
                               parameters_.size() == 1 ? "" : "s", given_.size(),
                               given_.size() == 1 ? "was" : "were");
        }
        given_.resize(parameters_.size());
        for (const auto& keyword : arguments.keywords) {
            const std::string quoted = "'" + keyword.first.str() + "'";
            const auto named = std::find_if(parameters_.begin(), parameters_.end(),
                                            [&](auto& one) { return one.name == keyword.first; });
            if (named == parameters_.end()) return " got an unexpected keyword argument " + quoted;
            Value& place = given_[static_cast<size_t>(named - parameters_.begin())];
            if (place.code != nullptr) return " got multiple values for argument " + quoted;
            place = keyword.second;
        }
        for (size_t index = 0; index < parameters_.size(); ++index) {
            if (given_[index].code == nullptr && parameters_[index].default_value == ir::no_id)
                return " missing required argument '" + parameters_[index].name.str() + "'";
        }
        return std::nullopt;
    }

    Frame& frame_;
    Steps steps_;
    const dol::SharedFunction& function_;
    std::vector<dol::Slot> parameters_;
    std::string title_;
    Values given_;  // without code where the default is meant
};

// `__new__` is given the class, which must be the gene itself: a subclass's fields would have no place.
Value construct_gene(Frame& frame, const Natives::Callable& constructor, Arguments arguments) {
    Values& given = arguments.positional;
    const Class& cls = frame.world.natives->class_of(constructor.gene->record);
    if (given.empty() || given[0].type != frame.types.of(cls.value->shape))
        return refuse(frame,
                      "a class cannot extend the gene " + cls.name.str() + "; keep one in a field instead");
    given.erase(given.begin());
    return NativeCall(frame, constructor).run(arguments);
}

// An int is an f64, as everywhere in the dialect. DOL's names are for hosts that want another type.
std::optional<Crossing> crossing_for_host(Symbol annotation) {
    static const std::unordered_map<std::string_view, Rep> scalars = {
        {"int", Rep::WholeInF64}, {"float", Rep::F64}, {"bool", Rep::Bool},
        {"i32", Rep::I32},        {"u32", Rep::U32},   {"i64", Rep::I64},
        {"u64", Rep::U64},        {"f32", Rep::F32},   {"f64", Rep::F64}};
    if (annotation == "str") return Crossing{Crossing::Form::String, ir::string_type, annotation};
    const auto found = scalars.find(annotation.str());
    if (found == scalars.end()) return std::nullopt;
    return Crossing{Crossing::Form::Scalar, found->second, annotation};
}

ir::FunctionId import_for(Frame& frame, const core::Function& function, ir::Type result) {
    return frame.output->import(function, [&](ir::Function& made) {
        made.name = function.name;
        made.span = function.span;
        made.import = {frame.world.options.import_module, function.name};
        made.parameter_count = static_cast<uint32_t>(function.parameters.size());
        for (const core::Parameter& parameter : function.parameters)
            made.locals.push_back({parameter.variable->name, crossing_for_host(parameter.annotation)->type,
                                   parameter.annotation});
        made.result = result;
        made.source_result = function.result_annotation;
    });
}

}  // namespace

Value call_native(Frame& frame, Value callee, const Arguments& arguments) {
    const Natives::Callable& callable = frame.world.natives->callable(*callee.kind());
    return callable.is_constructor ? construct_gene(frame, callable, arguments)
                                   : NativeCall(frame, callable).run(arguments);
}

Value call_extern(Frame& frame, const core::Function& function, const Values& values) {
    const std::string title = function.name.str() + "()";
    const auto refuse_untyped = [&](const std::string& place) {
        return refuse(
            frame,
            place + " must be annotated as int, float, bool or str, since the host supplies the function");
    };
    const std::string result_place = "the result of " + title;
    const bool gives_nothing = function.result_annotation.empty() || function.result_annotation == "None";
    const std::optional<Crossing> result =
        gives_nothing ? Crossing() : crossing_for_host(function.result_annotation);
    if (!result) return refuse_untyped(result_place);

    Steps steps(frame);
    ir::Nodes operands;
    for (size_t index = 0; index < values.size() && !steps.has_ended(); ++index) {
        const std::string place =
            title + " argument '" + function.parameters[index].variable->name.str() + "'";
        const std::optional<Crossing> crossing = crossing_for_host(function.parameters[index].annotation);
        if (!crossing) return steps.then(refuse_untyped(place));
        operands.push_back(to_native(frame, steps, values[index], *crossing, place));
    }
    if (steps.has_ended()) return steps.then(never(frame));

    const bool gives_int = result->type.kind == Rep::WholeInF64;
    const ir::Type type = gives_int ? Rep::F64 : result->type;
    ir::Node* call = frame.output != nullptr ? frame.code.call(import_for(frame, function, type), operands)
                                             : frame.code.make(ir::Op::Call, type);
    return steps.then(gives_int ? checked_whole(frame, call, result_place)
                                : from_native(frame, call, *result, result_place));
}

}  // namespace oop2wat::python
