#include "engine/lessons/branching/branch_words.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

/// The bounds that branching has left on a node's variables. A later one replaces an earlier one on the same side.
std::string addedBoundsText(const BranchTree& tree, std::size_t node) {
    std::vector<std::pair<std::size_t, bool>> sides;
    std::vector<std::size_t> line;
    for (; tree.nodes[node].parent; node = *tree.nodes[node].parent) {
        const std::pair side(tree.nodes[*tree.nodes[node].parent].variable, tree.nodes[node].isUpper);
        if (std::ranges::find(sides, side) != sides.end())
            continue;
        sides.push_back(side);
        line.insert(line.begin(), node);
    }
    std::string list;
    for (const std::size_t step : line)
        appendListed(list, branchText(tree, step));
    return list;
}

std::string decimalNodeValue(const Fraction& value) {
    return (roundsExactly(value) ? "" : "≈\u00a0") + roundedText(value);
}

std::string oneBoundText(const SmallProblem::Variable& variable, bool isLower, const Fraction& value) {
    const bool isBinary = variable.bounds.lower == 0 && variable.bounds.upper == 1;
    const char* relation = isBinary ? "=" : isLower ? "≥" : "≤";
    return markedName(variable.name) + "\u00a0" + relation + "\u00a0" + markedNumber(value);
}

void explainBranching(const BranchTree& tree, const BranchNode& node, StepWords& words) {
    const SmallProblem::Variable& variable = tree.problem.variables[node.variable];
    const Fraction& value = node.relaxation.point[node.variable];
    words.sentences.push_back(
        Message::tr("%1 is %2, but must be whole. So the node branches into %3 and %4, which cuts off this point and "
                    "no integer one.")
            .with(markedName(variable.name), markedNumber(value), oneBoundText(variable, false, value.floor()),
                  oneBoundText(variable, true, value.ceil())));
}

StepRemark boundedRemark(const BranchTree& tree, const BranchNode& node) {
    const std::string record = markedNumber(tree.nodes[*node.best].relaxation.objective);
    return {StepRemark::Tone::Warning, Message::tr("Pruned by bound"),
            node.outcome == BranchNode::Outcome::Bounded
                ? Message::tr("Nothing here can be better than the relaxation, and that does not beat %1 from node %2.")
                      .with(record, *node.best + 1)
                : Message::tr("%1 is whole at every integer point, so it is %2 at best here. That does not beat %3 "
                              "from node %4.")
                      .with(markedObjective(tree.problem), markedNumber(tree.attainable(node.relaxation.objective)),
                            record, *node.best + 1)};
}

} // namespace

std::string branchText(const BranchTree& tree, std::size_t node) {
    const BranchNode& child = tree.nodes[node];
    if (!child.parent)
        return {};
    const std::size_t variable = tree.nodes[*child.parent].variable;
    const ExactBounds& bounds = child.bounds[variable];
    return oneBoundText(tree.problem.variables[variable], child.isUpper, child.isUpper ? *bounds.lower : *bounds.upper);
}

Message outcomeLabel(const BranchNode& node) {
    switch (node.outcome) {
    case BranchNode::Outcome::Branched: return Message::tr("fractional");
    case BranchNode::Outcome::Infeasible: return Message::tr("infeasible");
    case BranchNode::Outcome::Bounded:
    case BranchNode::Outcome::BoundedByRounding: return Message::tr("no better");
    case BranchNode::Outcome::Integer: return Message::tr("integer");
    case BranchNode::Outcome::Unbounded: return Message::tr("unbounded");
    case BranchNode::Outcome::Open: break;
    }
    return Message::tr("not yet solved");
}

std::string nodeValueText(const BranchNode& node) {
    if (node.relaxation.status != SolutionStatus::Optimal)
        return {};
    return decimalNodeValue(node.relaxation.objective);
}

std::string nodePointText(const BranchTree& tree, std::size_t index) {
    constexpr std::size_t fewVariables = 6;
    constexpr std::size_t longestFraction = 7;
    const BranchNode& node = tree.nodes[index];
    const ExactPoint& point = node.relaxation.point;
    const bool all = point.size() <= fewVariables;
    if (node.relaxation.status != SolutionStatus::Optimal || (!all && node.outcome != BranchNode::Outcome::Branched))
        return {};
    const ExactPoint shown = all ? point : ExactPoint{point[node.variable]};
    const bool isExact = std::ranges::all_of(
        shown, [](const Fraction& value) { return value.isInteger() || value.abs().text().size() <= longestFraction; });
    std::string list;
    for (const Fraction& value : shown)
        appendListed(list, isExact ? markedNumber(value) : roundedText(value));
    if (all)
        return (isExact ? "(" : "≈\u00a0(") + list + ')';
    return markedName(tree.problem.variables[node.variable].name) + (isExact ? "\u00a0=\u00a0" : "\u00a0≈\u00a0") +
           list;
}

