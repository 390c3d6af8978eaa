#include "engine/lessons/branching/branch_practice.h"
#include "engine/lessons/branching/branch_words.h"
#include "engine/lessons/steps/step_text.h"
#include "tests/engine/lessons/random_problem.h"

#include <gmock/gmock.h>

#include <map>
#include <random>

namespace mathprog {
namespace {

constexpr auto furnitureModel = "var x integer >= 0; var y integer >= 0; maximize z: 8 * x + 5 * y;"
                                "a: x + y <= 6; b: 9 * x + 5 * y <= 45;";

void expectNodesApart(const BranchTree& tree) {
    for (const BranchNode& one : tree.nodes) {
        EXPECT_GE(one.across, 0);
        const auto overlaps = [&](const BranchNode& other) {
            return other.depth == one.depth && std::abs(other.across - one.across) < 1;
        };
        EXPECT_EQ(std::ranges::count_if(tree.nodes, overlaps), 1);
    }
}

} // namespace

TEST(BranchAndBound, EachOrderReachesGlpksAnswer) {
    using enum BranchOptions::Order;
    std::map<BranchNode::Outcome, int> seen;
    for (unsigned seed = 1; seed <= 300; ++seed) {
        const std::string model = randomSmallModel(seed, {.fewestVariables = 2, .integers = true});
        SCOPED_TRACE(model);
        const SolvedByGlpk glpk(model);
        for (const auto order : {BestBound, DepthFirst, BreadthFirst}) {
            const auto variable = seed % 2 ? BranchOptions::Variable::First : BranchOptions::Variable::MostFractional;
            const BranchTree tree = branchAndBound(glpk.problem, {order, variable});
            ASSERT_EQ(tree.status, glpk.status);
            expectNodesApart(tree);
            for (const BranchNode& node : tree.nodes)
                ++seen[node.outcome];
            if (tree.status != SolutionStatus::Optimal)
                continue;
            EXPECT_NEAR(tree.best()->objective.toDouble(), glpk.objective, 1e-7);
            EXPECT_TRUE(isFeasiblePoint(glpk.problem, tree.best()->point));
            for (std::size_t column = 0; column < glpk.problem.variables.size(); ++column)
                EXPECT_TRUE(!glpk.problem.variables[column].isInteger || tree.best()->point[column].isInteger());
        }
    }
    EXPECT_EQ(seen.size(), 6U);
}

TEST(BranchAndBound, TellsAWorkedExample) {
    const BranchTree tree = branchAndBound(SolvedByGlpk(furnitureModel).problem, {BranchOptions::Order::DepthFirst});
    EXPECT_EQ(stepTableText(outlineTable(tree)), "    Node | Branch    | Relaxation | Solution    | Outcome\n"
                                                 "    -----+-----------+------------+-------------+-----------\n"
                                                 "       1 |           |      41.25 | (15/4, 9/4) | fractional\n"
                                                 "       2 | x ≤ 3     |         39 | (3, 3)      | integer\n"
                                                 "       3 | x ≥ 4     |         41 | (4, 9/5)    | fractional\n"
                                                 "       4 |   y ≤ 1   |    ≈ 40.56 | (40/9, 1)   | fractional\n"
                                                 "       5 |     x ≤ 4 |         37 | (4, 1)      | no better\n"
                                                 "       6 |     x ≥ 5 |         40 | (5, 0)      | integer\n"
                                                 "       7 |   y ≥ 2   |            |             | infeasible\n");
    EXPECT_THAT(plainStepText(nodeWords(tree, 4).remarks.at(0).text.text()),
                testing::HasSubstr("does not beat 39 from node 2"));
    EXPECT_EQ(plainStepText(nodeWords(tree, 5).title.text()), "Node 6: y ≤ 1, x ≥ 5");
    EXPECT_EQ(plainStepText(standingAfter(tree, 2).text()),
              "Best so far: 39, from node 2. The open nodes promise 41 at best.");
}

TEST(BranchAndBound, FollowsAnyValidDecisionsToGlpksOptimum) {
    using Kind = BranchQuestion::Kind;
    int departures = 0;
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        const SolvedByGlpk glpk(randomSmallModel(seed, {.fewestVariables = 3, .integers = true}));
        std::mt19937 random(seed);
        BranchOptions options;
        BranchTree tree = branchAndBound(glpk.problem);
        for (std::size_t node = 0; node < std::min<std::size_t>(tree.solvedCount, 6); ++node)
            for (std::size_t asked = 0; asked < branchQuestions(tree, node).size(); ++asked) {
                auto [kind, question] = branchQuestions(tree, node)[asked];
                std::erase_if(question.choices, [](const auto& choice) { return choice.fault.has_value(); });
                if (kind == Kind::Outcome) {
                    EXPECT_EQ(question.choices.size(), 1U);
                }
                if (kind != Kind::Variable && kind != Kind::NextNode)
                    continue;
                const std::size_t choice = question.choices.at(random() % question.choices.size()).id;
                const BranchTree before = tree;
                options = withBranchChoice(options, tree, node, kind, choice);
                tree = branchAndBound(glpk.problem, options);
                if (kind == Kind::Variable)
                    EXPECT_EQ(tree.nodes[node].variable, choice);
                else
                    EXPECT_EQ(branchText(tree, node + 1), branchText(before, choice));
                departures += choice != (kind == Kind::Variable ? before.nodes[node].variable : node + 1);
            }
        if (glpk.status == SolutionStatus::Optimal) {
            ASSERT_TRUE(tree.best());
            EXPECT_NEAR(tree.best()->objective.toDouble(), glpk.objective, 1e-6);
        }
    }
    EXPECT_GT(departures, 50);
}

TEST(BranchAndBound, NoValueReadsAsThousandsOrAsWhole) {
    for (const auto& [value, text] :
         std::initializer_list<std::pair<Fraction, const char*>>{{{11825, 29}, "≈ 407.76"},
                                                                 {{-825, 2}, "= -412.5"},
                                                                 {{9, 8}, "≈ 1.12"},
                                                                 {{1, 8}, "= 0.125"},
                                                                 {{10001, 250}, "= 40.0040"},
                                                                 {{11999, 300}, "≈ 39.9967"}}) {
        std::vector<Message> sentences;
        addAsDecimal(sentences, "z", value);
        EXPECT_EQ(plainStepText(sentences.at(0).text()), std::string("As a decimal, z ") + text + '.');
    }
}

TEST(BranchAndBound, SaysWhenItStopsAtItsLimit) {
    const BranchTree endless =
        branchAndBound(makeSmallProblem(*[] {
                           RunListener listener;
                           const DecodedText text{
                               "var x integer >= 0; var y integer >= 0; minimize z: x; a: 2 * x - 2 * y = 1; end;\n"};
                           return run({.model = {"test.mod", text}, .generateOnly = true}, listener, {}).problem;
                       }()),
                       {.mostNodes = 20});
    EXPECT_EQ(endless.status, SolutionStatus::Undefined);
    EXPECT_THAT(stepPageText({conclusionWords(endless)}), testing::HasSubstr("The tree stops after 20 nodes."));
    EXPECT_EQ(branchAndBound(SolvedByGlpk(furnitureModel).problem, {.mostNodes = 2}).status, SolutionStatus::Feasible);
}

} // namespace mathprog
