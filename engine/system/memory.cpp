#include "engine/system/memory.h"

#include "engine/system/memory_budget.h"
#include "engine/system/platform.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

namespace mathprog {

void* growBlock(void* block, std::size_t oldSize, std::size_t newSize) {
    // A block that doubles is likely to fill only a part of its new room. Small ones are left to the polls.
    constexpr std::size_t watchedFrom = 4096;
    if (newSize >= watchedFrom)
        MemoryBudget::expect(newSize > 2 * oldSize ? newSize - oldSize : newSize / 8);
    if (oldSize >= smallestPagedBlock)
        if (void* const extended = extendPages(block, oldSize, newSize))
            return extended;
    if (newSize >= smallestPagedBlock) {
        auto* const grown = static_cast<char*>(takePages(newSize));
        std::copy_n(static_cast<const char*>(block), oldSize, grown);
        freeBlock(block, oldSize);
        return grown;
    }
    void* const grown = std::realloc(block, std::max(newSize, oldSize));
    if (!grown)
        throw std::bad_alloc();
    return grown;
}

void* zeroedBlock(std::size_t size) {
    void* const block = growBlock(nullptr, 0, size);
    return size >= smallestPagedBlock && arePagesZeroed(size) ? block : std::memset(block, 0, size);
}

void freeBlock(void* block, std::size_t size) noexcept {
    if (size >= smallestPagedBlock)
        freePages(block, size);
    else
        std::free(block);
}

} // namespace mathprog
