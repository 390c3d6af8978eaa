#pragma once

#include "engine/problem/problem.h"
#include "engine/problem/solution.h"
#include "engine/solve/solver_options.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

/// Why a solver returned.
enum class Ending {
    Finished,
    /// The answer came from a file.
    Given,
    Stopped,
    TimeLimit,
    GapReached,
    /// The objective has no limit, but there may be no solution at all.
    InfeasibleOrUnbounded,
    BadBounds,
    BadBasis,
    NoConvergence,
    Failed,
};

/// Says why a solution is Undefined or only Feasible, or which bounds cross. Returns nothing otherwise.
std::optional<Diagnostic> explain(SolutionStatus status, Ending ending, const Problem& problem,
                                  const SolverOptions& options);

} // namespace mathprog
