#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using FieldAccess = FunctionRef<ir::Node*(ir::Node* address, ir::RecordId record, uint32_t index)>;

Cell* field_cell(Frame& frame, Value object, Symbol name, bool is_hidden) {
    return frame.classes.declare_field(object.type.first(), name, is_hidden).cell;
}

// Under multiple inheritance one field may lie at several offsets. The object is held already.
ir::Node* access_field(Frame& frame, Value object, Symbol name, ir::Type result, FieldAccess access) {
    Output* output = frame.output;
    if (output == nullptr) return frame.code.make(ir::Op::FieldGet, result);
    const auto field_of = [&](Shape* shape) {
        const ir::RecordId record = output->record(shape);
        return std::pair(record, output->field_index(record, name));
    };
    const Field* of_first = frame.classes.find_field(object.type.first(), name);
    const auto may_move = [&](Shape* shape) {
        const Class* cls = shape->kind->sort == Sort::Object ? shape->kind->cls : nullptr;
        return frame.classes.find_field(shape, name) != of_first ||
               (cls != nullptr && (cls->uses_multiple_inheritance || cls->has_dict));
    };
    const bool has_one_offset = frame.types.filter(object.type, may_move).empty();
    const std::vector<Type> groups =
        has_one_offset ? std::vector{object.type} : group_by(frame, object.type, [&](Shape* shape) {
            return Plan{reinterpret_cast<const void*>(uintptr_t{field_of(shape).second})};
        });
    ir::Node* code = nullptr;
    for (const Type group : groups) {
        const auto [record, index] = field_of(group.first());
        // A field newer than its record means that the types have changed, and this code will be dropped.
        if (index == frame.world.module.records[record].fields.size())
            return frame.code.make(ir::Op::FieldGet, result);
        ir::Node* one = access(address(frame, object), record, index);
        code = code == nullptr ? one : frame.code.choose(is_one_of(frame, object, group), one, code);
    }
    return code;
}

ir::Node* write_field(Frame& frame, Value object, Symbol name, ir::Node* value) {
    return access_field(frame, object, name, Rep::Void,
                        [&](ir::Node* at, ir::RecordId record, uint32_t index) {
                            return frame.code.set_field(at, record, index, value);
                        });
}

bool wraps_a_value(Shape* shape) {
    return shape->kind->sort == Sort::Object && shape->kind->cls->wraps_a_value;
}

}  // namespace

Value allocate(Frame& frame, Shape* shape, Arm fill) {
    Kind* kind = shape->kind;
    Steps steps(frame);
    Value object{frame.types.of(shape), frame.code.real(Rep::UnitInF64, 0)};
    if (kind->is_singleton) {
        object = singleton(frame, kind);
    } else if (frame.output != nullptr && kind->needs_address) {
        object.code = frame.code.allocate(frame.output->record(shape));
        object = steps.hold(object, "new " + kind->name.str());
    }
    if (frame.output != nullptr) {
        for (const auto& [field, owner] : frame.classes.layout(shape)) {
            if (!frame.types.peek(field.cell).may_be(Sort::Unset)) continue;
            steps.run(write_field(frame, object, field.name, convert(frame, unset(frame), Rep::Tagged)));
        }
    }
    steps.run(fill(object));
    return steps.then(object);
}

Value allocate(Frame& frame, Shape* shape) {
    return allocate(frame, shape, [&](Value) { return none(frame); });
}

Value load_field(Frame& frame, Value object, Symbol name, bool is_hidden) {
    if (object.is_never()) return object;
    const Type type = frame.read(field_cell(frame, object, name, is_hidden));
    if (type.empty()) return never(frame, object.code);
    Steps steps(frame);
    const Value held = steps.hold(object, "object");
    const auto load = [&](ir::Node* at, ir::RecordId record, uint32_t index) {
        return frame.code.get_field(at, record, index);
    };
    return steps.then(Value{type, access_field(frame, held, name, representation(type), load)});
}

Value store_field(Frame& frame, Value object, Symbol name, Value value, bool is_hidden) {
    Steps steps(frame);
    object = steps.hold(object, "object");
    value = steps.hold(value);
    if (steps.has_ended()) return steps.then(never(frame));
    const Value stored = admit(frame, value, field_cell(frame, object, name, is_hidden));
    return steps.then(stored.is_never() ? stored
                                        : none(frame, write_field(frame, object, name, stored.code)));
}

Value plain(Frame& frame, Value value) {
    if (frame.types.filter(value.type, wraps_a_value).empty()) return value;
    return for_each_kind(frame, value, [&](Value one) {
        return wraps_a_value(one.type.first()) ? load_field(frame, one, plain_field) : one;
    });
}

}  // namespace oop2wat::python
