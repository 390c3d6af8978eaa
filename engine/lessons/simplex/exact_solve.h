#pragma once

#include "engine/lessons/simplex/tableau.h"
#include "engine/problem/solution.h"

#include <stop_token>

namespace mathprog {

struct ExactSolution {
    /// Optimal, Infeasible or Unbounded.
    SolutionStatus status = SolutionStatus::Undefined;
    /// An optimal corner or, in an unbounded problem, a feasible point. Empty in an infeasible one.
    ExactPoint point;
    /// The value at `point`.
    Fraction objective;
    /// At an optimum, for each row: the objective's change for each unit that the row's bounds rise.
    std::vector<Fraction> shadowPrices;
    /// In an unbounded problem: a direction from `point` that stays feasible and improves without end.
    ExactPoint ray;
};

/// Where the primal method ends.
struct LastTableau {
    /// Optimal, Infeasible or Unbounded.
    SolutionStatus status = SolutionStatus::Undefined;
    /// Unless it is infeasible, it has no redundant row and no artificial variable in play.
    ExactTableau tableau;
    /// In an unbounded problem: a column that improves it without end.
    std::size_t endless = 0;
};

/// The form is that of the primal method. Throws Stopped after a stop request.
LastTableau lastTableauOf(const StandardForm& form, const std::stop_token& stop = {});

/// Solves the LP relaxation. Throws Stopped after a stop request.
ExactSolution solveExactly(const SmallProblem& problem, const std::stop_token& stop = {});

} // namespace mathprog
