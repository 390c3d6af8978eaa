#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <new>
#include <optional>

namespace mathprog {

/// The bytes of memory that this process can have: the machine's, or its container's if that is less.
std::size_t machineMemory();
/// The tightest memory limit of the control groups of this process, in a file system that starts at `root`.
std::optional<std::size_t> containerMemory(const std::filesystem::path& root = "/");

/// While it lives, it limits the work of the thread that made it, and of those that onDeepStack() and inParallel()
/// start from there. It goes by the memory that the process really holds, so it also sees that of libraries, and
/// allocations need no bookkeeping. Work past the limit ends at its next call of expect() or poll().
class MemoryBudget {
public:
    struct Exceeded : std::bad_alloc {
        Exceeded(std::size_t limit, bool wasChosen) : megabytes(limit), chosen(wasChosen) {}

        std::size_t megabytes;
        /// False for a share of the machine's memory.
        bool chosen;
    };

    /// Huge pages and threads take some memory however small the work is, so a lower limit counts as this one.
    static constexpr std::size_t leastMegabytes = 32;

    /// Runs that go side by side cannot tell their memory apart, so their chosen limits are added up.
    enum class Pooling { WithOtherRuns, None };

    /// The process may grow by `megabytes`, up to nine tenths of the machine's memory. Without a number it may hold
    /// half of the machine's memory in all.
    explicit MemoryBudget(std::optional<int> megabytes = {}, Pooling pooling = Pooling::WithOtherRuns);
    MemoryBudget(const MemoryBudget&) = delete;
    MemoryBudget& operator=(const MemoryBudget&) = delete;
    ~MemoryBudget();

    /// Call before filling `bytes` more. Throws Exceeded. It does nothing on a thread without a budget.
    static void expect(std::size_t bytes);
    /// The same for work that grows in small steps. It is cheap enough to be called every few microseconds.
    static void poll() { expect(0); }

    /// What is left of the default share, for a library that counts its own memory.
    static int spareMegabytes();

    /// For passing a budget on to another thread, which must end before the budget does.
    static MemoryBudget* current();
    static void adopt(MemoryBudget* budget);

private:
    void check(std::size_t bytes);

    MemoryBudget* outer_;
    std::optional<std::size_t> chosen_;
    bool pooled_;
    std::size_t heldAtStart_ = 0;
    std::atomic<std::size_t> mostSideBySide_ = 1;
    std::atomic<std::size_t> unchecked_ = 0;
    std::atomic<std::int64_t> nextPoll_;
};

} // namespace mathprog
