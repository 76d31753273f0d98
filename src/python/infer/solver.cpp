#include "python/infer/solver.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace oop2wat::python {
namespace {

// Tasks inside tasks share the machine's stack with the trees that they walk.
constexpr uint32_t deepest_task = 48;

}  // namespace

void Solver::watch(Signal& signal) {
    if (current_ == nullptr) return;
    if (signal.watchers.empty() || signal.watchers.back() != current_) signal.watchers.push_back(current_);
}

void Solver::fire(Signal& signal) {
    ++version_;
    for (Task* task : std::exchange(signal.watchers, {})) {
        task->is_stale = true;
        enqueue(*task);
    }
}

void Solver::demand(Task& task) {
    if (!task.is_stale || task.is_running) return;
    if (depth_ < deepest_task) {
        run(task);
    } else {
        enqueue(task);
    }
}

bool Solver::drain() {
    if (depth_ >= deepest_task) return false;
    for (bool ran = false;;) {
        const auto queue =
            std::find_if(queues_.begin(), queues_.end(), [](auto& one) { return !one.empty(); });
        if (queue == queues_.end()) return ran;
        Task& task = queue->take();
        task.is_queued = false;
        if (task.is_stale && !task.is_running) {
            run(task);
            ran = true;
        }
    }
}

void Solver::run_as(Task& task, const std::function<void()>& work) {
    Task* const outer = std::exchange(current_, &task);
    task.is_running = true;
    ++depth_;
    work();
    --depth_;
    task.is_running = false;
    current_ = outer;
    if (task.is_stale) enqueue(task);
}

Task& Solver::Queue::take() {
    auto next = tasks_.lower_bound(is_rising_ ? last_ + 1 : last_);
    if (next == (is_rising_ ? tasks_.end() : tasks_.begin())) is_rising_ = !is_rising_;
    if (!is_rising_) --next;
    Task& task = *next->second;
    last_ = task.place;
    tasks_.erase(next);
    return task;
}

void Solver::meet(Task& task) {
    if (task.place == 0) task.place = ++task_count_;
}

void Solver::enqueue(Task& task) {
    meet(task);
    if (task.is_queued || task.is_running) return;
    task.is_queued = true;
    const size_t rank = static_cast<size_t>(std::bit_width(task.cost)) / 3;
    queues_[std::min(rank, queues_.size() - 1)].add(task);
}

void Solver::run(Task& task) {
    meet(task);
    task.is_stale = false;
    run_as(task, [&] { analyse_(task); });
}

}  // namespace oop2wat::python
