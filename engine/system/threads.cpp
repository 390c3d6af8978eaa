#include "engine/system/threads.h"

#include "engine/system/memory_budget.h"

#include <algorithm>
#include <deque>
#include <exception>
#include <functional>
#include <new>
#include <thread>

#include <pthread.h>
#include <sched.h>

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
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        pthread_attr_setstacksize(&attributes, stackSize);
        const auto entry = [](void* task) -> void* {
            MemoryBudget::adopt(static_cast<Task*>(task)->budget_);
            static_cast<Task*>(task)->run();
            return nullptr;
        };
        started_ = pthread_create(&thread_, &attributes, entry, this) == 0;
        pthread_attr_destroy(&attributes);
        return started_;
    }

    /// Waits for the thread, or does the work here when none was started.
    std::exception_ptr finish() {
        if (started_)
            pthread_join(thread_, nullptr);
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
    pthread_t thread_{};
    bool started_ = false;
};

} // namespace

unsigned coreCount() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return std::max(1, CPU_COUNT(&allowed));
#endif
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
