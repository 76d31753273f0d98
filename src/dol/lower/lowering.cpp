#include "dol/lower/lowering.hpp"

#include <fmt/format.h>

#include <utility>

#include "dol/lower/code.hpp"

namespace oop2wat::dol {
namespace {

// The declaration up to its body, on one line.
std::string declaration_line(const Sources& sources, const Function& function) {
    Span span = function.syntax->span;
    if (function.body != nullptr) span.end = function.body->span.begin;
    std::string line;
    for (std::string_view rest = sources.text(span); !rest.empty();) {
        std::string_view piece = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
        piece = piece.substr(0, std::min(piece.find("//"), piece.find("--")));
        piece.remove_prefix(std::min(piece.find_first_not_of(" \t"), piece.size()));
        piece = piece.substr(0, piece.find_last_not_of(" \t") + 1);
        line +=
            (line.empty() || line.back() == '(' || piece.starts_with(')') ? "" : " ") + std::string(piece);
    }
    return line;
}

// Lines after the first lose as much indentation as the first one has.
std::string without_indentation(const Sources& sources, Span span) {
    const size_t indentation = sources.line_text(span.file, sources.line(span)).find_first_not_of(" \t");
    std::string text;
    for (std::string_view rest = sources.text(span); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        text.append(line.substr(std::min({indentation, line.find_first_not_of(" \t"), line.size()}))) += '\n';
    }
    return text;
}

std::vector<std::string> comments_for(const Sources& sources, const Instance& instance) {
    const Callee& callee = instance.callee;
    if (instance.is_library) return {};
    if (instance.role == Instance::Role::Validator)
        return {fmt::format("Whether the rules of {} hold.", name_of(callee.receiver))};
    if (instance.role == Instance::Role::Initializer)
        return {fmt::format("Builds the value of {}.", instance.value->name.str())};
    if (instance.role != Instance::Role::Function) return {};

    std::vector<std::string> lines = {declaration_line(sources, *callee.function)};
    std::vector<std::string> arguments;
    for (size_t i = 0; i < callee.arguments.size(); ++i) {
        const Generic& generic = callee.function->generics[i];
        arguments.push_back(fmt::format(
            "{} = {}", generic.name.empty() ? generic.syntax->name().text.str() : generic.name.str(),
            name_of(callee.arguments[i])));
    }
    if (!arguments.empty()) lines.push_back(fmt::format("with {}", fmt::join(arguments, ", ")));
    if (callee.receiver != callee.owner)
        lines.push_back(
            fmt::format("from {}, compiled again for {}", name_of(callee.owner), name_of(callee.receiver)));
    return lines;
}

}  // namespace

void Lowering::add_roots() {
    add_remarks();
    for (const Value* value : program.declared_values) {
        if (value->folded != nullptr || value->what == Declares::Global) global_of(*value);
    }
    for (const Program::DeclaredGene& gene : program.declared_genes) {
        program.place = gene.type->gene->span;
        record_of(gene.type);
        add_methods(gene);
        if (program.exports_gene(*gene.type->gene)) add_exported_constructor(gene.type);
    }
    for (const Instance& instance : program.instances) {
        if (!instance.exports.empty()) function_of(instance);
    }
    if (program.result_printer != nullptr) module.print_result = function_of(*program.result_printer);
}

// Prose on neighbouring lines makes one comment.
void Lowering::add_remarks() {
    Span last;
    for (const Span span : program.modules.remarks) {
        const bool follows =
            last.file == span.file && last.end <= span.begin &&
            program.sources.line({last.file, last.end, last.end}) + 1 >= program.sources.line(span);
        if (!follows) module.remarks.push_back({span, {}});
        module.remarks.back().text += without_indentation(program.sources, span);
        last = span;
    }
}

void Lowering::add_methods(const Program::DeclaredGene& gene) {
    using Origin = ir::Method::Origin;
    Type parent = program.catalogue.shape(gene.type).parent;
    std::vector<ir::Method> methods;
    methods.reserve(gene.methods.size());
    for (const Instance* instance : gene.methods) {
        const Callee& callee = instance->callee;
        ir::Method& method = methods.emplace_back();
        method.name = callee.function->name;
        method.function = function_of(*instance);
        method.defined_in = module.records[record_of(callee.owner)].name;
        method.takes_receiver = instance->body.parameters.size() > callee.function->parameters.size();
        if (callee.owner != gene.type) {
            method.origin = callee.receiver == gene.type ? Origin::CompiledAgain : Origin::CopiedUp;
        } else if (parent != nullptr && program.catalogue.method(parent, method.name)) {
            method.origin = Origin::Overrides;
        }
    }
    module.records[record_of(gene.type)].methods = std::move(methods);
}

ir::FunctionId Lowering::function_of(const Instance& instance) {
    const auto [known, is_new] = functions_.try_emplace(&instance, module.functions.size());
    if (!is_new) return known->second;
    const ir::FunctionId id = known->second;

    ir::Function& function = module.functions.emplace_back();
    function.name = instance.name;
    // A method that is compiled again is written with the heir that it is for.
    const Callee& callee = instance.callee;
    function.span = callee.owner != nullptr && callee.receiver != callee.owner ? callee.receiver->gene->span
                                                                               : instance.span;
    function.exports = instance.exports;
    function.import = instance.import;
    function.is_library = instance.is_library && !instance.import;
    function.comments = comments_for(program.sources, instance);
    declare_signature(*this, function, instance.body);
    if (!instance.import) unlowered_.push_back(&instance);
    return id;
}

ir::GlobalId Lowering::global_of(const Value& value) {
    const auto [known, is_new] = globals_.try_emplace(&value, module.globals.size());
    if (!is_new) return known->second;
    const ir::GlobalId id = known->second;

    ir::Global& global = module.globals.emplace_back();
    global.name = value.initializer->name;
    global.type = type_of(value.type);
    global.source_type = name_of(value.type);
    global.span = value.span;
    global.is_mutable = value.what == Declares::Global || value.folded == nullptr;
    ir::Function nowhere;
    ir::Builder build(module, nowhere);
    if (value.folded != nullptr) global.initial = lower_literal(*this, build, *value.folded);
    return id;
}

// A module has no start function, so such a value is built at its first use.
ir::FunctionId Lowering::preparer_of(const Value& value) {
    if (const auto known = preparers_.find(&value); known != preparers_.end()) return known->second;
    const ir::GlobalId global = global_of(value);
    const ir::FunctionId initializer = function_of(*value.initializer);
    const auto flag = static_cast<ir::GlobalId>(module.globals.size());
    module.globals.push_back({value.initializer->name + ".is_ready", ir::Kind::Bool, {}, value.span});

    ir::Function& function = module.functions.emplace_back();
    function.name = value.initializer->name + ".prepare";
    function.span = value.span;
    function.comments = {
        fmt::format("Gives {} its value, the first time that it is used.", value.name.str())};
    ir::Builder build(module, function);
    build.span = value.span;
    function.body = build.when(build.unary(ir::Primitive::IsZero, build.get_global(flag)),
                               build.statements({build.set_global(global, build.call(initializer, {})),
                                                 build.set_global(flag, build.boolean(true))}));
    return preparers_[&value] = static_cast<ir::FunctionId>(module.functions.size() - 1);
}

ir::FunctionId Lowering::null_check() {
    if (null_check_ != ir::no_id) return null_check_;
    null_check_ = static_cast<ir::FunctionId>(module.functions.size());
    ir::Function& function = module.functions.emplace_back();
    function.name = "not_null";
    function.is_library = true;
    function.result = ir::Kind::Address;
    function.parameter_count = 1;
    ir::Builder build(module, function);
    const ir::LocalId reference = build.add_local("reference", function.result);
    function.body = build.sequence({stop_at_null(build, build.get(reference)), build.get(reference)});
    return null_check_;
}

ir::Node* Lowering::stop_at_null(ir::Builder& build, ir::Node* reference) {
    if (null_failure_ == ir::no_id) {
        null_failure_ = static_cast<ir::FunctionId>(module.functions.size());
        ir::Function& function = module.functions.emplace_back();
        function.name = "fail_on_null";
        function.is_library = true;
        function.result = ir::Kind::Never;
        ir::Builder inner(module, function);
        function.body = inner.fail("NullError", inner.string("the reference is null"));
    }
    return build.when(build.unary(ir::Primitive::IsZero, reference), build.call(null_failure_, {}));
}

void Lowering::lower_bodies() {
    for (size_t next = 0; next < unlowered_.size(); ++next) {
        const Instance& instance = *unlowered_[next];
        program.place = instance.origin;
        CodeLowering(*this, module.functions[functions_.at(&instance)], instance.body)
            .lower_function(instance.callee.function);
    }
    unlowered_.clear();
    for (const ir::RecordId record : std::exchange(unmeasured_, {})) check_size(record);
}

}  // namespace oop2wat::dol
