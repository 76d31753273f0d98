#include "python/lower/objects/type_tests.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

// The classes in a class or a tuple of them, if the type alone says which they are.
bool gather_classes(Frame& frame, Type type, std::vector<Class*>& classes, int depth = 0) {
    constexpr int deepest_tuple = 8;
    if (type.is_one(Sort::Class)) classes.push_back(type.first()->kind->denoted);
    if (!type.is(Sort::Tuple)) return type.is_one(Sort::Class);
    const auto length = known_length(frame, type.first());
    if (!length || depth == deepest_tuple) return false;
    for (size_t index = 0; index < *length; ++index) {
        if (!gather_classes(frame, frame.types.read(type.first()->items[index]), classes, depth + 1))
            return false;
    }
    return true;
}

bool has_interface(Frame& frame, const Class* cls, const Class* interface) {
    for (const Class* part : interface->order) {
        for (const core::Member* member : part->members) {
            if (member->is_abstract && !has_special(frame, cls, member->variable->name)) return false;
        }
    }
    return true;
}

bool counts_as(Frame& frame, const Class* cls, const Class* wanted) {
    if (cls->inherits(wanted)) return true;
    if (is_marked(wanted->definition->marks, "structural")) return has_interface(frame, cls, wanted);
    const core::Member* registered = wanted->is_library ? wanted->member("_registered") : nullptr;
    if (registered == nullptr) return false;
    const auto listed = registered->variable->definition->operands;
    return std::any_of(listed.begin(), listed.end(),
                       [&](auto* name) { return cls->inherits(frame.classes.from_library(*name)); });
}

const char* hook_for(TestFor purpose) {
    return purpose == TestFor::Instance ? "__instancecheck__" : "__subclasscheck__";
}

bool has_hook(Frame& frame, Class* cls, TestFor purpose) {
    return purpose != TestFor::Handler && cls->metaclass != nullptr &&
           frame.classes.lookup(cls->metaclass, hook_for(purpose)).is_users();
}

Value test_against(Frame& frame, Value value, const std::vector<Class*>& classes, TestFor purpose) {
    const auto is_wanted = [&](const Class* cls) {
        return std::any_of(classes.begin(), classes.end(),
                           [&](const Class* one) { return counts_as(frame, cls, one); });
    };
    if (purpose == TestFor::Handler) {
        const Class* root = frame.classes.builtin("BaseException");
        if (!std::all_of(classes.begin(), classes.end(),
                         [&](const Class* one) { return one->inherits(root); })) {
            return raise_misuse(frame, "TypeError",
                                {"catching classes that do not inherit from BaseException is not allowed"});
        }
    }
    if (purpose != TestFor::Subclass)
        return test_kinds(frame, value,
                          [&](const Shape* shape) { return is_wanted(frame.classes.of(shape->kind)); });
    return split(
        frame, value, [](const Shape* shape) { return shape->kind->sort == Sort::Class; },
        [&](Value cls) {
            return test_kinds(frame, cls,
                              [&](const Shape* shape) { return is_wanted(shape->kind->denoted); });
        },
        [&](Value) { return raise_misuse(frame, "TypeError", {"issubclass() arg 1 must be a class"}); });
}

Value test_against_one_kind(Frame& frame, Value value, Value classes, TestFor purpose) {
    Class* cls = classes.kind()->denoted;
    if (cls != nullptr && !has_hook(frame, cls, purpose)) return test_against(frame, value, {cls}, purpose);
    if (classes.type.is(Sort::Tuple))
        return call_builtin(frame,
                            purpose == TestFor::Subclass ? "_is_subclass_of_any" : "_is_instance_of_any",
                            {value, classes});
    constexpr const char* complaints[] = {
        "isinstance() arg 2 must be a type, a tuple of types, or a union",
        "issubclass() arg 2 must be a class, a tuple of classes, or a union",
        "catching classes that do not inherit from BaseException is not allowed"};
    const auto complain = [&](Value) {
        return raise_misuse(frame, "TypeError", {complaints[static_cast<size_t>(purpose)]});
    };
    return boolean(frame,
                   truth(frame, call_special_or(frame, classes, hook_for(purpose), {{value}}, complain)));
}

}  // namespace

Value test_kinds(Frame& frame, Value value, ShapeTest test) {
    const Type passing = frame.types.filter(value.type, test);
    const Value answer = boolean(frame, is_one_of(frame, value, passing));
    frame.finding = {passing, frame.types.without(value.type, passing)};
    return answer;
}

Value identical(Frame& frame, Value left, Value right) {
    const auto is_of = [](Value other) {
        return [other](const Shape* shape) { return other.type.find(shape->kind) != nullptr; };
    };
    const Type common = frame.types.filter(left.type, is_of(right));
    if (is_singleton(right.type) || common.empty()) return test_kinds(frame, left, is_of(right));
    Value answer;
    if (is_singleton(left.type)) {
        answer = test_kinds(frame, right, is_of(left));
    } else {
        for (const Shape* shape : common) {
            if (shape->kind->sort > Sort::Str) frame.types.give_address(shape->kind);
        }
        Rep rep =
            representation(left.type) == representation(right.type) ? representation(left.type) : Rep::Tagged;
        if (rep == Rep::F64) rep = Rep::Tagged;  // a NaN is itself
        if (rep == Rep::AddressInF64) rep = Rep::Address;
        answer = boolean(frame, frame.code.binary(ir::Primitive::Equal, convert(frame, left, rep),
                                                  convert(frame, right, rep)));
    }
    frame.finding = {};
    return answer;
}

Value is_instance(Frame& frame, Value value, Value classes, TestFor purpose) {
    if (classes.is_never()) return classes;
    std::vector<Class*> known;
    if (gather_classes(frame, classes.type, known) &&
        std::none_of(known.begin(), known.end(), [&](Class* cls) { return has_hook(frame, cls, purpose); })) {
        return test_against(frame, value, known, purpose);
    }
    const Value answer = for_each_kind(
        frame, classes, [&](Value one) { return test_against_one_kind(frame, value, one, purpose); });
    frame.finding = {};
    return answer;
}

bool is_exactly(Type type, const char* builtin_class) {
    return type.is_one(Sort::Object) && type.first()->kind->cls->is_library &&
           type.first()->kind->name == builtin_class;
}

}  // namespace oop2wat::python
