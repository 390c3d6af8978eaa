#pragma once

#include "engine/data/resolved_override.h"
#include "engine/problem/problem.h"

namespace mathprog {

/// Fixes or bounds the columns that an override names, or changes their costs, or limits or frees its rows.
/// Returns whether it names any. Throws a Failure for a change that a line cannot take.
bool applyLineOverride(Problem& problem, const ResolvedOverride& one);

} // namespace mathprog
