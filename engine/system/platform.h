#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>

// What the common files of this folder need from each platform. Nothing outside the folder includes this.

namespace mathprog {

/// Blocks of this size and more come from the functions below, and smaller ones from the heap.
extern const std::size_t smallestPagedBlock;
/// Throws std::bad_alloc.
void* takePages(std::size_t size);
bool arePagesZeroed(std::size_t size);
/// Null when the block cannot grow without being copied. Throws std::bad_alloc.
void* extendPages(void* block, std::size_t oldSize, std::size_t newSize);
void freePages(void* block, std::size_t size) noexcept;
/// A hint that this memory is about to be filled.
void adviseLargePages(char* start, std::size_t size);

/// The memory of this process, without the pages of files, which the system can take back. 0 where it does not say.
std::size_t heldMemory();
std::size_t physicalMemory();
/// 0 where the system does not say.
unsigned allowedCores();

/// Returns the function that waits for the thread, to be called once, or an empty one when there is no thread to be
/// had. Only the part of the stack that is in use takes memory.
std::function<void()> startThread(std::size_t stackSize, std::function<void()> work);

/// False also where the system refuses to tell.
bool isKnownMissing(const std::filesystem::path& path);

} // namespace mathprog
