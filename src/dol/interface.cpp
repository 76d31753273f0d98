#include "dol/interface.hpp"

#include <algorithm>

#include "dol/lower/lowering.hpp"

namespace oop2wat::dol {
namespace {

bool is_crossing_gene(Type type) {
    return type->is(Sort::Gene) && is_aggregate(type) && !type->gene->module->is_library();
}

// First asks for all that the other language can reach, so that it is checked; then describes it.
class InterfaceBuilder {
public:
    explicit InterfaceBuilder(Program& program) : program_(program), catalogue_(program.catalogue) {}

    void ask_for(Module& unit) {
        for (const auto& [name, declaration] : program_.modules.top_level(unit)) {
            program_.place = declaration->span;
            if (declaration->what == Declares::Constant)
                program_.check_value(static_cast<Value&>(*declaration));
            if (Type gene = gene_of(*declaration)) reach(gene);
            if (const Instance* instance = instance_of(*declaration)) reach_signature(*instance);
        }
        for (; reached_ < genes_.size(); ++reached_) reach_members(genes_[reached_]);
    }

    Interface describe(Lowering& lowering, const std::vector<Module*>& units) {
        lowering_ = &lowering;
        Interface interface;
        for (Module* unit : units) interface.units.push_back(names_of(*unit));
        for (const ReachedGene& gene : genes_) interface.genes.push_back(describe(gene));
        return interface;
    }

private:
    struct ReachedGene {
        Type type = nullptr;
        std::vector<Instance*> methods;
        std::vector<Instance*> defaults;  // by field; null where there is none
    };

    Type gene_of(Declaration& declaration) {
        if (declaration.what != Declares::Gene || !static_cast<Gene&>(declaration).generics.empty())
            return nullptr;
        Type type = program_.types.gene(static_cast<Gene&>(declaration), {});
        return is_crossing_gene(type) ? type : nullptr;
    }

    Instance* instance_of(Declaration& declaration) {
        if (declaration.what != Declares::Function) return nullptr;
        const Callee callee = catalogue_.callee(static_cast<Function&>(declaration));
        return callee.arguments.empty() ? &program_.instance_of(callee, declaration.span, nullptr) : nullptr;
    }

    void reach(Type type) {
        if (type->is(Sort::Reference)) type = type->arguments[0];
        if (is_crossing_gene(type) && seen_.insert(type).second) genes_.push_back({type, {}, {}});
    }

    void reach_signature(const Instance& instance) {
        const Signature signature = catalogue_.signature(instance.callee);
        for (Type parameter : signature.parameters) reach(parameter);
        reach(signature.result);
        if (instance.callee.receiver != nullptr) reach(instance.callee.receiver);
    }

    void reach_members(ReachedGene& gene) {
        catalogue_.check_containment(gene.type);
        const Shape& shape = catalogue_.shape(gene.type);
        if (shape.parent != nullptr) reach(shape.parent);
        for (uint32_t index = 0; index < shape.fields.size(); ++index) {
            reach(shape.fields[index].type);
            gene.defaults.push_back(
                shape.fields[index].initial != nullptr ? &program_.default_of(gene.type, index) : nullptr);
        }
        gene.methods = program_.methods_of(gene.type);
        for (const Instance* method : gene.methods) reach_signature(*method);
    }

    Crossing crossing_of(Type type) {
        using Form = Crossing::Form;
        Form form = Form::Opaque;
        if (type->is(Sort::Unit) || type->is(Sort::Never)) form = Form::Nothing;
        if (is_scalar(type) && !is_enum(type)) form = Form::Scalar;
        if (type->is(Sort::String)) form = Form::String;
        if (is_crossing_gene(type)) form = Form::Gene;
        if (type->is(Sort::Reference) && is_crossing_gene(type->arguments[0])) form = Form::Reference;
        return {form, lowering_->result_of(type), name_of(type)};
    }

    Slot slot_of(Symbol name, Type type) {
        Slot slot{name, crossing_of(type)};
        if (slot.crossing.form == Crossing::Form::Nothing)
            slot.crossing = {Crossing::Form::Opaque, lowering_->type_of(type), name_of(type)};
        return slot;
    }

    SharedFunction describe(Symbol name, const Declaration& declaration, const Instance* instance,
                            bool is_method) {
        SharedFunction shared;
        shared.name = name;
        shared.span = declaration.span;
        shared.is_public = declaration.is_public;
        if (instance == nullptr) return shared;
        shared.id = lowering_->function_of(*instance);
        shared.takes_receiver = is_method && catalogue_.takes_receiver(instance->callee);
        for (const Variable* parameter :
             std::span(instance->body.parameters).subspan(shared.takes_receiver ? 1 : 0)) {
            shared.parameters.push_back(slot_of(parameter->name, parameter->type));
        }
        shared.result = crossing_of(instance->body.result);
        return shared;
    }

