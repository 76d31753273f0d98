#include "host/interpreter.hpp"

#include <wabt/binary-reader.h>
#include <wabt/interp/binary-reader-interp.h>
#include <wabt/interp/interp.h>

#include <exception>
#include <stdexcept>
#include <utility>

namespace oop2wat::host {
namespace {

namespace interp = wabt::interp;

constexpr size_t deepest_call = 200'000;

// wabt 1.0.32 traps when its vector of frames is at capacity, reserves 1,638 frames, and ignores its own
// option for more. An explicit instantiation may name a private member, which lets us reserve them.
std::vector<interp::Frame>& frames_of(interp::Thread& thread);

template <std::vector<interp::Frame> interp::Thread::*Frames>
struct FramesAccess {
    friend std::vector<interp::Frame>& frames_of(interp::Thread& thread) { return thread.*Frames; }
};
template struct FramesAccess<&interp::Thread::frames_>;

double widen(interp::Value value, interp::ValueType type) {
    switch (type) {
        case interp::ValueType::F64: return value.Get<double>();
        case interp::ValueType::F32: return value.Get<float>();
        case interp::ValueType::I64: return static_cast<double>(value.Get<int64_t>());
        default: return value.Get<uint32_t>();
    }
}

}  // namespace

struct Interpreter::State {
    interp::Store store;
    interp::Module::Ptr module;
    interp::Instance::Ptr instance;
    interp::Memory::Ptr memory;
    // wabt is built without exceptions, so what a host function throws leaves it as a trap.
    std::exception_ptr thrown;

    template <typename Export>
    typename Export::Ptr find(std::string_view name) {
        const std::vector<interp::ExportDesc>& exports = module->desc().exports;
        for (size_t index = 0; index < exports.size(); ++index) {
            if (exports[index].type.name == name) return store.UnsafeGet<Export>(instance->exports()[index]);
        }
        return {};
    }

    interp::HostFunc::Ptr bind(const interp::FuncType& type, const HostFunction& function) {
        const auto callback = [this, type, function](interp::Thread&, const interp::Values& arguments,
                                                     interp::Values& results, interp::Trap::Ptr* trap) {
            HostCall call{{}, reinterpret_cast<char*>(memory->UnsafeData()), memory->ByteSize()};
            for (size_t index = 0; index < arguments.size(); ++index) {
                call.arguments.push_back(widen(arguments[index], type.params[index]));
            }
            try {
                const uint32_t result = function(call);
                if (!results.empty()) results.front() = interp::Value::Make(result);
                return wabt::Result::Ok;
            } catch (...) {
                thrown = std::current_exception();
                *trap = interp::Trap::New(store, "the host stopped the program");
                return wabt::Result::Error;
            }
        };
        return interp::HostFunc::New(store, type, callback);
    }
};

Interpreter::Interpreter(std::string_view binary, const std::vector<HostFunction>& imports)
    : state_(std::make_unique<State>()) {
    wabt::Errors errors;
    interp::ModuleDesc description;
    if (wabt::Failed(interp::ReadBinaryInterp("module.wasm", binary.data(), binary.size(), {}, &errors,
                                              &description)) ||
        description.imports.size() != imports.size()) {
        throw std::logic_error("wabt's interpreter cannot load the module");
    }
    state_->module = interp::Module::New(state_->store, description);

    interp::RefVec references;
    for (size_t index = 0; index < imports.size(); ++index) {
        const auto* type = wabt::cast<interp::FuncType>(description.imports[index].type.type.get());
        references.push_back(state_->bind(*type, imports[index]).ref());
    }
    interp::Trap::Ptr trap;
    state_->instance = interp::Instance::Instantiate(state_->store, state_->module.ref(), references, &trap);
    if (!state_->instance) throw std::logic_error("wabt cannot start the module: " + trap->message());
    state_->memory = state_->find<interp::Memory>("memory");
}

Interpreter::~Interpreter() = default;

std::optional<std::string> Interpreter::call(std::string_view name) {
    const interp::Func::Ptr function = state_->find<interp::Func>(name);
    if (!function) return std::nullopt;
    interp::Thread thread(state_->store);
    frames_of(thread).reserve(deepest_call);
    interp::Values results;
    interp::Trap::Ptr trap;
    if (wabt::Succeeded(function->Call(thread, {}, results, &trap))) return std::nullopt;
    if (state_->thrown) std::rethrow_exception(std::exchange(state_->thrown, nullptr));
    return trap->message();
}

uint32_t Interpreter::global(std::string_view name) {
    const interp::Global::Ptr global = state_->find<interp::Global>(name);
    return global ? global->UnsafeGet<uint32_t>() : 0;
}

}  // namespace oop2wat::host
