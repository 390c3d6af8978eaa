#pragma once

#include "engine/solve/solver_options.h"

#include <glpk.h>

namespace mathprog {

/// Our options as glpsol passes them to GLPK.
glp_smcp simplexParameters(const SolverOptions& options);
glp_iptcp interiorParameters(const SolverOptions& options);
glp_iocp integerParameters(const SolverOptions& options);
int factorizationType(const SolverOptions& options);

} // namespace mathprog
