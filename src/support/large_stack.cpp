#include "support/large_stack.hpp"

#include <pthread.h>

#include <exception>
#include <new>

namespace oop2wat {
namespace {

constexpr size_t large_stack_size = size_t{512} << 20;
constexpr size_t least_stack_size = size_t{16} << 20;

struct StackJob {
    const std::function<void()>& work;
    std::exception_ptr thrown;
};

void* run_stack_job(void* address) {
    auto& job = *static_cast<StackJob*>(address);
    try {
        job.work();
    } catch (...) {
        job.thrown = std::current_exception();
    }
    return nullptr;
}

// std::thread cannot be given a stack size.
bool run_on_thread(StackJob& job, size_t stack_size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_size);
    pthread_t thread{};
    const bool started = pthread_create(&thread, &attributes, run_stack_job, &job) == 0;
    pthread_attr_destroy(&attributes);
    if (started) pthread_join(thread, nullptr);
    return started;
}

}  // namespace

void on_large_stack(const std::function<void()>& work) {
    StackJob job{work, nullptr};
    // Under a tight `ulimit -v`, a smaller stack still serves every ordinary program.
    for (size_t size = large_stack_size; !run_on_thread(job, size); size /= 4) {
        if (size <= least_stack_size) throw std::bad_alloc();
    }
    if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace oop2wat
