#pragma once

#include "engine/lessons/graphical/pictured_step.h"

namespace mathprog {

/// The graphical method as it is done at the board: one constraint at a time, the corners, the objective's line, and
/// how far that can turn. The problem must suit regionOf(). Throws Stopped.
std::vector<PicturedStep> graphicalSteps(const SmallProblem& problem, const std::stop_token& stop = {});

} // namespace mathprog
