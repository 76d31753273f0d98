// A row of slots is tagged values side by side. A tuple is its length and then such a row.

#include "python/lower/operators/sequences.hpp"

#include <bit>

namespace oop2wat::python {
namespace {

using ir::Primitive;

constexpr uint32_t slot_size = 8;

ir::Node* bytes_of(Frame& frame, Value count) {
    ir::Builder& code = frame.code;
    return code.binary(Primitive::Multiply, code.convert(number(frame, count), Rep::I32),
                       code.integer(Rep::I32, slot_size));
}

ir::Node* moved_by(Frame& frame, ir::Node* start, ir::Node* bytes) {
    ir::Builder& code = frame.code;
    return code.convert(code.binary(Primitive::Add, code.convert(start, Rep::I32), bytes), Rep::Address);
}

// Where a slot is: an address, and an offset for the instruction.
std::pair<ir::Node*, uint32_t> slot_at(Frame& frame, Value row, Value index) {
    if (const auto known = known_number(index); known && *known >= 0 && *known < 1 << 20) {
        return {address(frame, row), static_cast<uint32_t>(*known) * slot_size};
    }
    return {moved_by(frame, address(frame, row), bytes_of(frame, index)), 0};
}

Value load_tagged(Frame& frame, Type type, Value row, Value index, uint32_t first_offset) {
    if (type.empty()) return never(frame, row.code);
    Steps steps(frame);
    row = steps.hold(row, "row");
    const auto [at, offset] = slot_at(frame, row, steps.hold(index, "index"));
    ir::Node* load = frame.code.make(ir::Op::Load, Rep::Tagged, {at}, ir::no_id, first_offset + offset);
    if (!frame.instance.is_library) load->note = "an item, with the tag that says what it is";
    return steps.then(Value{type, load});
}

ir::Node* allocate_slots(Frame& frame, ir::Node* count) {
    return frame.code.call_runtime("new_array", Rep::Address,
                                   {count, frame.code.integer(Rep::I32, slot_size)});
}

void allow_length(Frame& frame, Shape* shape, std::optional<size_t> length) {
    const uint64_t lengths = shape->lengths | (length ? uint64_t{1} << *length : 0);
    const bool has_any_length = shape->has_any_length || !length;
    if (lengths == shape->lengths && has_any_length == shape->has_any_length) return;
    shape->lengths = lengths;
    shape->has_any_length = has_any_length;
    while (shape->items.size() < length.value_or(0)) shape->items.push_back(frame.types.new_cell());
    frame.world.solver.fire(shape->changed);
}

// Gives the item as a slot holds it.
ir::Node* tagged_for(Frame& frame, Value item, Cell* cell) {
    return convert(frame, admit_as_is(frame, item, cell), Rep::Tagged);
}

}  // namespace

Value new_tuple(Frame& frame, const Values& items, const void* purpose) {
    const Scoped<const void*> apart(frame.purpose, purpose != nullptr ? purpose : frame.purpose);
    Shape* shape = frame.site(frame.types.tuple);
    const bool is_itemized = items.size() <= longest_itemized_tuple;
    allow_length(frame, shape, is_itemized ? std::optional(items.size()) : std::nullopt);
    ir::Nodes tagged;
    for (size_t index = 0; index < items.size(); ++index) {
        shape = current(shape);
        tagged.push_back(tagged_for(frame, items[index], is_itemized ? shape->items[index] : shape->element));
    }
    ir::Builder& code = frame.code;
    const Type type = frame.types.of(shape);
    if (frame.output == nullptr) return {type, code.make(ir::Op::New, Rep::Address)};
    if (items.empty()) return {type, code.static_object(frame.output->empty_tuple())};

    const ir::RecordId record = frame.output->tuple_record(items.size());
    Steps steps(frame);
    const Value tuple = steps.hold({type, code.allocate(record)}, "new tuple");
    steps.run(code.set_field(tuple.code, record, 0, whole(frame, static_cast<double>(items.size())).code));
    for (uint32_t index = 0; index < items.size(); ++index)
        steps.run(code.set_field(tuple.code, record, index + 1, tagged[index]));
    const Value made = steps.then(tuple);
    frame.disposable.push_back(made.code);
    return made;
}

Value tuple_of_slots(Frame& frame, Value slots, Value count) {
    Shape* shape = frame.site(frame.types.tuple);
    allow_length(frame, shape, std::nullopt);
    frame.types.add(shape->element, frame.types.read(slots.type.first()->element));

    // One more slot holds the length, and another leaves room for the header.
    ir::Builder& code = frame.code;
    const auto offset_by = [&](Value block, uint32_t bytes) {
        return moved_by(frame, block.code, code.integer(Rep::I32, bytes));
    };
    Steps steps(frame);
    const Value block = steps.hold(
        {slots.type,
         allocate_slots(frame, code.binary(Primitive::Add, number(frame, count), whole(frame, 2).code))},
        "block");
    steps.run(code.make(ir::Op::Store, Rep::Void, {block.code, class_id(frame, frame.types.tuple)}, ir::no_id,
                        slot_size / 2));
    steps.run(code.make(ir::Op::Store, Rep::Void, {block.code, number(frame, count)}, ir::no_id, slot_size));
    steps.run(
        code.call_runtime("copy_bytes", Rep::Void,
                          {offset_by(block, 2 * slot_size), address(frame, slots), bytes_of(frame, count)}));
    return steps.then(Value{frame.types.of(shape), offset_by(block, slot_size)});
}

std::optional<size_t> known_length(Frame& frame, Shape* tuple) {
    frame.world.solver.watch(tuple->changed);
    if (tuple->has_any_length || !std::has_single_bit(tuple->lengths)) return std::nullopt;
    return static_cast<size_t>(std::countr_zero(tuple->lengths));
}

Value tuple_length(Frame& frame, Value tuple) {
    Steps steps(frame);
    tuple = steps.hold(tuple, "tuple");
    if (const auto known = known_length(frame, tuple.type.first()))
        return steps.then(whole(frame, static_cast<double>(*known)));
    if (frame.output == nullptr)
        return steps.then(Value{frame.types.integer, frame.code.make(ir::Op::FieldGet, Rep::WholeInF64)});
    return steps.then(Value{frame.types.integer,
                            frame.code.get_field(address(frame, tuple), frame.output->tuple_record(0), 0)});
}

Type any_item(Frame& frame, Shape* tuple) {
    frame.world.solver.watch(tuple->changed);
    Type type = frame.types.read(tuple->element);
    for (size_t index = 0; index < current(tuple)->items.size(); ++index)
        type = frame.types.join(type, frame.types.read(current(tuple)->items[index]));
    return type;
}

Value tuple_item(Frame& frame, Value tuple, Value index) {
    Shape* shape = tuple.type.first();
    const auto known = known_number(index);
    if (!known) return load_tagged(frame, any_item(frame, shape), tuple, index, slot_size);
    const auto position = static_cast<size_t>(std::max(*known, 0.0));
    const auto length = known_length(frame, shape);
    Type type = frame.types.read(shape->element);
    if (position < shape->items.size()) type = frame.types.join(type, frame.read(shape->items[position]));
    if (!length || type.empty() || frame.output == nullptr)
        return load_tagged(frame, type, tuple, index, slot_size);
    return {type, frame.code.get_field(address(frame, tuple), frame.output->tuple_record(*length),
                                       static_cast<uint32_t>(position + 1))};
}

Value new_slots(Frame& frame, Value count) {
    const Type type = frame.types.of(frame.site(frame.types.slots));
    return {type, known_number(count) == 0 ? frame.code.integer(Rep::Address, 0)
                                           : allocate_slots(frame, number(frame, count))};
}

Value load_slot(Frame& frame, Value slots, Value index) {
    if (slots.is_never()) return slots;
    return load_tagged(frame, frame.read(slots.type.first()->element), slots, index, 0);
}

Value store_slot(Frame& frame, Value slots, Value index, Value item) {
    Steps steps(frame);
    item = steps.hold(item, "item");
    if (steps.has_ended()) return steps.then(never(frame));
    const auto [at, offset] = slot_at(frame, slots, index);
    return steps.then(none(frame, frame.code.make(ir::Op::Store, Rep::Void,
                                                  {at, tagged_for(frame, item, slots.type.first()->element)},
                                                  ir::no_id, offset)));
}

Value move_slots(Frame& frame, Value target, Value at, Value source, Value start, Value count) {
    frame.types.unify(target.type.first(), source.type.first());
    const auto place = [&](Value row, Value index) {
        return known_number(index) == 0 ? address(frame, row)
                                        : moved_by(frame, address(frame, row), bytes_of(frame, index));
    };
    return none(frame,
                frame.code.call_runtime("copy_bytes", Rep::Void,
                                        {place(target, at), place(source, start), bytes_of(frame, count)}));
}

}  // namespace oop2wat::python
