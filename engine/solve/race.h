#pragma once

#include "engine/solve/solver.h"

namespace mathprog {

/// Runs all solvers that are installed side by side, and takes the first proof: of an optimum, of the allowed gap, or
/// that there is none. When a limit or a stop comes first, it takes the best solution of any. A solver that fails
/// drops out with a warning; Failure is thrown only when all have.
SolveResult race(const SolveRequest& request, const ProblemContext& context);

} // namespace mathprog
