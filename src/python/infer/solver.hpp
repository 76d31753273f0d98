// Inference is a fixed point: a task runs again whenever something that it has read changes.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <functional>
#include <vector>

namespace oop2wat::python {

struct Task {
    uint32_t cost = 0;  // nodes visited by its last run
    bool is_stale = true;
    bool is_queued = false;
    bool is_running = false;
};

// Stands for one fact that may change.
struct Signal {
    std::vector<Task*> watchers;
};

class Solver {
public:
    explicit Solver(std::function<void(Task&)> analyse) : analyse_(std::move(analyse)) {}

    // The running task depends on this fact.
    void watch(Signal& signal);
    void fire(Signal& signal);
    // For a change that only alters how values are held, and so needs no task to run again.
    void note_change() { ++version_; }
    uint64_t version() const { return version_; }

    // Runs a stale task now, so that its caller can go on with the answer; or soon, if the stack is deep.
    void demand(Task& task);
    // Lets a stale task run in its turn.
    void schedule(Task& task) {
        if (task.is_stale) enqueue(task);
    }

    // Runs every stale task that is not running already. Says whether there was one.
    bool drain();
    // Runs `work` on the task's behalf.
    void run_as(Task& task, const std::function<void()>& work);

private:
    void enqueue(Task& task);
    void run(Task& task);

    std::function<void(Task&)> analyse_;
    std::array<std::deque<Task*>, 8> queues_;  // cheap tasks first, so that long ones run seldom
    Task* current_ = nullptr;
    uint32_t depth_ = 0;
    uint64_t version_ = 0;
};

}  // namespace oop2wat::python
