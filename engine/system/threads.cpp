#include "engine/system/threads.h"

#include "engine/system/memory_budget.h"
#include "engine/system/platform.h"

#include <algorithm>
#include <deque>
#include <exception>
#include <functional>
#include <new>
#include <thread>

namespace mathprog {
namespace {

constexpr std::size_t deepStack = std::size_t{1} << 30;
constexpr std::size_t smallestStack = std::size_t{64} << 20;

/// The lowest address of this thread's stack, if onDeepStack() started it.
thread_local const char* stackEnd = nullptr;

const char* stackTop() {
    return static_cast<const char*>(__builtin_frame_address(0));
}

/// A thread with a chosen stack size, which std::thread cannot give.
class Task {
public:
    explicit Task(std::function<void()> work) : work_(std::move(work)) {}

    bool start(std::size_t stackSize) {
        join_ = startThread(stackSize, [this] {
            MemoryBudget::adopt(budget_);
            run();
        });
        return join_ != nullptr;
    }

    /// Waits for the thread, or does the work here when none was started.
    std::exception_ptr finish() {
        if (join_)
            join_();
        else
            run();
        return failure_;
    }

private:
    void run() {
        try {
            work_();
        } catch (...) {
            failure_ = std::current_exception();
        }
    }

    std::function<void()> work_;
    MemoryBudget* budget_ = MemoryBudget::current();
    std::exception_ptr failure_;
    std::function<void()> join_;
};

} // namespace

unsigned coreCount() {
    if (const unsigned allowed = allowedCores())
        return allowed;
    return std::max(1U, std::thread::hardware_concurrency());
}

void onDeepStack(FunctionRef<void(std::size_t)> work) {
    if (stackEnd)
        return work(stackTop() - stackEnd);
    for (std::size_t size = deepStack; size >= smallestStack; size /= 2) {
        Task task([&] {
            stackEnd = stackTop() - size;
            work(size);
        });
        if (!task.start(size))
            continue;
        if (const std::exception_ptr failure = task.finish())
            std::rethrow_exception(failure);
        return;
    }
    throw std::bad_alloc();
}

void inParallel(unsigned count, FunctionRef<void(unsigned)> work) {
    std::deque<Task> tasks;
    for (unsigned index = 0; index < count; ++index)
        tasks.emplace_back([work, index] { work(index); });
    for (unsigned index = 1; index < count; ++index)
        tasks[index].start(smallestStack);
    std::exception_ptr first;
    for (Task& task : tasks) {
        const std::exception_ptr failure = task.finish();
        if (!first)
            first = failure;
    }
    if (first)
        std::rethrow_exception(first);
}

} // namespace mathprog
