#include "tests/engine/lessons/methods/method_checks.h"

#include "engine/lessons/steps/step_text.h"

#include <gmock/gmock.h>

#include <numeric>

namespace mathprog {
namespace {

using enum SpecialMethod;
using testing::HasSubstr;
using testing::Not;

/// Small amounts make many ties, and so degenerate plans.
std::string randomTableModel(unsigned seed, bool isAssignment) {
    MethodDice dice(seed);
    DisguisedModel model(dice);
    std::array<std::vector<DisguisedModel::Terms>, 2> lines;
    std::array<std::vector<int>, 2> amounts;
    for (const int side : {0, 1})
        for (int count = dice.between(1, 6); count > 0; --count) {
            lines[side].emplace_back();
            amounts[side].push_back(isAssignment ? 1 : dice.between(side == 0 ? 1 : 0, 5));
        }
    if (!isAssignment && dice.oneIn(2)) {
        const int surplus =
            std::reduce(amounts[0].begin(), amounts[0].end()) - std::reduce(amounts[1].begin(), amounts[1].end());
        amounts[surplus > 0 ? 1 : 0].back() += std::abs(surplus);
    }
    const bool isWhole = dice.oneIn(5);
    const bool hasGaps = dice.oneIn(3);
    const int cheapest = std::array{0, 0, -4, -9}[dice.between(0, 3)];
    model.declare(std::string("var x{0..5, 0..5}") + (!isWhole ? " >= 0" : isAssignment ? " binary" : " integer >= 0"));
    model.declare("var short{0..5} >= 0");
    DisguisedModel::Terms costs;
    for (std::size_t row = 0; row < lines[0].size(); ++row)
        for (std::size_t column = 0; column < lines[1].size(); ++column) {
            if (hasGaps && row + column > 0 && dice.oneIn(4))
                continue;
            const std::string name = "x[" + std::to_string(row).append(",").append(std::to_string(column)).append("]");
            costs.emplace_back(dice.between(cheapest, cheapest + 9), name);
            lines[0][row].emplace_back(1, name);
            lines[1][column].emplace_back(1, name);
        }
    const std::array<std::array<const char*, 2>, 7> relations = {
        {{"<=", ">="}, {"<=", "="}, {"=", "="}, {"=", "<="}, {"=", ">="}, {"<=", "<="}, {">=", "<="}}};
    const std::array<const char*, 2> relation = relations[dice.between(0, 6)];
    if (relation[0][0] == '<' && cheapest == 0 && dice.oneIn(3))
        for (std::size_t column = 0; column < lines[1].size(); ++column)
            if (!lines[1][column].empty()) {
                costs.emplace_back(dice.between(0, 15), "short[" + std::to_string(column).append("]"));
                lines[1][column].emplace_back(1, costs.back().second);
            }
    const std::string divisor = !isAssignment && !isWhole && dice.oneIn(4) ? " / 3" : "";
    for (const int side : {0, 1})
        for (std::size_t line = 0; line < lines[side].size(); ++line)
            model.addRow(lines[side][line], dice.oneIn(8) ? "=" : relation[side],
                         std::to_string(amounts[side][line]) + divisor);
    return model.text(costs);
}

std::string flourModel() {
    std::string model = galleryExampleText("flour.mod");
    return model.erase(model.rfind("end;")) + galleryExampleText("base.dat");
}

class RandomTables : public testing::TestWithParam<SpecialMethod> {};

TEST_P(RandomTables, ReachGlpksAnswer) {
    std::map<std::string, int> seen;
    for (unsigned seed = 0; seed < 250 && !HasFailure(); ++seed) {
        const std::string model = randomTableModel(seed, GetParam() == Hungarian);
        const MethodTrace trace = expectGlpksAnswer(model, GetParam(), seed);
        ASSERT_FALSE(trace.misfit) << trace.misfit->text() << '\n' << model;
        const std::string text = textOfTrace(trace);
        for (const char* words :
             {"[Optimal]", "[No solution]", "dummy row gives", "dummy column takes the", "room on both sides", "gets M",
              GetParam() == Hungarian ? "a new zero" : "Nothing moves"})
            seen[words] += text.find(words) != std::string::npos;
    }
    for (const auto& [words, count] : seen)
        EXPECT_GE(count, 5) << words;
}

INSTANTIATE_TEST_SUITE_P(Methods, RandomTables, testing::Values(NorthWest, LeastCost, Vogel, Hungarian));

// Each first plan was worked out on paper, with a dummy column of 15.
TEST(Transport, FlourHasTheFirstPlanOfEachRule) {
    // 60×14 + 60×8 + 25×22 + 65×11 + 55×11.
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(flourModel(), NorthWest)), HasSubstr("first plan. It costs 3190."));
    // The dummy to Arles, then 60×7 + 85×8 + 65×11 + 10×11 + 25×15 + 20×20.
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(flourModel(), LeastCost)), HasSubstr("first plan. It costs 2700."));
    const std::string vogel = textOfTrace(expectGlpksAnswer(flourModel(), Vogel));
    EXPECT_THAT(vogel,
                HasSubstr("Brest has the largest penalty, 11 - 0 = 11, and its cheapest cell is Brest → Dummy."));
    EXPECT_THAT(vogel, HasSubstr("total is 2660."));
}

