#include "engine/system/heap.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mathprog {

void growHeapInLargeSteps() {
#ifdef __GLIBC__
    // The size of one heap of a thread. Pages take no memory until they are written.
    constexpr int step = 64 << 20;
    mallopt(M_TOP_PAD, step);
#endif
}

} // namespace mathprog
