#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/run/run.h"

#include <iosfwd>

namespace mathprog {

struct RandomShape {
    int fewestVariables = 1;
    int mostVariables = 5;
    int mostRows = 5;
    /// Makes most variables integer, and gives those both bounds.
    bool integers = false;
};

/// The text of a small model with every kind of bound and row. Optimal, degenerate, infeasible and unbounded ones
/// all occur. Every variable is a column, in the order x1, x2, and so on.
std::string randomSmallModel(unsigned seed, const RandomShape& shape = {});

/// A model with GLPK's answer to it.
struct SolvedByGlpk {
    explicit SolvedByGlpk(const std::string& model);
    explicit SolvedByGlpk(RunRequest request);

    RunResult result;
    SmallProblem problem;
    SolutionStatus status = SolutionStatus::Undefined;
    double objective = 0;
};

/// Whether a point keeps all bounds and rows. It need not be integer.
bool isFeasiblePoint(const SmallProblem& problem, const ExactPoint& point);

std::ostream& operator<<(std::ostream& out, const Fraction& value);

} // namespace mathprog
