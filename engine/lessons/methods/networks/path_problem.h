#pragma once

#include "engine/lessons/methods/networks/digraph.h"
#include "engine/lessons/methods/trace/unit_problem.h"

namespace mathprog {

/// The shortest paths from one node to some others.
struct PathProblem {
    Digraph graph;
    std::size_t source = 0;
    /// For each node, the flow that ends there, or its weight in the objective. The goals have more than 0.
    std::vector<Fraction> demands;
    /// The variables are the nodes' distances, and not the arcs' flows.
    bool hasDistanceVariables = false;
    std::vector<StepRemark> remarks;

    std::vector<std::size_t> goals() const;
};

/// Reads flow that leaves one node. The lengths are the costs to minimize. Throws a Misfit.
PathProblem readPathFlow(UnitProblem problem);
/// Reads that, or distances that are pushed up as far as the arcs allow. Throws a Misfit.
PathProblem readPathProblem(const SmallProblem& problem);

} // namespace mathprog
