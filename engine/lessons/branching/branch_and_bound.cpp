#include "engine/lessons/branching/branch_and_bound.h"

#include "engine/text/diagnostic.h"

#include <algorithm>
#include <array>

namespace mathprog {
namespace {

class BranchSearch {
public:
    BranchSearch(const SmallProblem& problem, const BranchOptions& options)
        : options_(options), tree_{problem}, relaxed_(problem), open_(1) {
        for (const SmallProblem::Variable& variable : problem.variables)
            open_.front().bounds.push_back(variable.bounds);
    }

    BranchTree run(const std::stop_token& stop) && {
        while (!open_.empty() && tree_.nodes.size() < std::max<std::size_t>(options_.mostNodes, 1)) {
            throwIfStopped(stop);
            solve(takeNext(), stop);
        }
        tree_.solvedCount = tree_.nodes.size();
        if (tree_.nodes.front().outcome == BranchNode::Outcome::Unbounded)
            tree_.status = SolutionStatus::Unbounded;
        else if (open_.empty())
            tree_.status = best_ ? SolutionStatus::Optimal : SolutionStatus::Infeasible;
        else if (best_)
            tree_.status = SolutionStatus::Feasible;
        tree_.nodes.insert(tree_.nodes.end(), open_.begin(), open_.end());
        return std::move(tree_);
    }

private:
    bool isBetter(const Fraction& one, const Fraction& other) const {
        return relaxed_.sense == Sense::Maximize ? one > other : one < other;
    }

    const Fraction& promise(const BranchNode& node) const { return tree_.nodes[*node.parent].relaxation.objective; }

    BranchNode takeNext() {
        auto next = std::ranges::min_element(open_, [&](const BranchNode& one, const BranchNode& other) {
            if (options_.order == BranchOptions::Order::BestBound && promise(one) != promise(other))
                return isBetter(promise(one), promise(other));
            return options_.order != BranchOptions::Order::BreadthFirst && one.depth > other.depth;
        });
        if (const auto chosen = options_.nodes.find(tree_.nodes.size()); chosen != options_.nodes.end())
            for (auto open = open_.begin(); open != open_.end(); ++open)
                if (open->parent == chosen->second.first && open->isUpper == chosen->second.second)
                    next = open;
        BranchNode node = std::move(*next);
        open_.erase(next);
        return node;
    }

    std::optional<std::size_t> fractionalVariable(const ExactPoint& point) const {
        std::optional<std::size_t> found;
        Fraction furthest;
        for (std::size_t variable = 0; variable < point.size(); ++variable) {
            const Fraction& value = point[variable];
            const Fraction distance = std::min(value - value.floor(), value.ceil() - value);
            if (!relaxed_.variables[variable].isInteger || distance <= furthest)
                continue;
            found = variable;
            furthest = distance;
            if (options_.variable == BranchOptions::Variable::First)
                break;
        }
        return found;
    }

    BranchNode::Outcome judge(const ExactSolution& relaxation) const {
        using enum BranchNode::Outcome;
        if (relaxation.status != SolutionStatus::Optimal)
            return relaxation.status == SolutionStatus::Infeasible ? Infeasible : Unbounded;
        if (best_) {
            const Fraction& record = tree_.nodes[*best_].relaxation.objective;
            if (!isBetter(relaxation.objective, record))
                return Bounded;
            if (!isBetter(tree_.attainable(relaxation.objective), record))
                return BoundedByRounding;
        }
        return fractionalVariable(relaxation.point) ? Branched : Integer;
    }

    void solve(BranchNode next, const std::stop_token& stop) {
        const std::size_t index = tree_.nodes.size();
        BranchNode& node = tree_.nodes.emplace_back(std::move(next));
        for (std::size_t variable = 0; variable < node.bounds.size(); ++variable)
            relaxed_.variables[variable].bounds = node.bounds[variable];
        node.relaxation = solveExactly(relaxed_, stop);
        node.outcome = judge(node.relaxation);
        if (node.outcome == BranchNode::Outcome::Integer)
            best_ = index;
        if (node.outcome == BranchNode::Outcome::Branched) {
            node.variable = *fractionalVariable(node.relaxation.point);
            if (const auto chosen = options_.variables.find(index);
                chosen != options_.variables.end() && chosen->second < node.bounds.size() &&
                relaxed_.variables[chosen->second].isInteger && !node.relaxation.point[chosen->second].isInteger())
                node.variable = chosen->second;
            const Fraction& value = node.relaxation.point[node.variable];
            open_.push_back({index, node.depth + 1, false, node.bounds});
            open_.back().bounds[node.variable].upper = value.floor();
            open_.push_back({index, node.depth + 1, true, node.bounds});
            open_.back().bounds[node.variable].lower = value.ceil();
        }
        node.best = best_;
        for (const BranchNode& waiting : open_)
            if (!node.openBound || isBetter(promise(waiting), *node.openBound))
                node.openBound = promise(waiting);
    }

    BranchOptions options_;
    BranchTree tree_;
    SmallProblem relaxed_;
    /// In the order in which they were made.
    std::vector<BranchNode> open_;
    std::optional<std::size_t> best_;
};

/// Sets each pair of subtrees as close together as their outlines allow, with the parent midway above them.
void placeBranchNodes(std::vector<BranchNode>& nodes) {
    // For each level of a subtree, its leftmost and rightmost place beside the subtree's root.
    using Outline = std::vector<std::pair<double, double>>;
    std::vector<std::array<Outline, 2>> below(nodes.size());
    std::vector<double> spread(nodes.size());
    double leftmost = 0;
    for (std::size_t index = nodes.size(); index-- > 0;) {
        const auto [left, right] = std::move(below[index]);
        for (std::size_t level = 0; level < std::min(left.size(), right.size()); ++level)
            spread[index] = std::max(spread[index], (left[level].second - right[level].first + 1) / 2);
        Outline outline(1);
        for (std::size_t level = 0; level < std::max(left.size(), right.size()); ++level)
            outline.emplace_back(
                level < left.size() ? left[level].first - spread[index] : right[level].first + spread[index],
                level < right.size() ? right[level].second + spread[index] : left[level].second - spread[index]);
        if (nodes[index].parent)
            below[*nodes[index].parent][nodes[index].isUpper ? 1 : 0] = std::move(outline);
        else
            leftmost = std::ranges::min(outline).first;
    }
    for (BranchNode& node : nodes)
        node.across =
            node.parent ? nodes[*node.parent].across + spread[*node.parent] * (node.isUpper ? 1 : -1) : -leftmost;
}

} // namespace

const ExactSolution* BranchTree::best() const {
    const std::optional<std::size_t> node = nodes[solvedCount - 1].best;
    return node ? &nodes[*node].relaxation : nullptr;
}

Fraction BranchTree::attainable(const Fraction& relaxed) const {
    const bool isWhole = std::ranges::all_of(problem.variables, [](const SmallProblem::Variable& variable) {
        return variable.cost.isZero() || (variable.isInteger && variable.cost.isInteger());
    });
    if (!isWhole || !problem.constant.isInteger())
        return relaxed;
    return problem.sense == Sense::Maximize ? relaxed.floor() : relaxed.ceil();
}

BranchTree branchAndBound(const SmallProblem& problem, const BranchOptions& options, const std::stop_token& stop) {
    BranchTree tree = BranchSearch(problem, options).run(stop);
    placeBranchNodes(tree.nodes);
    return tree;
}

} // namespace mathprog
