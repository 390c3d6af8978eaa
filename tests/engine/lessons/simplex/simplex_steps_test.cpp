#include "engine/lessons/simplex/exact_solve.h"
#include "engine/lessons/simplex/simplex_practice.h"
#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_text.h"
#include "tests/engine/lessons/random_problem.h"

#include <gmock/gmock.h>

#include <map>
#include <random>

namespace mathprog {
namespace {

using testing::HasSubstr;
using testing::Not;
using Ending = SimplexTrace::Ending;

constexpr auto bealesModel = R"(var x{1..4} >= 0;
    minimize z: -3/4 * x[1] + 150 * x[2] - 1/50 * x[3] + 6 * x[4];
    a: 1/4 * x[1] - 60 * x[2] - 1/25 * x[3] + 9 * x[4] <= 0;
    b: 1/2 * x[1] - 90 * x[2] - 1/50 * x[3] + 3 * x[4] <= 0;
    c: x[3] <= 1;)";
constexpr auto plantModel = R"(var x >= 0; var y >= 0; var idle >= 0; maximize z: 3 * x + 5 * y - idle;
    a: x <= 4; b: 2 * y <= 12; c: 3 * x + 2 * y <= 18; d: -y <= 1;)";
constexpr auto feedModel =
    "var x >= 0; var y >= 0; minimize z: 2 * x + 3 * y; a: x + y >= 4; b: x + 3 * y >= 6; c: x <= 9;";

SimplexTrace traceOfModel(const std::string& model, const SimplexOptions& options = {}) {
    return traceSimplex(SolvedByGlpk(model).problem, options);
}

std::string printedTrace(const SimplexTrace& trace, SimplexLayout layout = SimplexLayout::Tableau) {
    std::string text;
    for (const SimplexStep& step : handoutSteps(trace))
        text += stepPageText(simplexPage(trace, step, {layout}));
    return text;
}

std::string faultText(const SimplexTrace& trace, SimplexStep::Kind kind, std::size_t choice) {
    const auto fault = faultOfChoice(trace.form, *std::ranges::find(trace.steps, kind, &SimplexStep::kind), choice);
    return fault ? plainStepText(fault->text()) : "valid";
}

void expectGlpksAnswer(const SimplexTrace& trace, const SolvedByGlpk& glpk) {
    const std::map<SolutionStatus, Ending> endings{{SolutionStatus::Optimal, Ending::Optimal},
                                                   {SolutionStatus::Infeasible, Ending::Infeasible},
                                                   {SolutionStatus::Unbounded, Ending::Unbounded}};
    ASSERT_EQ(trace.ending, endings.at(glpk.status));
    if (trace.ending != Ending::Optimal)
        return;
    EXPECT_NEAR(trace.steps.back().tableau->objective.value.toDouble(), glpk.objective, 1e-7);
    EXPECT_TRUE(isFeasiblePoint(glpk.problem, trace.path.back()));
    EXPECT_EQ(glpk.problem.objective(trace.path.back()), trace.steps.back().tableau->objective.value);
}

} // namespace

TEST(SimplexSteps, EachMethodAndRuleReachesGlpksAnswer) {
    for (unsigned seed = 1; seed <= 300; ++seed) {
        const std::string model = randomSmallModel(seed);
        SCOPED_TRACE(model);
        const SolvedByGlpk glpk(model);
        for (const SimplexMethod method : {SimplexMethod::Primal, SimplexMethod::Dual})
            for (const PivotRule rule : {PivotRule::Dantzig, PivotRule::Bland}) {
                const SimplexTrace trace = traceSimplex(glpk.problem, {method, rule});
                expectGlpksAnswer(trace, glpk);
                const auto layout = rule == PivotRule::Bland ? SimplexLayout::Dictionary : SimplexLayout::Tableau;
                if (seed % 5 == 0) {
                    EXPECT_THAT(printedTrace(trace, layout), Not(HasSubstr("%")));
                }
            }
    }
}