    SharedGene describe(const ReachedGene& gene) {
        const Shape& shape = catalogue_.shape(gene.type);
        SharedGene shared;
        shared.name = name_of(gene.type);
        shared.span = gene.type->gene->span;
        shared.record = lowering_->record_of(gene.type);
        if (shape.parent != nullptr) shared.parent = lowering_->record_of(shape.parent);
        for (size_t index = 0; index < shape.fields.size(); ++index) {
            shared.fields.push_back(slot_of(shape.fields[index].name, shape.fields[index].type));
            if (gene.defaults[index] != nullptr)
                shared.fields.back().default_value = lowering_->function_of(*gene.defaults[index]);
        }
        shared.constructor = lowering_->add_constructor(gene.type);
        for (const Instance* method : gene.methods)
            shared.methods.push_back(
                describe(method->callee.function->name, *method->callee.function, method, true));
        return shared;
    }

    SharedConstant describe(Symbol name, const Value& value) {
        SharedConstant shared{name, value.span, value.is_public, slot_of(name, value.type).crossing, nullptr};
        const Crossing::Form form = shared.crossing.form;
        if (value.folded == nullptr || (form != Crossing::Form::Scalar && form != Crossing::Form::String)) {
            shared.crossing.form = Crossing::Form::Opaque;
            return shared;
        }
        ir::Function nowhere;
        ir::Builder build(lowering_->module, nowhere);
        shared.value = lower_literal(*lowering_, build, *value.folded);
        return shared;
    }

    UnitNames names_of(Module& unit) {
        UnitNames names;
        for (const auto& [name, declaration] : program_.modules.top_level(unit)) {
            if (declaration->what == Declares::Function)
                names.functions.push_back(describe(name, *declaration, instance_of(*declaration), false));
            if (declaration->what == Declares::Constant)
                names.constants.push_back(describe(name, static_cast<Value&>(*declaration)));
            if (Type gene = gene_of(*declaration))
                names.genes.push_back({name, declaration->is_public, lowering_->record_of(gene)});
        }
        return names;
    }

    Program& program_;
    Catalogue& catalogue_;
    Lowering* lowering_ = nullptr;
    std::deque<ReachedGene> genes_;
    std::unordered_set<Type> seen_;
    size_t reached_ = 0;
};

}  // namespace

Interface compile_units(const std::vector<Unit>& units, Sources& sources, const Options& options,
                        Diagnostics& diagnostics, ir::Module& module) {
    Program program(sources, options, diagnostics);
    std::vector<Module*> roots;
    for (const Unit& unit : units)
        roots.push_back(program.modules.add_root(*unit.file, unit.spans, !unit.spans.empty()));
    if (program.modules.has_unreadable_file) return {};
    try {
        program.add_roots();
        InterfaceBuilder builder(program);
        for (Module* root : roots) builder.ask_for(*root);
        program.check_instances();
        if (diagnostics.has_errors()) return {};

        Lowering lowering(program, module);
        lowering.add_roots();
        Interface interface = builder.describe(lowering, roots);
        lowering.lower_bodies();
        return diagnostics.has_errors() ? Interface() : interface;
    } catch (const EndlessGenerics&) {
        program.report_endless_generics();
        return {};
    }
}

std::vector<Symbol> public_names(const SourceFile& file) {
    Arena arena;
    Diagnostics ignored;
    const Syntax* root = parse(file, {}, arena, ignored);
    std::vector<Symbol> names;
    for (const Syntax* declaration : root != nullptr ? root->children : Syntaxes()) {
        if (!declaration->is_public()) continue;
        if (declaration->is(Form::Function) || declaration->is(Form::Gene) || declaration->is(Form::Constant))
            names.push_back(declaration->name().text);
        if (!declaration->is(Form::Use)) continue;
        const auto add = [&](const Syntax& item) {
            const Syntax* renamed = item.inside(Form::Renaming);
            names.push_back(renamed != nullptr ? renamed->text : split_path(item.name().text.str()).back());
        };
        if (declaration->find(Form::Entry) == nullptr && declaration->find(Form::EveryName) == nullptr)
            add(*declaration);
        for (const Syntax* item : declaration->children) {
            if (item->is(Form::Entry)) add(*item);
        }
    }
    return names;
}

}  // namespace oop2wat::dol
