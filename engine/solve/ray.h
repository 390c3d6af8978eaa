#pragma once

#include "engine/problem/problem.h"

#include <stop_token>

namespace mathprog {

/// A direction in which any solution can move for ever, while its objective improves.
struct Ray {
    struct Move {
        std::size_t column = 0;
        /// Never 0. A column that rises has no upper bound, and one that falls has no lower bound.
        double step = 0;
    };

    /// By ascending column.
    std::vector<Move> moves;
    /// What one step of all the moves adds to the objective.
    double objectiveStep = 0;
};

/// Finds a ray that moves few columns. Integrality is ignored, since a multiple of the steps is whole. Returns nothing
/// when there is none, or when the seconds do not suffice. Throws Failure or Stopped.
std::optional<Ray> findRay(const Problem& problem, const std::stop_token& stop, std::optional<int> seconds = {});

} // namespace mathprog
