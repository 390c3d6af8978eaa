#pragma once

#include "engine/lessons/graphical/pictured_step.h"

namespace mathprog {

struct CutOptions {
    enum class Source {
        /// The row whose value has the largest fractional part. After some cuts it gives way to the last rule.
        LargestFraction,
        /// The row whose cut worsens the objective most in its first pivot. It gives way likewise.
        Deepest,
        /// The first fractional row, starting with the objective's. On a bounded problem in integer variables alone,
        /// these cuts come to an end.
        First,
    };

    Source source = Source::LargestFraction;
    bool objectiveOnTop = false;
    /// By the step that asks for it: a student's source row, which is followed if it is valid.
    std::map<std::size_t, std::size_t> choices;
    std::size_t mostCuts = 100;
};

/// Gomory's cutting-plane method, from the relaxation's last tableau to the answer.
struct CutTrace {
    /// At a step that leads to a cut, the first question asks for its source row.
    std::vector<PicturedStep> steps;
    /// As in a BranchTree.
    SolutionStatus status = SolutionStatus::Undefined;
    /// Empty when there is no integer solution.
    ExactPoint point;
    std::size_t cutCount = 0;
    /// Those that can be written in the model's variables.
    std::vector<Limit> cuts;
    /// The cuts became too many, or their fractions too long, and branch and bound did the rest.
    bool endedByBranching = false;
};

/// Throws Stopped after a stop request.
CutTrace traceCuts(const SmallProblem& problem, const CutOptions& options = {}, const std::stop_token& stop = {});

} // namespace mathprog
