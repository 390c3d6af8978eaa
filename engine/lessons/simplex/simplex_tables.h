#pragma once

#include "engine/lessons/simplex/basis_table.h"

namespace mathprog {

StepPage simplexPage(const SimplexTrace& trace, const SimplexStep& step, const SimplexStyle& style);

/// The steps for paper, where each tableau stands once, with all that is said about it.
std::vector<SimplexStep> handoutSteps(const SimplexTrace& trace);

/// The objective and the constraints, and a sentence on the variables' bounds.
StepTable statedProblemTable(const SmallProblem& problem);
Message statedBounds(const SmallProblem& problem);

} // namespace mathprog
