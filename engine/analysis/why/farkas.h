#pragma once

#include "engine/analysis/why/feasibility.h"

struct glp_prob;

namespace mathprog {

/// Reads a Farkas certificate off the basis at which the simplex method has found `loaded`, a copy of `problem`, to be
/// infeasible. The proof is empty when rounding errors hide it.
Finding readProof(Glpk& glpk, glp_prob* loaded, const Problem& problem);

} // namespace mathprog
