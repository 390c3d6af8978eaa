#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/lessons/methods/networks/digraph.h"

namespace mathprog {

/// The greatest flow from one node to another.
struct FlowProblem {
    Digraph graph;
    std::size_t source = 0;
    std::size_t sink = 0;
    /// The variable that is the whole flow and no arc of the graph, if one is.
    std::optional<std::size_t> totalVariable;
    std::vector<StepRemark> remarks;
};

/// The objective may be a variable for the whole flow, the flow into the sink, or that out of the source. Throws a
/// Misfit.
FlowProblem readFlowProblem(const SmallProblem& problem);

} // namespace mathprog
