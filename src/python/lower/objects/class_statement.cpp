#include "python/lower/objects/class_statement.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/operators/sequences.hpp"
#include "source/limits.hpp"

namespace oop2wat::python {
namespace {

// The built-in class that decides how instances are held, if any.
const Class* storage_base(const Class* cls) {
    const auto has_storage = [](const Class* one) {
        return one->is_library && (one->instances->sort != Sort::Object || one->member("_setup") != nullptr ||
                                   one->name == "type");
    };
    const auto found = std::find_if(cls->order.rbegin(), cls->order.rend(), has_storage);
    return found == cls->order.rend() ? nullptr : *found;
}

bool is_final(const Class& cls) {
    return cls.is_library && (cls.name == "bool" || cls.name == "range" || cls.name == "slice" ||
                              cls.name.str().starts_with('_'));
}

std::optional<std::string> why_bases_conflict(const std::vector<Class*>& bases) {
    const Class* held_as = nullptr;
    for (const Class* base : bases) {
        if (is_final(*base)) {
            return "type '" + name_of_class(*base) + "' is not an acceptable base type";
        }
        if (std::count(bases.begin(), bases.end(), base) > 1)
            return "duplicate base class " + name_of_class(*base);
        const Class* own = storage_base(base);
        if (own != nullptr && held_as != nullptr && own != held_as)
            return "multiple bases have instance lay-out conflict";
        if (own != nullptr) held_as = own;
    }
    return std::nullopt;
}

class ClassStatement {
public:
    ClassStatement(Frame& frame, const core::Node& node) : frame_(frame), node_(node), steps_(frame) {}

    Value run() {
        if (!frame_.runs_once) {
            const auto again = [&] {
                return stop_unsupported(frame_, "the statement 'class " + node_.definition->name.str() +
                                                    "' runs a second time; move it to the top level");
            };
            steps_.run(only_once(
                frame_, &node_, "has made " + node_.definition->name.str(), [&] { return none(frame_); },
                again));
        }
        arguments_ = evaluate_arguments(frame_, steps_, node_.operands.subspan(1));
        for (const auto part : {&ClassStatement::read_bases, &ClassStatement::define,
                                &ClassStatement::run_body, &ClassStatement::name_descriptors,
                                &ClassStatement::tell_bases, &ClassStatement::tell_metaclass}) {
            if (!steps_.has_ended()) steps_.run((this->*part)());
        }
        return steps_.then(steps_.has_ended() ? never(frame_) : value());
    }

private:
    Value value() const { return singleton(frame_, cls_->value); }

    Value read_bases() {
        constexpr const char* unknown =
            "a class's bases and metaclass must be classes that are known when the program is compiled";
        if (arguments_.spread || arguments_.mapping) return refuse(frame_, unknown);
        for (Value& base : arguments_.positional) {
            // Through a shared helper function, the type may even include the class that is being made.
            const auto is_class = [&](const Shape* shape) {
                return shape->kind->sort == Sort::Class &&
                       shape->kind->denoted->definition != node_.definition;
            };
            if (frame_.types.filter(base.type, is_class).size() != 1) return refuse(frame_, unknown);
            base = steps_.hold(split(
                frame_, base, is_class, [](Value cls) { return cls; },
                [&](Value) { return refuse(frame_, unknown); }));
            bases_.push_back(base.kind()->denoted);
        }
        auto& keywords = arguments_.keywords;
        const auto named = std::find_if(keywords.begin(), keywords.end(),
                                        [](auto& keyword) { return keyword.first == "metaclass"; });
        if (named != keywords.end()) {
            const Class* type = frame_.classes.builtin("type");
            if (!named->second.type.is_one(Sort::Class) || !named->second.kind()->denoted->inherits(type))
                return refuse(frame_, unknown);
            if (named->second.kind()->denoted != type) metaclass_ = named->second.kind()->denoted;
            keywords.erase(named);
        }
        if (const auto conflict = why_bases_conflict(bases_))
            return raise_misuse(frame_, "TypeError", {*conflict});
        if (bases_.empty()) bases_.push_back(frame_.classes.builtin("object"));
        for (const Class* base : bases_) {
            if (base->order.size() <= limits::inheritance_depth + 1) continue;
            return refuse(frame_, "this class has more than " + std::to_string(limits::inheritance_depth) +
                                      " ancestors");
        }
        return none(frame_);
    }

