#pragma once

#include "engine/text/diagnostic.h"

#include <new>

namespace mathprog {

/// The error for work that has used up its MemoryBudget, or the system's memory. `name` is that of the statement or
/// file at `place`; without one, the error speaks of the model.
Diagnostic outOfMemory(const std::bad_alloc& cause, Span place = {}, std::string_view name = {});

} // namespace mathprog
