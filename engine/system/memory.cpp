#include "engine/system/memory.h"

#include "engine/system/memory_budget.h"
#include "engine/system/sanitizers.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

// The sanitizers must see each block as an allocation of its own.
#if defined(__linux__) && !defined(MATHPROG_SANITIZED)
#define MATHPROG_HUGE_PAGES
#include <array>
#include <bit>
#include <cstdint>
#include <mutex>
#include <set>
#include <sys/mman.h>
#endif

namespace mathprog {

#ifdef MATHPROG_HUGE_PAGES
namespace {

constexpr int hugeOrder = 21;
constexpr std::size_t hugePage = std::size_t{1} << hugeOrder;
/// Smaller blocks come from the heap. Those from here up to half a huge page share huge pages.
constexpr std::size_t pooledFrom = std::size_t{8} << 10;
constexpr std::size_t mappedAbove = hugePage / 2;

std::size_t mappedSize(std::size_t size) {
    return (size + hugePage - 1) / hugePage * hugePage;
}

char* mapHugePages(std::size_t size) {
    void* mapped = mmap(nullptr, size + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    auto* start = static_cast<char*>(mapped);
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(start) % hugePage;
    if (lead > 0)
        munmap(start, lead);
    munmap(start + lead + size, hugePage - lead);
    madvise(start + lead, size, MADV_HUGEPAGE);
    return start + lead;
}

/// A buddy allocator over huge pages. Like the heap, it serves the whole process and holds nothing of a run's.
class Pool {
public:
    char* take(std::size_t size) {
        const std::lock_guard lock(mutex_);
        const int wanted = orderOf(size);
        int order = wanted;
        while (order <= hugeOrder && free_[order].empty())
            ++order;
        const std::uintptr_t block = order > hugeOrder ? reinterpret_cast<std::uintptr_t>(mapHugePages(hugePage))
                                                       : free_[order].extract(free_[order].begin()).value();
        for (order = std::min(order, hugeOrder); order-- > wanted;)
            free_[order].insert(block + (std::uintptr_t{1} << order));
        return reinterpret_cast<char*>(block);
    }

    void give(void* start, std::size_t size) {
        constexpr std::size_t sparePages = 2;
        const std::lock_guard lock(mutex_);
        auto block = reinterpret_cast<std::uintptr_t>(start);
        int order = orderOf(size);
        for (; order < hugeOrder && free_[order].erase(block ^ std::uintptr_t{1} << order); ++order)
            block &= ~(std::uintptr_t{1} << order);
        if (order == hugeOrder && free_[order].size() == sparePages)
            munmap(reinterpret_cast<void*>(block), hugePage);
        else
            free_[order].insert(block);
    }

private:
    static int orderOf(std::size_t size) { return static_cast<int>(std::bit_width(size - 1)); }

    std::mutex mutex_;
    std::array<std::set<std::uintptr_t>, hugeOrder + 1> free_;
};

/// Never destroyed, since a thread may still be freeing blocks while the process exits.
Pool& pool() {
    static Pool& only = *new Pool;
    return only;
}

void* growMapped(void* block, std::size_t oldSize, std::size_t newSize) {
    if (mappedSize(oldSize) == mappedSize(newSize))
        return block;
    char* const grown = mapHugePages(mappedSize(newSize));
    if (mremap(block, mappedSize(oldSize), mappedSize(newSize), MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
        munmap(grown, mappedSize(newSize));
        throw std::bad_alloc();
    }
    return grown;
}

} // namespace
#endif

void* growBlock(void* block, std::size_t oldSize, std::size_t newSize) {
    // A block that doubles is likely to fill only a part of its new room. Small ones are left to the polls.
    constexpr std::size_t watchedFrom = 4096;
    if (newSize >= watchedFrom)
        MemoryBudget::expect(newSize > 2 * oldSize ? newSize - oldSize : newSize / 8);
#ifdef MATHPROG_HUGE_PAGES
    if (oldSize > mappedAbove)
        return growMapped(block, oldSize, newSize);
    if (newSize >= pooledFrom) {
        char* const grown = newSize > mappedAbove ? mapHugePages(mappedSize(newSize)) : pool().take(newSize);
        std::copy_n(static_cast<const char*>(block), oldSize, grown);
        freeBlock(block, oldSize);
        return grown;
    }
#endif
    void* const grown = std::realloc(block, std::max(newSize, oldSize));
    if (!grown)
        throw std::bad_alloc();
    return grown;
}

void* zeroedBlock(std::size_t size) {
    void* const block = growBlock(nullptr, 0, size);
#ifdef MATHPROG_HUGE_PAGES
    if (size > mappedAbove)
        return block;
#endif
    return std::memset(block, 0, size);
}

void freeBlock(void* block, [[maybe_unused]] std::size_t size) noexcept {
#ifdef MATHPROG_HUGE_PAGES
    if (size > mappedAbove) {
        munmap(block, mappedSize(size));
        return;
    }
    if (size >= pooledFrom)
        return pool().give(block, size);
#endif
    std::free(block);
}

} // namespace mathprog
