#include "engine/lessons/branching/branch_practice.h"

#include "engine/lessons/branching/branch_words.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class BranchExaminer {
public:
    BranchExaminer(const BranchTree& tree, std::size_t index) : tree_(tree), index_(index), node_(tree.nodes[index]) {}

    StepQuestion outcome() const {
        using enum BranchNode::Outcome;
        const std::optional<std::size_t> best = index_ > 0 ? tree_.nodes[index_ - 1].best : std::nullopt;
        const bool isBounded = node_.outcome == Bounded || node_.outcome == BoundedByRounding;
        const std::string record = best ? markedNumber(tree_.nodes[*best].relaxation.objective) : "";
        std::optional<Message> branch;
        std::optional<Message> keep;
        std::optional<Message> prune;
        if (node_.outcome == Infeasible) {
            branch = keep = Message::tr("No point satisfies the constraints within these bounds.");
        } else if (isBounded) {
            branch = keep = nodeWords(tree_, index_).remarks.front().text;
        } else {
            prune = best ? Message::tr("This node promises more than %1, the best so far.").with(record)
                         : Message::tr("There is no integer solution yet that this node could fail to beat.");
            if (node_.outcome == Integer)
                branch = Message::tr("Every integer variable is whole, so there is nothing to branch on.");
            else
                keep = Message::tr("%1 is %2, but must be whole.").with(name(node_.variable), value(node_.variable));
        }
        return {.name = Message::tr("Your turn: what becomes of this node?"),
                .text = node_.outcome == Infeasible ? Message::tr("Its relaxation has no solution.")
                        : best ? Message::tr("The best integer solution so far has %1.").with(record)
                               : Message::tr("There is no integer solution so far."),
                .choices = {{Message::tr("Branch on it"), branch, 0},
                            {Message::tr("Keep as the best"), keep, 1},
                            {Message::tr("Prune it"), prune, 2}},
                .leadsOn = false};
    }

    StepQuestion variable() const {
        StepQuestion question{
            Message::tr("Your turn: which variable to branch on?"),
            Message::tr("Any that must be whole and is not will do, and the tree follows your choice.")};
        for (std::size_t variable = 0; variable < tree_.problem.variables.size(); ++variable) {
            std::optional<Message> fault;
            if (!tree_.problem.variables[variable].isInteger)
                fault = Message::tr("%1 need not be whole.").with(name(variable));
            else if (node_.relaxation.point[variable].isInteger())
                fault = Message::tr("%1 is %2, which is whole. A branch on it would not cut off this point.")
                            .with(name(variable), value(variable));
            question.choices.push_back({Message::verbatim(name(variable)), std::move(fault), variable});
        }
        return question;
    }

    StepQuestion bound() const {
        const Fraction below = node_.relaxation.point[node_.variable].floor();
        return {.name = Message::tr("Your turn: where to branch?"),
                .text = Message::tr("%1 is %2. Which upper bound does the left branch give it?")
                            .with(name(node_.variable), value(node_.variable)),
                .number = below,
                .hint = Message::tr("Take the largest whole number below %1.").with(value(node_.variable)),
                .solution = Message::tr("The branches are %1 and %2.")
                                .with(markedBounds({{}, below}, name(node_.variable)),
                                      markedBounds({below + 1, {}}, name(node_.variable))),
                .leadsOn = false};
    }

    StepQuestion nextNode() const {
        StepQuestion question{Message::tr("Your turn: which node comes next?"),
                              Message::tr("Any open node will do. The order decides only how large the tree grows.")};
        for (std::size_t open = index_ + 1; open < tree_.nodes.size(); ++open)
            if (const std::size_t parent = *tree_.nodes[open].parent; parent <= index_)
                question.choices.push_back(
                    {Message::tr("%1 under node %2").with(branchText(tree_, open), parent + 1), {}, open});
        // The order of solving would give the rule's choice away.
        std::ranges::sort(question.choices, {},
                          [&](const StepQuestion::Choice& choice) { return tree_.nodes[choice.id].across; });
        return question;
    }

private:
    std::string name(std::size_t variable) const { return markedName(tree_.problem.variables[variable].name); }
    std::string value(std::size_t variable) const { return markedNumber(node_.relaxation.point[variable]); }

    const BranchTree& tree_;
    std::size_t index_;
    const BranchNode& node_;
};

} // namespace

std::vector<BranchQuestion> branchQuestions(const BranchTree& tree, std::size_t node) {
    using enum BranchQuestion::Kind;
    if (node >= tree.solvedCount || tree.nodes[node].outcome == BranchNode::Outcome::Unbounded)
        return {};
    const BranchExaminer examiner(tree, node);
    std::vector<BranchQuestion> questions{{Outcome, examiner.outcome()}};
    if (tree.nodes[node].outcome == BranchNode::Outcome::Branched) {
        if (tree.problem.variables.size() > 1)
            questions.push_back({Variable, examiner.variable()});
        questions.push_back({Bound, examiner.bound()});
    }
    if (StepQuestion next = examiner.nextNode(); next.choices.size() > 1 && node + 1 < tree.solvedCount)
        questions.push_back({NextNode, std::move(next)});
    return questions;
}

BranchOptions withBranchChoice(BranchOptions options, const BranchTree& tree, std::size_t node,
                               BranchQuestion::Kind kind, std::size_t choice) {
    options.variables.erase(options.variables.upper_bound(node), options.variables.end());
    options.nodes.erase(options.nodes.upper_bound(node), options.nodes.end());
    if (kind == BranchQuestion::Kind::Variable)
        options.variables[node] = choice;
    if (kind == BranchQuestion::Kind::NextNode)
        options.nodes[node + 1] = {*tree.nodes[choice].parent, tree.nodes[choice].isUpper};
    return options;
}

} // namespace mathprog
