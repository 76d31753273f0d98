// Inference is a fixed point: a task runs again whenever something that it has read changes.
#pragma once

#include <array>
#include <cstdint>

#include <functional>
#include <map>
#include <vector>

namespace oop2wat::python {

struct Task {
    uint32_t cost = 0;   // nodes visited by its last run
    uint32_t place = 0;  // among all tasks, by when each was first met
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
    // Tasks are taken in sweeps, up their places and then down. Types travel along a chain of calls in one
    // direction or the other, so two sweeps carry them its whole length.
    class Queue {
    public:
        bool empty() const { return tasks_.empty(); }
        void add(Task& task) { tasks_.emplace(task.place, &task); }
        Task& take();

    private:
        std::map<uint32_t, Task*> tasks_;
        uint32_t last_ = 0;
        bool is_rising_ = true;
    };

    void meet(Task& task);
    void enqueue(Task& task);
    void run(Task& task);

    std::function<void(Task&)> analyse_;
    std::array<Queue, 8> queues_;  // cheap tasks first, so that long ones run seldom
    Task* current_ = nullptr;
    uint32_t depth_ = 0;
    uint32_t task_count_ = 0;
    uint64_t version_ = 0;
};

}  // namespace oop2wat::python
