#pragma once

#include <cstddef>

namespace mathprog {

/// Returns a block of `newSize` bytes that starts with the contents of `block`; the rest is zero.
/// Large blocks grow without being copied and use huge pages where the system has them, because page faults are
/// half the cost of building a large matrix. `block` may be null. Throws std::bad_alloc.
void* growBlock(void* block, std::size_t oldSize, std::size_t newSize);

void freeBlock(void* block, std::size_t size) noexcept;

} // namespace mathprog
