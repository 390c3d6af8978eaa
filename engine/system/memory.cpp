#include "engine/system/memory.h"

#include <cstdlib>
#include <cstring>
#include <new>

// The sanitizers do not follow a mapping that moves.
#if defined(__linux__) && !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define MATHPROG_MAPPED_BLOCKS
#include <cstdint>
#include <sys/mman.h>
#endif

namespace mathprog {
namespace {

void* growOnHeap(void* block, std::size_t oldSize, std::size_t newSize) {
    auto* grown = static_cast<char*>(std::realloc(block, newSize));
    if (!grown)
        throw std::bad_alloc();
    std::memset(grown + oldSize, 0, newSize - oldSize);
    return grown;
}

} // namespace

#ifdef MATHPROG_MAPPED_BLOCKS
namespace {

constexpr std::size_t mappedFrom = std::size_t{128} << 10;
constexpr std::size_t hugeFrom = std::size_t{1} << 20;
constexpr std::size_t hugePage = std::size_t{2} << 20;

std::size_t mappedSize(std::size_t size) {
    return (size + hugePage - 1) / hugePage * hugePage;
}

/// Maps `size` bytes at a huge-page boundary.
char* mapAligned(std::size_t size) {
    void* mapped = mmap(nullptr, size + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    auto* start = static_cast<char*>(mapped);
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(start) % hugePage;
    if (lead > 0)
        munmap(start, lead);
    munmap(start + lead + size, hugePage - lead);
    return start + lead;
}

} // namespace

void* growBlock(void* block, std::size_t oldSize, std::size_t newSize) {
    if (newSize < mappedFrom)
        return growOnHeap(block, oldSize, newSize);
    const std::size_t size = mappedSize(newSize);
    const bool wasMapped = oldSize >= mappedFrom;
    void* grown = wasMapped && mappedSize(oldSize) == size ? block : mapAligned(size);
    if (wasMapped && grown != block &&
        mremap(block, mappedSize(oldSize), size, MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
        munmap(grown, size);
        throw std::bad_alloc();
    }
    if (newSize >= hugeFrom)
        madvise(grown, size, MADV_HUGEPAGE);
    if (!wasMapped && block) {
        std::memcpy(grown, block, oldSize);
        std::free(block);
    }
    return grown;
}

void freeBlock(void* block, std::size_t size) noexcept {
    if (size < mappedFrom)
        std::free(block);
    else
        munmap(block, mappedSize(size));
}

#else

void* growBlock(void* block, std::size_t oldSize, std::size_t newSize) {
    return growOnHeap(block, oldSize, newSize);
}

void freeBlock(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

#endif

} // namespace mathprog
