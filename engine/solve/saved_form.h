#pragma once

#include "engine/problem/problem.h"
#include "engine/problem/solution.h"

#include <string>

namespace mathprog {

/// A solution that has values, in the form that -w writes but with all digits. It is basic if it has statuses,
/// else of the interior-point method if it has duals, and else integer.
std::string savedForm(const Solution& solution);

/// The same for a status that comes without values. They are all 0.
std::string savedVerdict(SolutionStatus status, const Problem& problem, bool isMip);

} // namespace mathprog
