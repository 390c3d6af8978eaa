#pragma once

#include "engine/solve/solver.h"

namespace mathprog {

/// Tells whether a problem that a solver has given up on is Infeasible or Unbounded, by solving it again in silence
/// without its objective. `objectiveHasNoLimit` says that the solver has proved the dual infeasible.
/// Returns Undefined when it is neither, or when `options`' time limit does not suffice. Throws Stopped.
SolutionStatus secondOpinion(const std::shared_ptr<const Problem>& problem, const SolverOptions& options,
                             bool objectiveHasNoLimit, const std::stop_token& stop);

} // namespace mathprog
