#pragma once

#include "engine/lessons/simplex/exact_solve.h"

#include <map>

namespace mathprog {

struct BranchOptions {
    enum class Order { BestBound, DepthFirst, BreadthFirst };
    enum class Variable { MostFractional, First };

    Order order = Order::BestBound;
    Variable variable = Variable::MostFractional;
    std::size_t mostNodes = 500;
    /// A student's choices in place of the rules', each followed if it is valid. By node: the variable to branch on.
    std::map<std::size_t, std::size_t> variables;
    /// By node: which open one is to take that place, as its parent and whether it is the upper child.
    std::map<std::size_t, std::pair<std::size_t, bool>> nodes;
};

struct BranchNode {
    enum class Outcome {
        /// Not solved, because the search had reached its limit.
        Open,
        Branched,
        Infeasible,
        /// Its relaxation is no better than the best solution so far.
        Bounded,
        /// The same, once its value is rounded to one that an integer solution can have.
        BoundedByRounding,
        /// It has a better solution than any before.
        Integer,
        Unbounded,
    };

    /// None for the root.
    std::optional<std::size_t> parent;
    std::size_t depth = 0;
    /// It has the parent's variable at least at the next whole number, not at most at the last.
    bool isUpper = false;
    /// Of all variables, with those of the model.
    std::vector<ExactBounds> bounds;
    ExactSolution relaxation;
    Outcome outcome = Outcome::Open;
    /// What a branched node branches on.
    std::size_t variable = 0;
    /// After this node: the node with the best solution so far, and the best value that an open node might have.
    std::optional<std::size_t> best;
    std::optional<Fraction> openBound;
    /// Where it is drawn, in node widths from the left.
    double across = 0;
};

struct BranchTree {
    SmallProblem problem;
    /// In the order in which they were solved, and then any that were left open.
    std::vector<BranchNode> nodes;
    std::size_t solvedCount = 0;
    /// Feasible or Undefined after the limit of nodes. Unbounded is said of the root's relaxation.
    SolutionStatus status = SolutionStatus::Undefined;

    /// Null when no integer solution was found.
    const ExactSolution* best() const;
    /// The best value that an integer solution can have when its relaxation has the given one.
    Fraction attainable(const Fraction& relaxed) const;
};

/// Throws Stopped after a stop request.
BranchTree branchAndBound(const SmallProblem& problem, const BranchOptions& options = {},
                          const std::stop_token& stop = {});

} // namespace mathprog
