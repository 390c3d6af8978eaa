#pragma once

#include <cstdint>
#include <vector>

namespace mathprog {

enum class SolutionStatus {
    /// No solution and no proof: the solver was stopped, hit a limit, failed or refused the problem.
    Undefined,
    Optimal,
    /// A solution that is not proved to be the best.
    Feasible,
    Infeasible,
    Unbounded,
};

/// The numbers are those of MathProg's `.status` suffix.
enum class BasisStatus : std::uint8_t { Undefined, Basic, AtLower, AtUpper, Free, Fixed };

/// By row or by column. `duals` is empty for a MIP, and `statuses` is empty where there is no basis.
struct LineValues {
    std::vector<double> values;
    std::vector<double> duals;
    std::vector<BasisStatus> statuses;
};

struct Solution {
    SolutionStatus status = SolutionStatus::Undefined;
    /// With the objective's constant.
    double objective = 0;
    /// Empty unless hasValues().
    LineValues rows;
    LineValues columns;

    bool hasValues() const { return status == SolutionStatus::Optimal || status == SolutionStatus::Feasible; }
};

} // namespace mathprog
