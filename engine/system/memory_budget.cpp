#include "engine/system/memory_budget.h"

#include "engine/system/platform.h"

#include <algorithm>
#include <chrono>
#include <climits>
#include <fstream>
#include <string>
#include <utility>

namespace mathprog {
namespace {

constexpr std::size_t megabyte = std::size_t{1} << 20;
/// Asking the system takes some microseconds, so it is done only this often, and after this many bytes.
constexpr std::int64_t pollMilliseconds = 5;
constexpr std::size_t bytesBetweenChecks = 4 * megabyte;

thread_local MemoryBudget* threadBudget = nullptr;
std::atomic<std::size_t> pooledBudgets = 0;

std::int64_t steadyMilliseconds() {
    using namespace std::chrono;
    return duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
}

std::size_t defaultShare() {
    return machineMemory() / 2;
}

} // namespace

std::optional<std::size_t> containerMemory(const std::filesystem::path& root) {
    std::optional<std::size_t> tightest;
    std::ifstream groups(root / "proc/self/cgroup");
    // A line is "number:controllers:path". Version 2 of control groups has one line, without controllers.
    for (std::string line; std::getline(groups, line);) {
        const std::size_t first = line.find(':') + 1;
        const std::size_t second = line.find(':', first);
        const std::string controllers = line.substr(first, second - first);
        if (second == std::string::npos || (!controllers.empty() && controllers.find("memory") == std::string::npos))
            continue;
        const std::filesystem::path top = root / "sys/fs/cgroup" / controllers;
        for (auto group = std::filesystem::path(line.substr(second + 1)).relative_path();;
             group = group.parent_path()) {
            std::ifstream limit(top / group / (controllers.empty() ? "memory.max" : "memory.limit_in_bytes"));
            if (std::size_t bytes = 0; limit >> bytes)
                tightest = std::min(bytes, tightest.value_or(bytes));
            if (group.empty())
                break;
        }
    }
    return tightest;
}

std::size_t machineMemory() {
    static const std::size_t bytes = std::min(physicalMemory(), containerMemory().value_or(SIZE_MAX));
    return bytes;
}

MemoryBudget::MemoryBudget(std::optional<int> megabytes, Pooling pooling)
    : outer_(std::exchange(threadBudget, this)), pooled_(megabytes && pooling == Pooling::WithOtherRuns),
      nextPoll_(steadyMilliseconds() + pollMilliseconds) {
    if (!megabytes)
        return;
    chosen_ = std::max(static_cast<std::size_t>(*megabytes), leastMegabytes);
    heldAtStart_ = heldMemory();
    if (pooled_)
        mostSideBySide_ = ++pooledBudgets;
}

MemoryBudget::~MemoryBudget() {
    threadBudget = outer_;
    if (pooled_)
        --pooledBudgets;
}

void MemoryBudget::expect(std::size_t bytes) {
    MemoryBudget* const budget = threadBudget;
    if (!budget)
        return;
    const std::int64_t now = steadyMilliseconds();
    if (bytes > 0)
        budget->unchecked_ += bytes;
    const bool isLittle = bytes == 0 || budget->unchecked_ < bytesBetweenChecks;
    if (isLittle && now < budget->nextPoll_)
        return;
    budget->unchecked_ = 0;
    budget->nextPoll_ = now + pollMilliseconds;
    budget->check(bytes);
}

void MemoryBudget::check(std::size_t bytes) {
    const std::size_t needed = heldMemory() + bytes;
    if (pooled_)
        mostSideBySide_ = std::max<std::size_t>(mostSideBySide_, pooledBudgets);
    if (chosen_ && needed > heldAtStart_ + *chosen_ * megabyte * mostSideBySide_)
        throw Exceeded(*chosen_, true);
    if (const std::size_t share = chosen_ ? machineMemory() / 10 * 9 : defaultShare(); needed > share)
        throw Exceeded(share / megabyte, false);
}

int MemoryBudget::spareMegabytes() {
    const std::size_t spare = defaultShare() - std::min(heldMemory(), defaultShare());
    return static_cast<int>(std::clamp<std::size_t>(spare / megabyte, leastMegabytes, INT_MAX));
}

MemoryBudget* MemoryBudget::current() {
    return threadBudget;
}

void MemoryBudget::adopt(MemoryBudget* budget) {
    threadBudget = budget;
}

} // namespace mathprog
