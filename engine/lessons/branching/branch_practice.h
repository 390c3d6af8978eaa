#pragma once

#include "engine/lessons/branching/branch_and_bound.h"
#include "engine/lessons/steps/step_question.h"

namespace mathprog {

/// What a student decides once a node's relaxation is solved.
struct BranchQuestion {
    /// In the order in which they are asked. A choice's id is a variable for Variable, and a node for NextNode.
    enum class Kind { Outcome, Variable, Bound, NextNode };

    Kind kind = Kind::Outcome;
    StepQuestion question;
};

/// Those that leave nothing to decide are left out.
std::vector<BranchQuestion> branchQuestions(const BranchTree& tree, std::size_t node);

/// The options with a valid choice at a node, and without those that were made after it.
BranchOptions withBranchChoice(BranchOptions options, const BranchTree& tree, std::size_t node,
                               BranchQuestion::Kind kind, std::size_t choice);

} // namespace mathprog