TEST(SimplexSteps, AnyChoicesThatAreAcceptedReachGlpksAnswer) {
    for (unsigned seed = 1; seed <= 80; ++seed) {
        const SolvedByGlpk glpk(randomSmallModel(seed));
        std::mt19937 random(seed);
        SimplexOptions options{seed % 2 ? SimplexMethod::Primal : SimplexMethod::Dual};
        SimplexTrace trace = traceSimplex(glpk.problem, options);
        for (std::size_t step = 0; step < trace.steps.size(); ++step) {
            if (!trace.steps[step].isChoice())
                continue;
            std::size_t choice = 0;
            do
                choice = random() % 30;
            while (faultOfChoice(trace.form, trace.steps[step], choice));
            options.choices = trace.choicesBefore(step);
            options.choices.push_back(choice);
            trace = traceSimplex(glpk.problem, options);
            ASSERT_EQ(trace.steps[step].choice(), choice);
        }
        expectGlpksAnswer(trace, glpk);
    }
}

TEST(SimplexSteps, BealesExampleCyclesUnderDantzigsRuleAndEndsUnderBlands) {
    const SimplexTrace textbook = traceOfModel(bealesModel);
    EXPECT_EQ(textbook.ending, Ending::Cycling);
    EXPECT_EQ(textbook.pivotCount, 6U);
    EXPECT_THAT(printedTrace(textbook), AllOf(HasSubstr("[Degenerate pivot]"), HasSubstr("[Cycling]")));

    const SimplexTrace bland = traceOfModel(bealesModel, {.rule = PivotRule::Bland});
    EXPECT_EQ(bland.ending, Ending::Optimal);
    EXPECT_EQ(bland.steps.back().tableau->objective.value, Fraction(-1, 20));
    EXPECT_EQ(bland.path.back(), (ExactPoint{{1, 25}, 0, 1, 0}));
    EXPECT_EQ(solveExactly(bland.problem).objective, Fraction(-1, 20));
}

TEST(SimplexSteps, AFractionThatDividesIsPrintedInBrackets) {
    EXPECT_THAT(printedTrace(traceOfModel("var x >= 0; maximize z: x; a: x / 2 <= 2;")), HasSubstr("2 ÷ (1/2) = 4"));
}

TEST(SimplexSteps, ShowsAWorkedExampleAsATableauAndAsADictionary) {
    const SimplexTrace trace = traceOfModel("var x >= 0; var y >= 0; maximize z: 3 * x + 5 * y;"
                                            "a: x <= 4; b: 2 * y <= 12; c: 3 * x + 2 * y <= 18;");
    EXPECT_EQ(trace.path, (std::vector<ExactPoint>{{0, 0}, {0, 6}, {2, 6}}));
    EXPECT_THAT(printedTrace(trace), HasSubstr("    Basis |  x    y  s_a  s_b  s_c | Value | Ratio\n"
                                               "    ------+------------------------+-------+-----------\n"
                                               "    s_a   |  1    0    1    0    0 |     4 | –\n"
                                               "    s_b   |  0  (2)    0    1    0 |    12 | 12 ÷ 2 = 6\n"
                                               "    s_c   |  3    2    0    0    1 |    18 | 18 ÷ 2 = 9\n"));
    EXPECT_THAT(printedTrace(trace, SimplexLayout::Dictionary), HasSubstr("  z = 36 - 3/2 s_b     - s_c\n"));
    EXPECT_THAT(printedTrace(trace), HasSubstr("The shadow prices that are not 0 are: b 3/2, c 1."));
}

TEST(SimplexSteps, TheDualMethodNeedsNoPhaseOneForCostsUnderDemands) {
    const SimplexTrace trace = traceOfModel(feedModel, {SimplexMethod::Dual});
    EXPECT_EQ(trace.path, (std::vector<ExactPoint>{{0, 0}, {0, 2}, {3, 1}}));
    EXPECT_THAT(printedTrace(trace), Not(HasSubstr("Phase")));
}

TEST(SimplexSteps, ExplainsEachKindOfBoundAndRow) {
    const std::string text = printedTrace(traceOfModel("var f; var l >= 2; var u <= 3; var b >= -1 <= 1; var k = 7;"
                                                       "minimize z: f + l - u + b + k; r: 1 <= f + l <= 5; e: f = b;"));
    for (const char* part : {"f = f⁺ - f⁻", "l = 2 + l′", "u = 3 - u′", "b = -1 + b′", "k = 7", "s_r.lb", "s_r.ub",
                             "s_b.ub", "a_e", "Phase one", "Phase two"})
        EXPECT_THAT(text, HasSubstr(part));
}

