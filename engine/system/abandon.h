#pragma once

#include <functional>
#include <stop_token>

namespace mathprog {

/// Waits for a call that nothing can interrupt, such as a network connect, on a thread of its own. Returns false as
/// soon as `stop` is requested and leaves the call to end by itself, so `call` must own all that it uses, and not
/// throw.
bool waitOrAbandon(std::function<void()> call, const std::stop_token& stop);

} // namespace mathprog
