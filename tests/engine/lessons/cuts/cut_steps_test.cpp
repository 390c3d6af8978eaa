#include "engine/lessons/cuts/cut_steps.h"

#include "engine/lessons/steps/step_text.h"
#include "tests/engine/lessons/random_problem.h"

#include <gmock/gmock.h>

#include <regex>

namespace mathprog {
namespace {

using testing::HasSubstr;

constexpr const char* tablesAndChairs = "var x integer >= 0; var y integer >= 0; maximize z: 8 * x + 5 * y;"
                                        "a: x + y <= 6; b: 9 * x + 5 * y <= 45;";

std::string textOfCuts(const CutTrace& trace) {
    std::string text;
    for (const PicturedStep& step : trace.steps)
        text += stepPageText(step.page);
    return std::regex_replace(text, std::regex("\\s+"), " ");
}

/// Two to four integer variables under rows with positive coefficients, as exercises have them.
std::string randomPackingModel(unsigned seed) {
    const std::string shape =
        "param n := 2 + " + std::to_string(seed % 3) + "; param s := " + std::to_string(seed) + ";";
    return shape +
           "param r{i in 0..3, j in 0..n} := 1 + ((s + 7) * (5 * i + j + 3) * (s + 31 * j + 17 * i * i + 1) mod 1009) mod 9;"
           "var x{1..n} integer >= 0; maximize z: sum{j in 1..n} r[0,j] * x[j];"
           "c{i in 1..3}: sum{j in 1..n} r[i,j] * x[j] <= 10 + 3 * r[i,0];";
}

TEST(GomoryCuts, TellTheWorkedExample) {
    const CutTrace trace = traceCuts(SolvedByGlpk(tablesAndChairs).problem);
    const std::string text = textOfCuts(trace);
    EXPECT_THAT(text, HasSubstr("Its row says x - 5/4 s_a + 1/4 s_b = 15/4."));
    EXPECT_THAT(text, HasSubstr("3/4 s_a + 1/4 s_b ≥ 3/4, which is 3 x + 2 y ≤ 15."));
    EXPECT_THAT(text, HasSubstr("z is 40 at x = 5, y = 0"));
    EXPECT_EQ(trace.cutCount, 1U);
    const std::vector<StepQuestion>& questions = trace.steps.at(1).questions;
    ASSERT_EQ(questions.size(), 4U);
    EXPECT_EQ(questions[2].verdictOn("3/4").tone, StepRemark::Tone::Good);
    EXPECT_THAT(plainStepText(questions[2].verdictOn("-1/4").text.text()), HasSubstr("-5/4 - (-2)"));
}

TEST(GomoryCuts, FollowAStudentsRow) {
    const SmallProblem problem = SolvedByGlpk(tablesAndChairs).problem;
    const CutTrace byRule = traceCuts(problem);
    for (const StepQuestion::Choice& choice : byRule.steps[1].questions[0].choices) {
        ASSERT_FALSE(choice.fault);
        const CutTrace trace = traceCuts(problem, {.choices = {{1, choice.id}}});
        EXPECT_THAT(textOfCuts(trace), HasSubstr("Cut 1: from the row of " + plainStepText(choice.label.text())));
        EXPECT_EQ(trace.point, (ExactPoint{5, 0}));
    }
}

TEST(GomoryCuts, ReachGlpksOptimumAndCutOffNoOptimalPoint) {
    std::map<std::string, int> seen;
    for (unsigned seed = 0; seed < 1200; ++seed) {
        SCOPED_TRACE(seed);
        const SolvedByGlpk glpk(
            seed % 4 == 0 ? randomPackingModel(seed)
                          : randomSmallModel(seed, {.fewestVariables = 2, .mostVariables = 4, .integers = true}));
        const CutTrace trace = traceCuts(glpk.problem, {.source = static_cast<CutOptions::Source>(seed % 3)});
        const bool isPure = std::ranges::all_of(glpk.problem.variables, &SmallProblem::Variable::isInteger);
        ASSERT_EQ(trace.status == SolutionStatus::Optimal, glpk.status == SolutionStatus::Optimal);
        if (trace.cutCount > 0)
            ++seen[std::string(isPure ? "pure" : "mixed") + (trace.endedByBranching ? " branched"
                                                             : trace.point.empty()  ? " infeasible"
                                                                                    : "")];
        if (glpk.status != SolutionStatus::Optimal)
            continue;
        EXPECT_NEAR(glpk.problem.objective(trace.point).toDouble(), glpk.objective, 1e-6);
        EXPECT_TRUE(isFeasiblePoint(glpk.problem, trace.point));
        for (std::size_t variable = 0; variable < trace.point.size(); ++variable)
            EXPECT_TRUE(!glpk.problem.variables[variable].isInteger || trace.point[variable].isInteger());
        for (const Limit& cut : trace.cuts)
            EXPECT_TRUE(cut.holdsAt(trace.point));
    }
    for (const auto& [kind, count] : seen)
        RecordProperty(std::regex_replace(kind, std::regex(" "), "_"), count);
    EXPECT_GT(seen["pure"], 300);
    EXPECT_GT(seen["mixed"], 50);
    EXPECT_GT(seen["pure infeasible"], 0);
    EXPECT_EQ(seen["pure branched"], 0);
}

TEST(GomoryCuts, EachCutsOffItsPointAndNoPointOfTheLattice) {
    int cuts = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        SmallProblem problem =
            SolvedByGlpk(randomSmallModel(seed, {.fewestVariables = 2, .mostVariables = 2, .integers = true})).problem;
        const CutTrace trace = traceCuts(problem);
        std::string last;
        for (const PicturedStep& step : trace.steps) {
            if (step.overlay.cuts.empty() ||
                std::exchange(last, step.overlay.cuts.back().name) == step.overlay.cuts.back().name)
                continue;
            const Limit& cut = step.overlay.cuts.back();
            ++cuts;
            EXPECT_FALSE(cut.holdsAt(step.overlay.path.back()));
            for (int x = -5; x <= 9; ++x)
                for (int y = -5; y <= 9; ++y)
                    EXPECT_TRUE(!isFeasiblePoint(problem, {x, y}) || cut.holdsAt({x, y}));
            EXPECT_EQ(sceneFor({std::make_shared<SmallProblem>(problem), step.overlay}).branches.size(),
                      step.overlay.cuts.size());
        }
    }
    EXPECT_GT(cuts, 50);
}

TEST(GomoryCuts, TakeFreeVariablesAndHandOverToBranchingAtTheirLimit) {
    const SolvedByGlpk glpk(
        "var x integer; var y integer; maximize z: y; a: 3 * x + 2 * y <= -3; b: -3 * x + 2 * y <= 9;");
    EXPECT_EQ(glpk.problem.objective(traceCuts(glpk.problem).point), 1);
    const CutTrace trace = traceCuts(SolvedByGlpk(tablesAndChairs).problem, {.mostCuts = 0});
    EXPECT_TRUE(trace.endedByBranching);
    EXPECT_THAT(textOfCuts(trace), HasSubstr("z is 40 at x = 5, y = 0, found in node"));
}

} // namespace
} // namespace mathprog