TEST(Transport, ALoopGainsAndLosesInTurn) {
    const std::string model = "var a >= 0; var b >= 0; var c >= 0; var d >= 0; minimize z: 5*a + b + 2*c + 6*d;"
                              "top: a + b = 3; low: c + d = 4; left: a + c = 5; right: b + d = 2;";
    const MethodTrace trace = expectGlpksAnswer(model, NorthWest);
    const auto loop =
        std::ranges::find_if(trace.steps, [](const MethodStep& step) { return step.cells->loopIsClosed; });
    ASSERT_NE(loop, trace.steps.end());
    EXPECT_EQ(loop->cells->loop, (std::vector<std::size_t>{1, 0, 2, 3}));
    const std::string text = textOfTrace(trace);
    EXPECT_THAT(text, HasSubstr("top → right enters, with 1 - 0 - 9 = -8."));
    EXPECT_THAT(text, HasSubstr("min(3, 2) = 2 to move round the loop, and low → right leaves"));
    EXPECT_THAT(text, HasSubstr("That saves 2 × 8 = 16, so the plan now costs 15."));
}

TEST(Transport, KeepsFractionsExact) {
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(glpkExampleText("transp.mod"), Vogel)), HasSubstr("cost is 6147/40."));
}

TEST(Transport, TakesLimitsOnRoutesThatCannotBind) {
    const std::string model = "var x{1..2, 1..2}; minimize z: sum{i in 1..2, j in 1..2} i * j * x[i,j];"
                              "sign{i in 1..2, j in 1..2}: x[i,j] >= 0; out{i in 1..2}: x[i,1] + x[i,2] <= 5;"
                              "into{j in 1..2}: x[1,j] + x[2,j] >= 4;";
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(model + "closed: x[1,2] = 0; wide: x[1,1] <= 5;", Vogel)),
                HasSubstr("z is 20."));
    EXPECT_EQ(misfitOf(model + "narrow: x[1,1] <= 2;", Vogel),
              "x[1,1] may be at most 2. The table has no room for a limit on one route.");
}

TEST(Transport, SaysWhyAModelDoesNotFit) {
    const std::string three = "var a >= 0; var b >= 0; var c >= 0; minimize z: a + b + c;";
    EXPECT_THAT(misfitOf(three + "r: a + 2 * b <= 4;", Vogel), HasSubstr("In r, a has the coefficient 1 and b has 2."));
    EXPECT_THAT(misfitOf(three + "r: a - b <= 4;", Vogel), HasSubstr("r adds a but subtracts b."));
    EXPECT_THAT(misfitOf(three + "r: a + b <= 4; s: a + b >= 1;", Vogel), HasSubstr("c stands in 0 constraints"));
    EXPECT_THAT(misfitOf(three + "r: a + b = 1; s: b + c = 1; t: a + c = 1;", Vogel),
                HasSubstr("do not divide into sources"));
    EXPECT_THAT(misfitOf(three + "r: a + b + c <= 4; s: a + b >= 1;", Vogel), HasSubstr("a and b both join r and s."));
    EXPECT_THAT(misfitOf(three + "r: 1 <= a + b + c <= 4; s: a >= 1;", Vogel), HasSubstr("r has two limits."));
    EXPECT_THAT(misfitOf("var a >= 0; minimize z: a; r: a >= 4; s: a >= 1;", Vogel), HasSubstr("has an upper limit"));
    EXPECT_THAT(misfitOf("var a; minimize z: a; r: a <= 4; s: a >= 1;", Vogel), HasSubstr("a may be negative."));
    EXPECT_THAT(misfitOf("var a integer >= 0; minimize z: a; r: a <= 4; s: 2 * a >= 1;", Vogel),
                HasSubstr("the limit of s is not whole"));
    EXPECT_THAT(
        misfitOf("var x{1..21} >= 0; minimize z: x[1]; r: sum{j in 1..21} x[j] <= 30; s{j in 1..21}: x[j] >= 1;",
                 Vogel),
        HasSubstr("this table has 1 and 21"));
    EXPECT_THAT(misfitOf(flourModel(), Hungarian), HasSubstr("The limit of capacity[Arles] is 120."));
}

