#pragma once

#include "engine/lessons/branching/branch_and_bound.h"
#include "engine/lessons/steps/step_page.h"

// What is said about a branch-and-bound tree, in marked text. Nodes are numbered from 1 for the reader.

namespace mathprog {

/// The bound that a node adds to its parent's, such as "x ≤ 3". Empty for the root.
std::string branchText(const BranchTree& tree, std::size_t node);
/// A word or two on what became of a node.
Message outcomeLabel(const BranchNode& node);
/// The relaxation's value, as a short fraction or a decimal. Empty when it has none.
std::string nodeValueText(const BranchNode& node);

/// The relaxation's solution: "(15/4, 9/4)" or, of many variables, the one that the node branches on. A long fraction
/// turns all into decimals. Empty when there is nothing to show.
std::string nodePointText(const BranchTree& tree, std::size_t node);
/// What is known of a node once its relaxation is solved, before anything is concluded.
StepWords relaxationWords(const BranchTree& tree, std::size_t node);
StepWords nodeWords(const BranchTree& tree, std::size_t node);
/// The best solution so far and the open bound, once a node has been solved.
Message standingAfter(const BranchTree& tree, std::size_t node);
StepWords conclusionWords(const BranchTree& tree);
/// The whole tree, a line for each node, with each one's children indented below it.
StepTable outlineTable(const BranchTree& tree);

} // namespace mathprog
