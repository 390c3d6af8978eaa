#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/lessons/methods/networks/digraph.h"

namespace mathprog {

/// Times that wait for each other. An arc's head comes at least its length after its tail.
struct ProjectNetwork {
    /// A variable's value is a node's time plus an offset.
    struct Place {
        std::size_t node = 0;
        Fraction offset;
    };

    /// It has no cycle, and every node leads to the end.
    Digraph graph;
    std::size_t end = 0;
    /// Each node comes after those that it waits for.
    std::vector<std::size_t> order;
    /// The least time of each node. Those that wait for no other have one.
    std::vector<std::optional<Fraction>> releases;
    /// For each node, when the nodes are the starts of jobs. Empty when the arcs are the jobs.
    std::vector<Fraction> durations;
    /// For each variable. Empty when the variables are flows along the arcs, which then carry `flow`.
    std::vector<Place> places;
    Fraction flow;
};

/// Reads the starts or finishes of jobs, the times of events, or a longest path as a flow. Throws a Misfit.
ProjectNetwork readProjectNetwork(const SmallProblem& problem);

} // namespace mathprog
