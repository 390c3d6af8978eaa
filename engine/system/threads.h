#pragma once

#include "engine/system/function_ref.h"

#include <cstddef>

namespace mathprog {

/// The number of cores that this process may use.
unsigned coreCount();

/// Calls `work` on a thread with a stack deep enough for recursive definitions, and waits for it. Inside such a call,
/// that is the same thread. `work` receives the room that is left on the stack. Its exception is thrown again here.
void onDeepStack(FunctionRef<void(std::size_t)> work);

/// Calls `work(0)` on this thread and `work(1)` to `work(count - 1)` on others, and waits for all of them.
/// Where the system has no more threads to give, the calls are made here. One exception is thrown again here.
void inParallel(unsigned count, FunctionRef<void(unsigned)> work);

} // namespace mathprog
