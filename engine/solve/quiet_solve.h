#pragma once

#include "engine/problem/problem.h"
#include "engine/problem/solution.h"
#include "engine/solve/solver_options.h"

#include <stop_token>

namespace mathprog {

/// Solves a problem that an analysis has made for itself, without a log. Throws Failure or Stopped.
Solution solveQuietly(std::shared_ptr<const Problem> problem, const SolverOptions& options,
                      const std::stop_token& stop);

} // namespace mathprog
