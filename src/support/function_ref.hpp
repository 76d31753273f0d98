#pragma once

#include <type_traits>
#include <utility>

namespace oop2wat {

template <typename Signature>
class FunctionRef;

// A borrowed callable, for parameters: unlike std::function it never allocates.
template <typename Result, typename... Parameters>
class FunctionRef<Result(Parameters...)> {
public:
    template <typename Callable>
    requires(std::is_class_v<Callable>&& std::is_invocable_r_v<Result, const Callable&, Parameters...>)
        FunctionRef(const Callable& callable)
        : callable_(&callable), invoke_([](const void* target, Parameters... arguments) -> Result {
              return (*static_cast<const Callable*>(target))(std::forward<Parameters>(arguments)...);
          }) {}

    FunctionRef(Result (&function)(Parameters...))
        : callable_(reinterpret_cast<void*>(&function)),
          invoke_([](const void* target, Parameters... arguments) -> Result {
              return reinterpret_cast<Result (*)(Parameters...)>(const_cast<void*>(target))(
                  std::forward<Parameters>(arguments)...);
          }) {}

    Result operator()(Parameters... arguments) const {
        return invoke_(callable_, std::forward<Parameters>(arguments)...);
    }

private:
    const void* callable_;
    Result (*invoke_)(const void*, Parameters...);
};

}  // namespace oop2wat