TEST(HungarianMethod, SolvesTheExamples) {
    const std::string relay = textOfTrace(expectGlpksAnswer(galleryExampleText("relay.mod"), Hungarian));
    EXPECT_THAT(relay, HasSubstr("| back breast fly free Dummy"));
    EXPECT_THAT(relay, HasSubstr("total is 125."));
    const std::string square = textOfTrace(expectGlpksAnswer(glpkExampleText("assign.mod"), Hungarian));
    EXPECT_THAT(square, HasSubstr("obj is 76."));
    EXPECT_THAT(square, Not(HasSubstr("Dummy")));
}

TEST(HungarianMethod, RepeatsAWorkerWhoTakesTwoJobs) {
    const std::string text = textOfTrace(
        expectGlpksAnswer("var x{1..2, 1..3} binary; maximize z: sum{i in 1..2, j in 1..3} (i * j) * x[i,j];"
                          "w{i in 1..2}: sum{j in 1..3} x[i,j] <= 2; job{j in 1..3}: x[1,j] + x[2,j] = 1;",
                          Hungarian));
    EXPECT_THAT(text, HasSubstr("2 (2) |"));
    EXPECT_THAT(text, HasSubstr("z is 11."));
}

TEST(Methods, AWrongAnswerIsExplainedAndNotFollowed) {
    const SolvedByGlpk flour(flourModel());
    const MethodTrace trace = traceMethod(*flour.result.problem, LeastCost, {true, {0}});
    const auto step = std::ranges::find_if(trace.steps, [](const MethodStep& one) { return one.question.has_value(); });
    EXPECT_EQ(step->question->answer, 4U);
    EXPECT_FALSE(step->question->offerFor(0)->isValid);
    EXPECT_THAT(stepParagraphText(step->question->offerFor(0)->verdict.text()),
                HasSubstr("Arles → Dijon costs 14, and there is a cheaper"));
}

TEST(Methods, EachExampleSuitsItsOwn) {
    const auto suited = [](const std::string& model) { return suitedMethod(*SolvedByGlpk(model).result.problem); };
    EXPECT_EQ(suited(flourModel()), Vogel);
    EXPECT_EQ(suited(galleryExampleText("relay.mod")), Hungarian);
    EXPECT_EQ(suited(galleryExampleText("water.mod")), MaximumFlow);
    EXPECT_EQ(suited(galleryExampleText("ambulance.mod")), ShortestPath);
    EXPECT_EQ(suited(galleryExampleText("cafe.mod")), CriticalPath);
    EXPECT_EQ(suited(galleryExampleText("workshop.mod")), std::nullopt);
}

} // namespace
TEST(Methods, PracticeAsksForTheArithmetic) {
    const auto numbersAsked = [](const std::string& model, SpecialMethod method) {
        std::string numbers;
        for (const MethodStep& step : traceMethod(*SolvedByGlpk(model).result.problem, method, {true}).steps)
            if (step.sum)
                appendListed(numbers, step.sum->number.plain.text());
        return numbers;
    };
    // Three amounts; v(left), u(low) and v(right); and the test of the empty cell.
    EXPECT_EQ(numbersAsked("var a >= 0; var b >= 0; var c >= 0; var d >= 0; minimize z: 5*a + b + 2*c + 6*d;"
                           "top: a + b = 3; low: c + d = 4; left: a + c = 5; right: b + d = 2;",
                           SpecialMethod::NorthWest),
              "3, 2, 2, 5, -3, 9, -8");
    EXPECT_EQ(numbersAsked(galleryExampleText("ambulance.mod"), SpecialMethod::ShortestPath),
              "3, 7, 5, 12, 11, 9, 10, 12, 18, 15");
    EXPECT_EQ(numbersAsked(galleryExampleText("water.mod"), SpecialMethod::MaximumFlow), "85");
    EXPECT_EQ(numbersAsked(galleryExampleText("cafe.mod"), SpecialMethod::CriticalPath),
              "4, 4, 4, 10, 7, 17, 19, 17, 13, 10, 8, 7, 4, 0");
}

TEST(Transport, KeepsANameWithASpaceWhole) {
    const std::string model = "set T := {'Old Town', 'Bay'}; var x{1..1, T} >= 0; minimize z: sum{t in T} x[1,t];"
                              "out: sum{t in T} x[1,t] <= 5; into{t in T}: x[1,t] >= 2;";
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(model, SpecialMethod::Vogel)), testing::HasSubstr("x[1,'Old Town'] = 2"));
}

} // namespace mathprog
