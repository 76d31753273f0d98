// DOL's names, and the attributes of genes.
#include "python/lower/host/native.hpp"

#include <algorithm>

#include "python/lower/calls/calls.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/crossing.hpp"
#include "python/lower/host/natives.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using CrossingForm = dol::Crossing::Form;

// One field of one object, which is held.
class GeneField {
public:
    GeneField(Frame& frame, Value object, uint32_t index)
        : frame_(frame), object_(object), gene_(frame.world.natives->gene(*object.kind())), index_(index) {}

    static std::optional<GeneField> named(Frame& frame, Value object, Symbol name) {
        const std::vector<dol::Slot>& fields = frame.world.natives->gene(*object.kind()).fields;
        const auto found =
            std::find_if(fields.begin(), fields.end(), [&](auto& one) { return one.name == name; });
        if (found == fields.end()) return std::nullopt;
        return GeneField(frame, object, static_cast<uint32_t>(found - fields.begin()));
    }

    Symbol name() const { return gene_.fields[index_].name; }
    const dol::Crossing& crossing() const { return gene_.fields[index_].crossing; }

    // An inline gene is not copied, so that `box.corner.x = 1` changes the box.
    Value read() const { return from_native(frame_, native(), crossing(), place()); }

    Value write(Value value) const {
        Steps steps(frame_);
        ir::Node* stored = to_native(frame_, steps, value, crossing(), place());
        if (steps.has_ended()) return steps.then(never(frame_));
        ir::Builder& code = frame_.code;
        return steps.then(none(
            frame_, crossing().form == CrossingForm::Gene
                        ? code.make(ir::Op::CopyRecord, Rep::Void, {native(), stored}, crossing().type.record)
                        : code.set_field(address(frame_, object_), gene_.record, index_, stored)));
    }

    // A reference is not followed, since it may lead back here.
    Value compared() const {
        if (crossing().form != CrossingForm::Reference) return read();
        return {frame_.types.integer,
                frame_.code.convert(frame_.code.convert(native(), Rep::U32), Rep::WholeInF64)};
    }

    Value shown() const {
        if (crossing().form == CrossingForm::Opaque) return text(frame_, "...");
        return call_builtin(frame_, crossing().form == CrossingForm::Reference ? "_reference_text" : "repr",
                            {read()});
    }

private:
    std::string place() const { return gene_.name.str() + "." + name().str(); }

    ir::Node* native() const {
        ir::Node* object = address(frame_, object_);
        const bool is_inline =
            frame_.world.module.records[gene_.record].fields[index_].type.kind == Rep::Inline;
        return is_inline ? frame_.code.field_address(object, gene_.record, index_)
                         : frame_.code.get_field(object, gene_.record, index_);
    }

    Frame& frame_;
    Value object_;
    const dol::SharedGene& gene_;
    uint32_t index_;
};

// The library's `_Gene` asks for these: a tuple with an item for each field.
std::optional<Value> tuple_for_library(Frame& frame, Value object, Symbol name) {
    if (!frame.is_librarys() || (name != "_compared_fields" && name != "_shown_fields")) return std::nullopt;
    Steps steps(frame);
    Values items;
    for (uint32_t index = 0; index < frame.world.natives->gene(*object.kind()).fields.size(); ++index) {
        const GeneField field(frame, object, index);
        const Value item =
            name == "_compared_fields"
                ? field.compared()
                : call_builtin(frame, "_field_text", {text(frame, field.name()), field.shown()});
        items.push_back(steps.hold(item, "field"));
    }
    return steps.then(steps.has_ended() ? never(frame) : new_tuple(frame, items, object.kind()));
}

Value bind_to_gene(Frame& frame, Value function, Value object) {
    return allocate(frame, frame.world.method_kind(function.kind())->shape, [&](Value made) {
        Steps steps(frame);
        steps.run(store_field(frame, made, "__self__", object));
        return steps.then(store_field(frame, made, "__func__", function));
    });
}

}  // namespace

bool is_native(const World& world, const core::Variable& variable) {
    return world.natives->meaning(variable) != nullptr;
}

Value read_native(Frame& frame, const core::Variable& variable) {
    const Natives::Meaning& meaning = *frame.world.natives->meaning(variable);
    const std::string name = "'" + variable.name.str() + "'";
    if (Kind* const* kind = std::get_if<Kind*>(&meaning)) return singleton(frame, *kind);
    if (const auto* found = std::get_if<const dol::SharedConstant*>(&meaning)) {
        const dol::SharedConstant& constant = **found;
        ir::Node* value = constant.value != nullptr ? frame.code.clone(constant.value) : nullptr;
        const Value read = from_native(frame, value, constant.crossing, "the constant " + name);
        if (!read.is_never()) read.code->note = constant.name;
        return read;
    }
    return refuse(
        frame, name + " cannot be used in the dialect, which has no form for DOL's enums and generic genes");
}

ir::RecordId record_of_gene(const World& world, const Kind& gene) { return world.natives->gene(gene).record; }

std::optional<Value> native_method(Frame& frame, Value object, Symbol name) {
    if (!object.type.is_one(Sort::Gene) || GeneField::named(frame, object, name)) return std::nullopt;
    const core::Member* member = object.kind()->cls->member(name);
    if (member == nullptr || !is_native(frame.world, *member->variable)) return std::nullopt;
    const Value function = read_native(frame, *member->variable);
    if (!frame.world.natives->callable(*function.kind()).function.takes_receiver) return std::nullopt;
    return function;
}

Value get_native_attribute(Frame& frame, Value object, Symbol name, Thunk missing) {
    if (object.kind()->sort != Sort::Gene) return missing();
    if (const auto items = tuple_for_library(frame, object, name)) return *items;
    if (const auto field = GeneField::named(frame, object, name)) return field->read();
    if (const auto method = native_method(frame, object, name)) return bind_to_gene(frame, *method, object);
    return missing();
}

Value set_native_attribute(Frame& frame, Value object, Symbol name, Value value) {
    const auto field = GeneField::named(frame, object, name);
    return field ? field->write(value) : raise_no_attribute(frame, object, text(frame, name));
}

}  // namespace oop2wat::python