TEST(SimplexSteps, NamesWhatOccurs) {
    const auto textOf = [](const std::string& rest, SimplexMethod method = SimplexMethod::Primal) {
        return printedTrace(traceOfModel("var x >= 0; var y >= 0; maximize z: x + y;" + rest, {method}));
    };
    EXPECT_THAT(textOf("a: x - y <= 1;"), HasSubstr("[Unbounded] z improves without end from the point x = 1, y = 0, "
                                                    "along the direction x = 1, y = 1."));
    for (const SimplexMethod method : {SimplexMethod::Primal, SimplexMethod::Dual})
        EXPECT_THAT(textOf("a: x + y <= 1; b: y <= 9; c: x + y >= 2;", method), HasSubstr("satisfies all of: a, c."));
    EXPECT_THAT(textOf("a: x + y <= 1;"), HasSubstr("[More than one optimum]"));
    EXPECT_THAT(textOf("a: x + 2 * y <= 1; b: x <= 1;"), HasSubstr("[Degeneracy]"));
    EXPECT_THAT(textOf("a: x + 2 * y = 1; b: 2 * x + 4 * y = 2;"), HasSubstr("[Redundant equation]"));
    EXPECT_THAT(printedTrace(traceOfModel("var x; maximize z: x; a: x <= 1;")), Not(HasSubstr("More than one")));
}

TEST(SimplexSteps, AddedVariablesNeverShareANameWithTheModels) {
    const SimplexTrace trace = traceOfModel("var s_a >= 0; var w >= 0; minimize z: s_a + w; a: s_a + w >= 1;");
    EXPECT_EQ(plainStepText(trace.form.columnNames[2]), "s′_a");
    EXPECT_EQ(plainStepText(trace.form.standInName), "w′");
}

TEST(SimplexSteps, WorksThirtyRowsByThirtyColumnsAndRefusesFarMore) {
    const auto model = [](const std::string& size) {
        return "set N := 1.." + size +
               "; var x{N} >= 0; maximize z: sum{j in N} floor(Uniform(1, 20)) * x[j];"
               "c{i in N}: sum{j in N} floor(Uniform(0, 10)) * x[j] <= floor(Uniform(100, 200));";
    };
    const SolvedByGlpk fits(model("30"));
    EXPECT_FALSE(whyNoSteps(*fits.result.problem));
    expectGlpksAnswer(traceSimplex(fits.problem), fits);
    EXPECT_THAT(whyNoSteps(*SolvedByGlpk(model("41")).result.problem)->text(), HasSubstr("this model has 41"));
}

TEST(SimplexPractice, SaysWhyAChoiceIsWrong) {
    using enum SimplexStep::Kind;
    const SimplexTrace primal = traceOfModel(plantModel);
    EXPECT_EQ(faultText(primal, Candidate, 0), "valid");
    EXPECT_EQ(faultText(primal, Candidate, 2), "Each unit of idle would lower z by 1, and the aim is to raise it.");
    EXPECT_THAT(faultText(primal, Candidate, 3), HasSubstr("s_a is in the basis already"));
    EXPECT_THAT(faultText(primal, RatioTest, 0), HasSubstr("s_a does not change as y grows"));
    EXPECT_THAT(faultText(primal, RatioTest, 2), HasSubstr("when y is 9. By then s_b would be -6"));
    EXPECT_THAT(faultText(primal, RatioTest, 3), HasSubstr("s_d rises as y grows"));

    const SimplexTrace dual = traceOfModel(feedModel, {SimplexMethod::Dual});
    EXPECT_THAT(faultText(dual, Candidate, 2), HasSubstr("s_c is 9, which is allowed"));
    EXPECT_THAT(faultText(dual, RatioTest, 0), HasSubstr("The ratio of x is 2, which is not the least"));
}

TEST(SimplexPractice, FollowsAValidChoiceAndDropsAnInvalidOne) {
    const SimplexTrace own = traceOfModel(plantModel, {.choices = {0}});
    EXPECT_EQ(own.path, (std::vector<ExactPoint>{{0, 0, 0}, {4, 0, 0}, {4, 3, 0}, {2, 6, 0}}));
    EXPECT_THAT(printedTrace(own), HasSubstr("though Dantzig's rule would take y."));
    EXPECT_EQ(traceOfModel(plantModel, {.choices = {2, 0}}).path, traceOfModel(plantModel).path);
}

} // namespace mathprog
