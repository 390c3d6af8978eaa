#include "engine/lessons/parametric/parametric_steps.h"

#include "engine/lessons/simplex/exact_solve.h"
#include "engine/lessons/steps/step_text.h"
#include "tests/engine/lessons/random_problem.h"

#include <gmock/gmock.h>

#include <regex>

namespace mathprog {
namespace {

using testing::HasSubstr;

constexpr const char* variedPlant = "var x >= 0; var y >= 0; maximize z: 3 * x + 5 * y;"
                                    "a: x <= 4; b: 2 * y <= 12; c: 3 * x + 2 * y <= 18;";

ParametricTrace variedBy(const std::string& model, const std::string& name) {
    const SolvedByGlpk glpk(model);
    const RunRequest request{.model = {"test.mod", DecodedText{model + "\nend;\n"}}};
    const std::vector<ParametricTarget> targets = parametricTargets(glpk.problem, glpk.result.inspector.get());
    return traceParametric(glpk.problem,
                           targets.at(std::ranges::find(targets, name, &ParametricTarget::name) - targets.begin()),
                           &request);
}

std::string textOfVariation(const ParametricTrace& trace) {
    std::string text;
    for (const PicturedStep& step : trace.steps)
        text += stepPageText(step.page);
    return std::regex_replace(text, std::regex("\\s+"), " ");
}

/// At, between and beyond the breakpoints.
std::vector<Fraction> tellingValues(const ValueCurve& curve) {
    std::vector<Fraction> values{curve.own, -500, 500};
    for (const Fraction& end : curve.breakpoints())
        values.insert(values.end(), {end, end - Fraction(1, 64), end + Fraction(1, 64)});
    return values;
}

TEST(Parametric, FindsTheBreakpointsOfALimitAndOfACost) {
    const ParametricTrace limit = variedBy(variedPlant, "c");
    EXPECT_EQ(limit.curve.breakpoints(), (std::vector<Fraction>{0, 12, 24}));
    EXPECT_THAT(textOfVariation(limit), HasSubstr("12 ≤ θ ≤ 24 | 18 + θ | x = -4 + 1/3 θ, y = 6"));
    EXPECT_THAT(textOfVariation(limit), HasSubstr("θ < 0 | infeasible"));
    EXPECT_EQ(limit.steps.at(1).questions.at(0).verdictOn("24").tone, StepRemark::Tone::Good);
    EXPECT_EQ(variedBy(variedPlant, "x.cost").curve.breakpoints(), (std::vector<Fraction>{0, {15, 2}}));
}

TEST(Parametric, EveryLiteralsCurveIsTheOptimumEverywhere) {
    std::map<std::string, int> seen;
    for (unsigned seed = 0; seed < 200; ++seed) {
        const SmallProblem problem = SolvedByGlpk(randomSmallModel(seed, {.mostVariables = 4, .mostRows = 4})).problem;
        for (const ParametricTarget& target : parametricTargets(problem, nullptr)) {
            SCOPED_TRACE(std::to_string(seed) + ' ' + target.name);
            const ParametricLine line = std::get<ParametricLine>(parametricLine(problem, target, nullptr));
            const ParametricTrace trace = traceParametric(line, seed % 2 == 1);
            ASSERT_TRUE(trace.isComplete);
            for (const Fraction& value : tellingValues(trace.curve)) {
                const SmallProblem there = line.at(value);
                const ExactSolution solved = solveExactly(there);
                const ValueCurve::Piece* piece = trace.curve.pieceAt(value);
                ASSERT_EQ(piece != nullptr, solved.status == SolutionStatus::Optimal) << value;
                if (!piece)
                    continue;
                ExactPoint plan;
                for (const LinearNumber& coordinate : piece->point)
                    plan.push_back(coordinate.at(value));
                EXPECT_EQ(piece->objective.at(value), solved.objective);
                EXPECT_EQ(there.objective(plan), solved.objective);
                EXPECT_TRUE(isFeasiblePoint(there, plan));
            }
            seen["degenerate"] += std::ranges::any_of(trace.steps, [](const PicturedStep& step) {
                return !step.page.words.remarks.empty() && step.page.words.remarks[0].name.text() == "Degeneracy";
            });
            seen[line.movesCosts() ? "unbounded at first" : "infeasible at first"] +=
                !trace.curve.pieces.empty() && !trace.curve.pieceAt(target.value);
            seen["three pieces"] += trace.curve.pieces.size() >= 3;
        }
    }
    for (const auto& [kind, count] : seen)
        EXPECT_GT(count, 10) << kind;
}

TEST(Parametric, AParametersCurveIsGlpksOptimum) {
    int optima = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const std::string plain = randomSmallModel(seed, {.fewestVariables = 2});
        const std::string model =
            seed % 2 ? std::regex_replace(plain, std::regex("imize z: "), "imize z: p * x1 - p / 2 * x2 + 3 * p + ")
                     : std::regex_replace(plain, std::regex("(c[135]: \\(.*);"), "$1 + p / 3;");
        const ValueCurve curve = variedBy("param p := 2;" + model, "p").curve;
        for (const Fraction& value : tellingValues(curve)) {
            const SolvedByGlpk glpk("param p := " + value.text() + ';' + model);
            const ValueCurve::Piece* piece = curve.pieceAt(value);
            ASSERT_EQ(piece != nullptr, glpk.status == SolutionStatus::Optimal) << value << '\n' << model;
            if (piece) {
                EXPECT_NEAR(piece->objective.at(value).toDouble(), glpk.objective, 1e-6);
                ++optima;
            }
        }
    }
    EXPECT_GT(optima, 300);
}

TEST(Parametric, TakesAMemberThatMustStayInARangeAndARedundantEquation) {
    const std::string model = "set S := {'a b'}; param share{S} > 0, < 1, default 0.5; var x >= 0, <= 7; maximize z: x;"
                              "c{s in S}: x <= 10 * share[s];";
    EXPECT_EQ(variedBy(model, "share['a b']").curve.breakpoints(), (std::vector<Fraction>{0, {7, 10}}));
    EXPECT_EQ(
        variedBy("var x >= 0; var y >= 0; minimize z: x; a: x + y = 2; b: 2 * x + 2 * y = 4;", "a").curve.breakpoints(),
        std::vector<Fraction>{2});
}

TEST(Parametric, SaysWhyAParameterHasNoStraightPieces) {
    for (const auto& [rest, reason] : std::initializer_list<std::pair<const char*, const char*>>{
             {"maximize z: x; c: p * x <= 4;", "p multiplies a variable in c"},
             {"maximize z: x; c: x <= p * p;", "not linear in p"},
             {"maximize z: x; c: x <= min(p, 50);", "not linear in p"},
             {"maximize z: p * x; c: x <= p;", "both costs and limits"},
             {"maximize z: x; c{i in 1..p}: x <= i;", "decides which variables"},
             {"check p = 2; maximize z: x; c: x <= p;", "cannot be generated"}})
        EXPECT_THAT(textOfVariation(variedBy(std::string("param p := 2; var x >= 0;") + rest, "p")), HasSubstr(reason));
}

} // namespace
} // namespace mathprog