StepWords relaxationWords(const BranchTree& tree, std::size_t index) {
    const BranchNode& node = tree.nodes[index];
    StepWords words;
    if (node.parent) {
        words.title = Message::tr("Node %1: %2").with(index + 1, addedBoundsText(tree, index));
    } else {
        words.title = Message::tr("Node 1: the relaxation");
        words.sentences.push_back(Message::tr("First the integer variables may take fractions. No integer solution can "
                                              "be better than the optimum of this relaxation."));
    }
    const std::string objective = markedObjective(tree.problem);
    if (node.relaxation.status == SolutionStatus::Optimal)
        words.sentences.push_back(Message::tr("The relaxation's optimum is %1, where %2 is %3.")
                                      .with(markedPoint(tree.problem, node.relaxation.point), objective,
                                            markedNumber(node.relaxation.objective)));
    addAsDecimal(words.sentences, objective,
                 node.relaxation.status == SolutionStatus::Optimal ? node.relaxation.objective : 0);
    return words;
}

StepWords nodeWords(const BranchTree& tree, std::size_t index) {
    using enum BranchNode::Outcome;
    const BranchNode& node = tree.nodes[index];
    const std::string objective = markedObjective(tree.problem);
    StepWords words = relaxationWords(tree, index);
    if (node.outcome == Branched)
        explainBranching(tree, node, words);
    else if (node.outcome == Bounded || node.outcome == BoundedByRounding)
        words.remarks.push_back(boundedRemark(tree, node));
    else if (node.outcome == Infeasible)
        words.remarks.push_back({StepRemark::Tone::Bad, Message::tr("Pruned as infeasible"),
                                 Message::tr("No point satisfies the constraints within these bounds.")});
    else if (node.outcome == Integer)
        words.remarks.push_back({StepRemark::Tone::Good, Message::tr("Integer solution"),
                                 Message::tr("It is the best so far. Nothing else in this node can be better, so it "
                                             "needs no branching.")});
    else if (node.outcome == Unbounded)
        words.remarks.push_back({StepRemark::Tone::Bad, Message::tr("Unbounded"),
                                 Message::tr("In the relaxation, %1 improves without end.").with(objective)});
    return words;
}

Message standingAfter(const BranchTree& tree, std::size_t index) {
    const BranchNode& node = tree.nodes[index];
    const std::string bound = node.openBound ? decimalNodeValue(*node.openBound) : "";
    if (!node.best)
        return node.openBound
                   ? Message::tr("No integer solution so far. The open nodes promise %1 at best.").with(bound)
                   : Message::tr("No integer solution so far, and no node is open.");
    return (node.openBound ? Message::tr("Best so far: %1, from node %2. The open nodes promise %3 at best.")
                           : Message::tr("Best so far: %1, from node %2. No node is open."))
        .with(nodeValueText(tree.nodes[*node.best]), *node.best + 1, bound);
}

StepWords conclusionWords(const BranchTree& tree) {
    StepWords words{Message::tr("The result")};
    const auto remark = [&](StepRemark::Tone tone, Message name, Message text) {
        words.remarks.push_back({tone, std::move(name), std::move(text)});
    };
    if (tree.status == SolutionStatus::Unbounded) {
        remark(StepRemark::Tone::Bad, Message::tr("Unbounded"),
               Message::tr("The relaxation gives no bound to search with. If the model has any integer solution, it "
                           "has ever better ones."));
        return words;
    }
    if (tree.solvedCount < tree.nodes.size()) {
        words.sentences.push_back(standingAfter(tree, tree.solvedCount - 1));
        remark(StepRemark::Tone::Warning, Message::tr("Not finished"),
               Message::tr("The tree stops after %1 nodes. Another order may need fewer.").with(tree.solvedCount));
        return words;
    }
    words.sentences.push_back(Message::tr("No node is open, so every integer point has been accounted for."));
    if (const ExactSolution* best = tree.best())
        remark(StepRemark::Tone::Good, Message::tr("Optimal"),
               Message::tr("%1 is %2 at %3, found in node %4.")
                   .with(markedObjective(tree.problem), markedNumber(best->objective),
                         markedPoint(tree.problem, best->point), *tree.nodes.back().best + 1));
    else
        remark(StepRemark::Tone::Bad, Message::tr("Infeasible"), Message::tr("The model has no integer solution."));
    return words;
}

StepTable outlineTable(const BranchTree& tree) {
    using enum StepTable::Align;
    constexpr auto label = StepTable::Cell::Look::Label;
    StepTable table{{{Right}, {Left, true}, {Right, true}, {Left, true}, {Left, true}}};
    table.lines.push_back({{{Message::tr("Node"), label},
                            {Message::tr("Branch"), label},
                            {Message::tr("Relaxation"), label},
                            {Message::tr("Solution"), label},
                            {Message::tr("Outcome"), label}}});
    for (std::vector<std::size_t> waiting{0}; !waiting.empty();) {
        const std::size_t index = waiting.back();
        const BranchNode& node = tree.nodes[index];
        waiting.pop_back();
        for (std::size_t child = tree.nodes.size() - 1; child > index; --child)
            if (tree.nodes[child].parent == index)
                waiting.push_back(child);
        const std::string indent(node.parent ? 2 * (node.depth - 1) : 0, ' ');
        table.lines.push_back({{{Message::verbatim(index < tree.solvedCount ? std::to_string(index + 1) : "")},
                                {Message::verbatim(indent + branchText(tree, index))},
                                {Message::verbatim(nodeValueText(node))},
                                {Message::verbatim(nodePointText(tree, index))},
                                {outcomeLabel(node)}},
                               index == 0});
    }
    return table;
}

} // namespace mathprog
