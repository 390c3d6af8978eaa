#include "engine/system/platform.h"
#include "engine/system/sanitizers.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <mutex>
#include <new>
#include <set>

#include <sys/mman.h>

namespace mathprog {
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

#ifdef MATHPROG_SANITIZED
// The sanitizers must see each block as an allocation of its own.
const std::size_t smallestPagedBlock = SIZE_MAX;
#else
const std::size_t smallestPagedBlock = pooledFrom;
#endif

void* takePages(std::size_t size) {
    return size > mappedAbove ? mapHugePages(mappedSize(size)) : pool().take(size);
}

bool arePagesZeroed(std::size_t size) {
    return size > mappedAbove;
}

void* extendPages(void* block, std::size_t oldSize, std::size_t newSize) {
    return oldSize > mappedAbove ? growMapped(block, oldSize, newSize) : nullptr;
}

void freePages(void* block, std::size_t size) noexcept {
    if (size > mappedAbove)
        munmap(block, mappedSize(size));
    else
        pool().give(block, size);
}

void adviseLargePages(char* start, std::size_t size) {
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(start) % hugePage;
    if (size >= lead + hugePage)
        madvise(start + lead, (size - lead) / hugePage * hugePage, MADV_HUGEPAGE);
}

} // namespace mathprog
