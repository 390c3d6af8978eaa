#pragma once

#include "engine/lessons/methods/trace/unit_problem.h"

namespace mathprog {

/// A constraint that bounds one variable minus another.
struct UnitDifference {
    std::size_t plus = 0;
    std::size_t minus = 0;
    ExactBounds bounds;
};

/// Whether the rows with several variables are such constraints, and not all of them equations.
bool hasOnlyDifferences(const UnitProblem& problem);

/// Turns the rows with one variable into bounds, and returns the others. Throws a Misfit for one that is no difference.
std::vector<UnitDifference> takeDifferences(UnitProblem& problem);

} // namespace mathprog
