#include "engine/system/heap.h"
#include "engine/system/platform.h"
#include "engine/system/process_usage.h"

#include <cstdint>
#include <new>

#ifdef __APPLE__
#include <mach/mach.h>
#endif

namespace mathprog {

// All blocks come from the heap.
const std::size_t smallestPagedBlock = SIZE_MAX;

void* takePages(std::size_t /*size*/) {
    throw std::bad_alloc();
}

bool arePagesZeroed(std::size_t /*size*/) {
    return false;
}

void* extendPages(void* /*block*/, std::size_t /*oldSize*/, std::size_t /*newSize*/) {
    return nullptr;
}

void freePages(void* /*block*/, std::size_t /*size*/) noexcept {}

void adviseLargePages(char* /*start*/, std::size_t /*size*/) {}

void growHeapInLargeSteps() {}

std::size_t heldMemory() {
#ifdef __APPLE__
    task_vm_info_data_t facts{};
    mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
    task_info(mach_task_self(), TASK_VM_INFO, reinterpret_cast<task_info_t>(&facts), &count);
    return facts.phys_footprint;
#else
    return 0;
#endif
}

unsigned allowedCores() {
    return 0;
}

std::size_t residentBytesOf(int /*process*/) {
    return 0;
}

double processorSecondsOf(int /*process*/) {
    return 0;
}

} // namespace mathprog
