#pragma once

#include "engine/problem/glpk_problem.h"
#include "engine/problem/solution.h"

namespace mathprog {

/// Only the statuses of a basis at or near an optimal point that came without one. When the point is a vertex, the
/// basis stands for that vertex. Integrality is ignored. Throws Failure or Stopped.
Solution basisNear(const Problem& problem, const Solution& point, const std::stop_token& stop);

/// Loads a problem as an LP, pivots from the statuses of `basis` until they are optimal, and factorizes the result,
/// which then replaces `basis`. Throws a Failure when there is no optimum.
glp_prob* loadOptimalBasis(Glpk& glpk, const Problem& problem, Solution& basis);

} // namespace mathprog