    Value define() {
        cls_ = frame_.classes.find(*node_.definition);
        if (cls_ != nullptr && cls_->bases != bases_)
            return refuse(frame_, "a class statement must have the same bases wherever it runs");
        if (cls_ == nullptr) cls_ = frame_.classes.define(node_, bases_, metaclass_);
        if (cls_ == nullptr) {
            std::string names;
            for (const Class* base : Classes::disputed_by(bases_))
                names += (names.empty() ? "" : ", ") + name_of_class(*base);
            return raise_misuse(
                frame_, "TypeError",
                {"Cannot create a consistent method resolution\norder (MRO) for bases " + names});
        }
        if (cls_->metaclass == nullptr) return none(frame_);
        for (const Class* base : bases_) {
            if (base->metaclass == nullptr || cls_->metaclass->inherits(base->metaclass)) continue;
            return raise_misuse(frame_, "TypeError",
                                {"metaclass conflict: the metaclass of a derived class must be a "
                                 "(non-strict) subclass of the metaclasses of all its bases"});
        }
        for (const char* hook : {"__new__", "__prepare__", "mro"}) {
            if (!frame_.classes.lookup(cls_->metaclass, hook).is_users()) continue;
            return refuse(frame_, std::string("a metaclass with its own '") + hook +
                                      "' is not supported, since classes are laid out ahead of time; use "
                                      "'__init_subclass__' or a class decorator");
        }
        return none(frame_);
    }

    Value run_body() {
        const Scoped<bool> once(frame_.runs_once, true);
        frame_.open_scopes.push_back(&node_.definition->scope);
        const Value done = execute(frame_, *node_.operands[0]);
        frame_.open_scopes.pop_back();
        if (done.is_never()) return done;
        frame_.world.solver.watch(frame_.classes.habits);
        for (const core::Member& member : node_.definition->members) {
            if (frame_.flow.type_of(member.variable).may_be(Sort::Unset))
                frame_.types.add(frame_.world.global(member.variable), frame_.types.unset);
        }
        if (!frame_.classes.are_listed) return done;
        return none(frame_, frame_.code.statements(
                                {done.code, raise_flag(frame_, cls_, "has made " + cls_->name.str())}));
    }

    Value name_descriptors() {
        Steps calls(frame_);
        for (const core::Member& member : node_.definition->members) {
            const auto wants_name = [&](Shape* shape) {
                return shape->kind->sort == Sort::Object && has_special(frame_, shape, "__set_name__");
            };
            if (frame_.types.filter(frame_.flow.type_of(member.variable), wants_name).empty()) continue;
            const auto tell = [&](Value descriptor) {
                return none(frame_, call_special(frame_, descriptor, "__set_name__",
                                                 {value(), text(frame_, member.variable->name)})
                                        .code);
            };
            calls.run(split(frame_, read_stored(frame_, *member.variable), wants_name, tell,
                            [&](Value) { return none(frame_); }));
        }
        return calls.then(none(frame_));
    }

    Value tell_bases() {
        const Lookup hook{"__init_subclass__", Lookup::By::User, cls_};
        if (!find_member(frame_, cls_, hook).owner->bases.empty())
            return call_method(frame_, value(), hook, {{}, arguments_.keywords});
        if (arguments_.keywords.empty()) return none(frame_);
        return raise_misuse(frame_, "TypeError",
                            {cls_->name.str() + ".__init_subclass__() takes no keyword arguments"});
    }

    Value tell_metaclass() {
        if (cls_->metaclass == nullptr || !frame_.classes.lookup(cls_->metaclass, "__init__").is_users())
            return none(frame_);
        const Value members = call_builtin(frame_, "_namespace", {value()});
        return call_special(frame_, value(), "__init__",
                            {text(frame_, cls_->name), new_tuple(frame_, arguments_.positional), members});
    }

    Frame& frame_;
    const core::Node& node_;
    Steps steps_;
    Arguments arguments_;
    std::vector<Class*> bases_;
    Class* metaclass_ = nullptr;
    Class* cls_ = nullptr;
};

}  // namespace

Value make_class(Frame& frame, const core::Node& node) {
    if (node.definition->scope.module->is_library)
        return singleton(frame, frame.classes.from_library(node)->value);
    return ClassStatement(frame, node).run();
}

Value enclosing_class(Frame& frame, const core::Class& definition) {
    return singleton(frame, frame.classes.find(definition)->value);
}

}  // namespace oop2wat::python
