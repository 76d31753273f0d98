#include "python/simplify/survey.hpp"

#include <fmt/format.h>

#include "python/simplify/loader.hpp"

namespace oop2wat::python::simplify {
namespace {

class Survey {
public:
    Survey(Frame& frame, Unit& unit, Loader& loader) : frame_(frame), unit_(unit), loader_(loader) {}

    void visit(const Syntax* node) {
        if (node == nullptr) return;
        const auto& children = node->children;
        switch (node->kind) {
            case Kind::Name: return note_read(*node);
            case Kind::Assign:
                visit(children.back());
                for (const Syntax* place : children.first(children.size() - 1)) target(place);
                return;
            case Kind::AugmentedAssign:
            case Kind::NamedValue:
            case Kind::For: return target_and_rest(*node, 0);
            case Kind::WithItem:
            case Kind::Handler: return target_and_rest(*node, 1);
            case Kind::AnnotatedAssign: return annotated_assignment(*node);
            case Kind::Delete:
                for (const Syntax* place : children) target(place, true);
                return;
            case Kind::Function:
            case Kind::Class:
                bind(node->name, children[1]->span);
                visit(children[0]);
                return visit(children[2]);
            case Kind::Lambda: return visit(children[0]);
            case Kind::ForClause: return visit(children[1]);
            case Kind::Global: return redirect(*node, Binding::Reach::Global);
            case Kind::Nonlocal: return redirect(*node, Binding::Reach::Nonlocal);
            case Kind::Import: return plain_import(*node);
            case Kind::ImportFrom: return from_import(*node);
            case Kind::Yield:
            case Kind::YieldFrom:
                if (frame_.kind == Frame::Kind::Function) frame_.scope->owner_function->is_generator = true;
                break;
            case Kind::CapturePattern:
            case Kind::StarPattern:
            case Kind::MappingPattern:
            case Kind::AsPattern:
                if (!node->name.empty()) bind(node->name, node->span);
                break;
            default: break;
        }
        for (const Syntax* child : children) visit(child);
    }

private:
    Binding& bind(Symbol name, Span span, Symbol origin = {}) {
        return frame_.declare(frame_.mangled(name), span, origin);
    }

    void note_read(const Syntax& name) {
        if (frame_.kind == Frame::Kind::Class) ++frame_.reads[frame_.mangled(name.name)];
    }

    void target(const Syntax* place, bool deletes = false) {
        if (place == nullptr) return;
        if (place->kind == Kind::Name) {
            bind(place->name, place->span).is_deleted |= deletes;
        } else if (place->kind == Kind::Attribute || place->kind == Kind::Subscript) {
            visit(place);
        } else {
            for (const Syntax* item : place->children) target(item, deletes);
        }
    }

    void target_and_rest(const Syntax& node, size_t target_index) {
        for (size_t i = 0; i < node.children.size(); ++i) {
            if (i == target_index) {
                target(node[i], node.kind == Kind::Handler);
            } else {
                visit(node[i]);
            }
        }
    }

    // `x: int` alone binds nothing, but it does make `x` a function's local.
    void annotated_assignment(const Syntax& node) {
        visit(node[2]);
        if (node[2] != nullptr || frame_.kind == Frame::Kind::Function) target(node[0]);
    }

    void redirect(const Syntax& statement, Binding::Reach reach) {
        const char* keyword = reach == Binding::Reach::Global ? "global" : "nonlocal";
        if (frame_.kind == Frame::Kind::Module) return;
        for (const Syntax* name : statement.children) {
            const Binding* before = frame_.find(frame_.mangled(name->name));
            if (before != nullptr && before->reach != reach) {
                const char* problem = "name '{}' is assigned to before {} declaration";
                if (before->variable != nullptr) problem = "name '{}' is parameter and {}";
                if (before->reach != Binding::Reach::Local) problem = "name '{}' is nonlocal and global";
                loader_.diagnostics.error(name->span,
                                          fmt::format(fmt::runtime(problem), name->name.str(), keyword));
                continue;
            }
            bind(name->name, name->span).reach = reach;
        }
    }

    void plain_import(const Syntax& statement) {
        for (const Syntax* alias : statement.children) {
            const Symbol name = bound_name(*alias);
            bind(name, alias->span, (*alias)[0] != nullptr ? alias->name : name);
        }
    }

    void from_import(const Syntax& statement) {
        const std::string module = absolute_name(unit_, statement.name.str());
        for (const Syntax* alias : statement.children) {
            if (alias->name != "*") {
                bind(bound_name(*alias), alias->span, module + "." + alias->name.str());
            } else if (Unit* source = loader_.open(module, alias->span)) {
                for (Symbol name : public_names(*source)) bind(name, alias->span, module + "." + name.str());
            }
        }
    }

    Frame& frame_;
    Unit& unit_;
    Loader& loader_;
};

void find_restless_names(const Syntax& node, Symbol class_name, Unit& unit) {
    if (node.kind == Kind::NamedValue) unit.restless_names.insert(mangle(node[0]->name, class_name));
    if (node.kind == Kind::Global || node.kind == Kind::Nonlocal) {
        for (const Syntax* written : node.children) {
            const Symbol name = mangle(written->name, class_name);
            unit.restless_names.insert(name);
            // Nobody knows when such a name is bound, which counting it twice makes sure of.
            if (node.kind == Kind::Global) ++unit.frame.declare(name, written->span).places;
        }
    }
    for (const Syntax* child : node.children) {
        if (child == nullptr) continue;
        const bool enters_class = node.kind == Kind::Class && child->kind == Kind::Block;
        find_restless_names(*child, enters_class ? node.name : class_name, unit);
    }
}

}  // namespace

void survey_scope(const Syntax& code, Frame& frame, Unit& unit, Loader& loader) {
    Survey(frame, unit, loader).visit(&code);
}

void survey_restless_names(const Syntax& code, Unit& unit) { find_restless_names(code, {}, unit); }

void collect_target_names(const Syntax& target, std::vector<const Syntax*>& names) {
    if (target.kind == Kind::Name) names.push_back(&target);
    if (target.kind != Kind::Tuple && target.kind != Kind::List && target.kind != Kind::Star) return;
    for (const Syntax* item : target.children) collect_target_names(*item, names);
}

Symbol bound_name(const Syntax& alias) {
    if (alias[0] != nullptr) return alias[0]->name;
    return alias.name.str().substr(0, alias.name.str().find('.'));
}

}  // namespace oop2wat::python::simplify
