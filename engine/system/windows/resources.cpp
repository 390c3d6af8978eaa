#include "engine/system/heap.h"
#include "engine/system/platform.h"
#include "engine/system/process_usage.h"
#include "engine/system/windows/win32.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <new>

#include <process.h>
#include <psapi.h>

namespace mathprog {
namespace {

/// Addresses cost nothing, so a block reserves enough of them to double several times where it is.
std::size_t reservedFor(std::size_t size) {
    constexpr std::size_t step = 64;
    constexpr std::size_t most = std::size_t{1} << 38;
    std::size_t reserved = step << 20;
    while (reserved < size && reserved < most)
        reserved *= step;
    return std::max(reserved, size);
}

Handle openProcess(int id) {
    return Handle(OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION | PROCESS_VM_READ, FALSE, id));
}

PROCESS_MEMORY_COUNTERS memoryOf(HANDLE process) {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(process, &counters, sizeof counters);
    return counters;
}

} // namespace

const std::size_t smallestPagedBlock = std::size_t{1} << 20;

void* takePages(std::size_t size) {
    void* const block = VirtualAlloc(nullptr, reservedFor(size), MEM_RESERVE, PAGE_NOACCESS);
    if (block && VirtualAlloc(block, size, MEM_COMMIT, PAGE_READWRITE))
        return block;
    if (block)
        freePages(block, size);
    throw std::bad_alloc();
}

bool arePagesZeroed(std::size_t /*size*/) {
    return true;
}

void* extendPages(void* block, std::size_t oldSize, std::size_t newSize) {
    if (reservedFor(oldSize) != reservedFor(newSize))
        return nullptr;
    if (!VirtualAlloc(block, newSize, MEM_COMMIT, PAGE_READWRITE))
        throw std::bad_alloc();
    return block;
}

void freePages(void* block, std::size_t /*size*/) noexcept {
    VirtualFree(block, 0, MEM_RELEASE);
}

// Large pages need a privilege that users do not have.
void adviseLargePages(char* /*start*/, std::size_t /*size*/) {}

void growHeapInLargeSteps() {}

// The one figure includes libraries, and the other includes pages that were never written.
std::size_t heldMemory() {
    const PROCESS_MEMORY_COUNTERS counters = memoryOf(GetCurrentProcess());
    return std::min(counters.WorkingSetSize, counters.PagefileUsage);
}

std::size_t physicalMemory() {
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
}

unsigned allowedCores() {
    DWORD_PTR allowed = 0;
    DWORD_PTR all = 0;
    return GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) ? std::popcount(allowed) : 0;
}

std::size_t residentBytesOf(int process) {
    return memoryOf(openProcess(process).get()).WorkingSetSize;
}

double processorSecondsOf(int process) {
    FILETIME ignored{};
    FILETIME kernel{};
    FILETIME user{};
    GetProcessTimes(openProcess(process).get(), &ignored, &ignored, &kernel, &user);
    const auto seconds = [](FILETIME time) { return (0x1p32 * time.dwHighDateTime + time.dwLowDateTime) * 1e-7; };
    return seconds(kernel) + seconds(user);
}

std::function<void()> startThread(std::size_t stackSize, std::function<void()> work) {
    struct Running {
        std::function<void()> work;
        Handle thread;
    };
    const auto running = std::make_shared<Running>(Running{std::move(work)});
    std::function<void()> join = [running] { WaitForSingleObject(running->thread.get(), INFINITE); };
    const auto entry = [](void* started) -> unsigned {
        static_cast<Running*>(started)->work();
        return 0;
    };
    running->thread = Handle(reinterpret_cast<HANDLE>(_beginthreadex(
        nullptr, static_cast<unsigned>(stackSize), entry, running.get(), STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr)));
    return running->thread ? std::move(join) : nullptr;
}

} // namespace mathprog
