#pragma once

#include "engine/analysis/why/requirement.h"

#include <functional>
#include <stop_token>

namespace mathprog {

/// Requirements that cannot hold together, but can once any one of them is dropped.
struct Conflict {
    /// The rows in their order, and then the columns.
    Requirements members;
    /// False when the search was stopped, or gave up on a member. Some members may then be redundant.
    bool isMinimal = true;

    bool needsIntegrality() const;
};

/// How to look for a conflict or a repair.
struct WhyOptions {
    /// False for a MIP that was solved as an LP.
    bool withIntegrality = true;
    /// How long the solver took. A search among integers gets a few times that for each of its solves.
    double solvingSeconds = 0;
    /// Is called with the size of the smallest infeasible set so far, on the caller's thread.
    std::function<void(std::size_t)> narrowed;
    /// False skips the deletion filter, so the conflict may have redundant members.
    bool insistOnMinimal = true;

    /// Where this is set, a repair changes only the limits and bounds that it allows.
    std::function<bool(const Requirement&)> mayChange;

    double secondsPerSolve() const { return 5 + 3 * solvingSeconds; }
};

/// Returns nothing when the problem is feasible. Where branch-and-bound cannot tell in time, the problem is taken to
/// be infeasible. After a stop it returns what it has narrowed the cause down to, or else throws Stopped. Throws
/// Failure.
std::optional<Conflict> findConflict(const Problem& problem, const WhyOptions& options, const std::stop_token& stop);

} // namespace mathprog
