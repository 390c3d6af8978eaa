#pragma once

#include <cstddef>

namespace mathprog {

/// Returns a block of `newSize` bytes that starts with the contents of `block`, which may be null.
/// Blocks lie in huge pages where the system has them, and large ones grow without being copied, because page faults
/// are half the cost of building a large matrix. Throws std::bad_alloc.
void* growBlock(void* block, std::size_t oldSize, std::size_t newSize);

/// A large one takes no memory until it is written.
void* zeroedBlock(std::size_t size);

void freeBlock(void* block, std::size_t size) noexcept;

} // namespace mathprog
