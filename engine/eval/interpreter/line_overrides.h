#pragma once

#include "engine/data/resolved_override.h"
#include "engine/problem/problem.h"

namespace mathprog {

/// Fixes or bounds the columns that overrides name, or changes their costs, or limits or frees their rows. Where two
/// name the same line, the later one wins. Throws a Failure for a change that a line cannot take and, with
/// `mustMatch`, for an override that names no line.
void applyLineOverrides(Problem& problem, std::span<const ResolvedOverride> overrides, bool mustMatch);
bool namesAnyLine(const Problem& problem, const ResolvedOverride& one);

} // namespace mathprog
