// The types of the arguments that a host may give to an export.
#pragma once

#include "python/lower/host/annotations.hpp"
#include "python/lower/world.hpp"

namespace oop2wat::python {

class HostTypes {
public:
    // With `is_free`, the host's calls count as the program's own: it may make any class, and widen any type.
    HostTypes(World& world, bool is_free);

    // The class's instances and its subclasses', as far as any can exist.
    Type instances_of(Class& cls);

    // Empty if there is no annotation. Without `with_containers`, it leaves out lists and the like, whose
    // element types would spread to those that the program passes.
    Type annotated(const core::Parameter& parameter, bool with_containers);

    // For a parameter that nothing says anything of, but for the way in which the function uses it.
    Type guessed(const core::Function& function, const core::Parameter& parameter, Class* receiver);

private:
    Type of_classes(std::vector<Class*> classes);
    Type of_union(const std::vector<Annotation>& members, const core::Module& home, bool with_containers);
    Type of_name(const std::string& name, const core::Module& home);
    Type of_container(const Annotation& annotation, Symbol container, const core::Module& home);
    Type with_attributes(const Names& attributes, Class* receiver);
    Type of_field(Class& cls, Symbol name);

    World& world_;
    Types& types_;
    bool is_free_;
    Type any_;  // what a host can write without knowing any class
    std::unordered_multimap<Symbol, Class*> users_classes_;
};

}  // namespace oop2wat::python
