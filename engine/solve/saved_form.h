#pragma once

#include "engine/problem/solution.h"

#include <string>

namespace mathprog {

/// A solution that has values, in the form that -w writes but with all digits. It is basic if it has statuses,
/// else of the interior-point method if it has duals, and else integer.
std::string savedForm(const Solution& solution);

} // namespace mathprog
