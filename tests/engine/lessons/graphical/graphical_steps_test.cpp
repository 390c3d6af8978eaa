#include "engine/lessons/graphical/graphical_steps.h"

#include "engine/lessons/graphical/turned_objective.h"
#include "engine/lessons/simplex/exact_solve.h"
#include "tests/engine/lessons/random_problem.h"

#include <gmock/gmock.h>

#include <regex>

namespace mathprog {
namespace {

using testing::HasSubstr;

constexpr const char* drawnPlant = "var x >= 0; var y >= 0; maximize z: 3 * x + 5 * y;"
                                   "a: x <= 4; b: 2 * y <= 12; c: 3 * x + 2 * y <= 18; d: x + y <= 20;";

TEST(GraphicalSteps, RevealOneConstraintAtATimeInOneWindow) {
    const auto problem = std::make_shared<const SmallProblem>(SolvedByGlpk(drawnPlant).problem);
    const std::vector<PicturedStep> steps = graphicalSteps(*problem);
    std::vector<std::size_t> corners;
    std::string text;
    for (const PicturedStep& step : steps) {
        const RegionScene scene = sceneFor({problem, step.overlay});
        corners.push_back(scene.region.corners.size());
        EXPECT_EQ(scene.window, sceneFor({problem}).window);
        text += std::regex_replace(stepPageText(step.page), std::regex("\\s+"), " ");
    }
    corners.resize(5);
    EXPECT_EQ(corners, (std::vector<std::size_t>{1, 2, 4, 5, 5}));
    for (const char* words :
         {"Draw the line 3 x + 2 y = 18. It meets the axes at (6, 0), (0, 9).", "[Redundant]",
          "(4, 3) | a, c | 27 (2, 6) | b, c | ★ 36 (0, 6) |", "while the cost of x is from 0 to 15/2"})
        EXPECT_THAT(text, HasSubstr(words));
}

TEST(GraphicalSteps, EndAtGlpksOptimumWhichHoldsExactlyWithinEachCostsRange) {
    int ends = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        const SolvedByGlpk glpk(randomSmallModel(seed, {.fewestVariables = 2, .mostVariables = 3}));
        const std::optional<ExactPoint> best = graphicalSteps(glpk.problem).back().overlay.incumbent;
        ASSERT_EQ(best.has_value(), glpk.status == SolutionStatus::Optimal);
        if (!best)
            continue;
        EXPECT_NEAR(glpk.problem.objective(*best).toDouble(), glpk.objective, 1e-6);
        const Region region = regionOf(glpk.problem);
        if (region.corners.empty())
            continue;
        const ExactBounds range = costRangeOf(region, 0);
        for (const Fraction& end : {range.lower.value_or(-999), range.upper.value_or(999)})
            for (const Fraction& cost : {end, end - Fraction(1, 99), end + Fraction(1, 99)}) {
                SmallProblem changed = glpk.problem;
                changed.variables[0].cost = cost;
                const ExactSolution solved = solveExactly(changed);
                EXPECT_EQ(solved.status == SolutionStatus::Optimal && solved.objective == changed.objective(*best),
                          range.contains(cost));
                ++ends;
            }
    }
    EXPECT_GT(ends, 300);
}

TEST(TurnedObjective, AFullTurnMakesEachCornerAndEachEdgeOptimal) {
    const auto problem = std::make_shared<const SmallProblem>(SolvedByGlpk(drawnPlant).problem);
    const RegionWindow window = sceneFor({problem}).window;
    std::set<ExactPoint> corners;
    int edges = 0;
    for (int degrees = -179; degrees <= 180; ++degrees) {
        const Region region = sceneFor({.problem = problem, .costs = turnedCosts(*problem, window, degrees)}).region;
        corners.insert(region.optimum);
        edges += region.optimalDimension;
    }
    EXPECT_EQ(corners.size(), 5U);
    EXPECT_EQ(edges, 5);
    EXPECT_TRUE(turnedCosts(*problem, window, 0).empty());
}

} // namespace
} // namespace mathprog
