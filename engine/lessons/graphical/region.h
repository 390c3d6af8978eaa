#pragma once

#include "engine/lessons/graphical/polytope.h"
#include "engine/problem/solution.h"

#include <stop_token>

namespace mathprog {

/// The most rows that a region may have.
constexpr std::size_t mostRegionRows = 100;

/// The feasible set of an LP in two or three variables, and what the graphical method reads off it.
struct Region {
    struct Corner {
        ExactPoint at;
        Fraction objective;
        /// The limits whose boundary it is on.
        std::vector<std::size_t> limits;
        bool isOptimal = false;
    };
    enum class Part {
        Plain,
        /// The region is the same without it. Of limits that repeat each other, one is not redundant.
        Redundant,
        /// One of a few that cannot hold together, but can once any of them is dropped.
        InConflict,
    };

    std::vector<Limit> limits;
    /// For each limit.
    std::vector<Part> parts;
    /// The objective as an equation. Its value is that of the optimum, without the constant.
    Limit level;
    Sense sense = Sense::Minimize;
    Fraction constant;

    /// -1 for an empty region, 0 for a point, 1 for a segment, ray or line.
    int dimension = -1;
    /// For each axis, whether the region goes on for ever towards minus and towards plus.
    std::vector<std::pair<bool, bool>> openEnds;
    /// By their coordinates. A strip or a half-plane has none.
    std::vector<Corner> corners;

    /// Optimal, Infeasible or Unbounded.
    SolutionStatus status = SolutionStatus::Infeasible;
    /// The first optimal corner, or an optimal point where there are no corners. Empty without an optimum.
    ExactPoint optimum;
    /// 0 for a single optimum, 1 for an optimal edge, and so on.
    int optimalDimension = -1;
    /// When the objective is unbounded: a direction that stays feasible and improves.
    ExactPoint ray;

    std::size_t axes() const { return level.normal.size(); }
    bool isOpen() const;
    Fraction objectiveAt(const ExactPoint& point) const { return level.activity(point) + constant; }
    /// Larger is better, whatever the sense.
    Fraction meritAt(const ExactPoint& point) const;
};

/// The region of the LP relaxation. The problem has two or three variables and at most `mostRegionRows` rows.
/// Throws Stopped.
Region regionOf(const SmallProblem& problem, const std::stop_token& stop = {});
/// The same with other limits in place of the problem's own.
Region regionOf(const SmallProblem& problem, std::vector<Limit> limits, const std::stop_token& stop = {});

/// The costs of one variable for which the optimum stays optimal. The region must have an optimal corner.
ExactBounds costRangeOf(const Region& region, std::size_t axis);
/// The corners' numbers: in two dimensions anticlockwise from the first, and otherwise as they are.
std::vector<std::size_t> cornersInTurn(const Region& region);

} // namespace mathprog
