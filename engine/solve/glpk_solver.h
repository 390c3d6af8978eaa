#pragma once

#include "engine/solve/solver.h"

namespace mathprog {

/// Whichever program the request's options name.
std::unique_ptr<Solver> makeGlpkSolver(SolveRequest request, const ProblemContext& context);

} // namespace mathprog
