#include "engine/run/run.h"
#include "engine/study/curve.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace mathprog {
namespace {

std::vector<double> valuesOf(const SweepRange& range) {
    std::vector<double> values(range.size());
    for (std::size_t number = 0; number < values.size(); ++number)
        values[number] = range.at(number);
    return values;
}

using testing::ElementsAre;
using testing::HasSubstr;
using Numbers = std::vector<std::optional<double>>;

Sweep over(std::initializer_list<const char*> axes, std::vector<std::string> shown = {}) {
    Sweep sweep{.shown = std::move(shown)};
    for (const char* axis : axes)
        sweep.axes.push_back(SweepAxis::parse(axis));
    return sweep;
}

Sweep tradingOff(const char* text, std::vector<std::string> shown = {}) {
    return {.shown = std::move(shown), .tradeOff = TradeOff::parse(text)};
}

SweepTable swept(const std::string& model, const Sweep& sweep, std::size_t stopAfter = 0) {
    SweepTable::Points points;
    std::stop_source stop;
    const auto take = [&](SweepPoint point) {
        points.push_back(std::make_shared<const SweepPoint>(std::move(point)));
        if (points.size() == stopAfter)
            stop.request_stop();
    };
    runSweep({.model = {"test.mod", DecodedText{model}}, .translator = {.threads = 3}}, sweep, take, stop.get_token());
    return {sweep, points, sweep.shown};
}

// x lies between 1 and a, so a must be at least 1. At a = 4 nothing limits y.
const char* const stretchesModel = "param a >= -1; var x >= 1; var y >= 0; maximize z: x + y; top: x <= a;"
                                   "side: (if a = 4 then 0 else 1) * y <= 10; end;";

TEST(SweepRange, StepsDoNotDrift) {
    EXPECT_EQ(valuesOf(SweepRange::parse("-0.1:0.3:0.1")), (std::vector{-0.1, 0.0, 0.1, 0.2, 0.3}));
    EXPECT_EQ(valuesOf(SweepRange::parse("1:0:0.4")), (std::vector{1.0, 0.6, 0.2}));
    EXPECT_EQ(valuesOf(SweepRange::parse("3e20:1e20:-1e20")), (std::vector{3e20, 2e20, 1e20}));
    EXPECT_EQ(valuesOf(SweepRange::parse("0:0:1")), std::vector{0.0});
    EXPECT_EQ(SweepRange::parse("0:700:0.07").at(9999), 699.93);
    for (const char* text : {"0:1", "0:1:0", "0:1:-1", "0:x:1", "0:1e9:1", "1e20:2e20:0.1", "1e-300:1e300:1"})
        EXPECT_THROW(SweepRange::parse(text), Failure) << text;
}

TEST(SweepRange, AProposedOneKeepsToTheDeclaration) {
    const auto ends = [](double value, const char* declaration) {
        const SweepRange range = SweepRange::around(value, declaration, 50);
        return std::vector{range.front(), range.back(), range.step()};
    };
    EXPECT_EQ(ends(120, "param p >= 0;"), (std::vector{0.0, 240.0, 5.0}));
    EXPECT_EQ(ends(0.8, "param p{i in S} > 0, <= 1;"), (std::vector{0.02, 1.0, 0.02}));
    EXPECT_EQ(ends(2, "param p integer >= 1;"), (std::vector{1.0, 10.0, 1.0}));
    EXPECT_EQ(ends(0, "param p binary;"), (std::vector{0.0, 1.0, 1.0}));
    EXPECT_EQ(ends(-0.3, ""), (std::vector{-0.6, 0.0, 0.02}));
    EXPECT_EQ(ends(-4, "param p >= 0;"), (std::vector{0.0, 10.0, 1.0}));
    EXPECT_EQ(ends(noBound, ""), (std::vector{0.0, 10.0, 1.0}));
}

TEST(Sweep, GivesEachValueItsStatusInOrder) {
    EXPECT_EQ(swept(stretchesModel, over({"a=-2:5:1"}, {"x"})).csv(),
              "value,status,objective,x\n-2,error,,\n-1,infeasible,,\n0,infeasible,,\n1,optimal,11,1\n2,optimal,12,2\n"
              "3,optimal,13,3\n4,unbounded,,\n5,optimal,15,5\n");
}

TEST(Sweep, PlotsValuesWithoutASolutionAsStretches) {
    const Plot plot = plotOfSweep(swept(stretchesModel, over({"a=5:-1:1"})));
    EXPECT_EQ(plot.positions, (std::vector<double>{-1, 0, 1, 2, 3, 4, 5}));
    EXPECT_EQ(plot.values.at(0), (std::vector<std::optional<double>>{{}, {}, 11, 12, 13, {}, 15}));
    ASSERT_EQ(plot.stretches.size(), 2U);
    const auto whole = [](const Plot::Stretch& one) { return std::tuple(one.from, one.to, one.reason); };
    EXPECT_EQ(whole(plot.stretches[0]), std::tuple(-1.0, 0.5, std::string("Infeasible")));
    EXPECT_EQ(whole(plot.stretches[1]), std::tuple(3.5, 4.5, std::string("Unbounded")));
}

TEST(Sweep, FollowsMembersThatComeAndGo) {
    const char* model = "param n; var x{i in 1..n, k in 1..2} >= i * k; minimize z: sum{i in 1..n, k in 1..2} x[i,k];"
                        "solve; param twice := 2 * z; end;";
    EXPECT_EQ(swept(model, over({"n=1:2:1"}, {"twice", "x[*,2]"})).csv(),
              "value,status,objective,twice,\"x[1,2]\",\"x[2,2]\"\n1,optimal,3,6,2,\n2,optimal,9,18,2,4\n");
}

TEST(Sweep, ABoundThatPassesTheOtherIsInfeasible) {
    const SweepTable table = swept("param u; var x >= 5, <= u; minimize z: x; a: x >= 1; end;", over({"u=4:5:1"}));
    EXPECT_EQ(table.points().at(0)->status, SweepStatus::Infeasible);
    EXPECT_EQ(table.points().at(1)->status, SweepStatus::Optimal);
}

TEST(Sweep, EndsAtAMistakeThatNoValueMendsAndAtAStop) {
    const SweepTable mistaken = swept(stretchesModel, over({"A=1:1000:1"}));
    ASSERT_EQ(mistaken.rowCount(), 1U);
    EXPECT_EQ(mistaken.points()[0]->remarks.at(0).message.text(),
              "the model has no parameter 'A' to override; did you mean 'a'?");
    const std::size_t done = swept(stretchesModel, over({"a=1:1000:1"}), 5).rowCount();
    EXPECT_TRUE(done >= 5 && done <= 7) << done;
}

TEST(SweepRange, AFactorGoesAboutOneAndAnIncrementAboutZero) {
    const auto ends = [](Override::Kind kind, std::optional<double> value, const char* declaration = "") {
        const SweepRange range = SweepRange::forChange(kind, 40, value, declaration, 200);
        return std::vector{range.front(), range.back(), range.step()};
    };
    using enum Override::Kind;
    EXPECT_EQ(ends(Times, 1.2, "param p integer >= 5;"), (std::vector{0.0, 2.0, 0.01}));
    EXPECT_EQ(ends(Times, 30).at(1), 60);
    EXPECT_EQ(ends(Over, {}), (std::vector{0.01, 2.0, 0.01}));
    EXPECT_EQ(ends(Plus, 3), (std::vector{-40.0, 40.0, 1.0}));
    EXPECT_EQ(ends(Set, 1, "var open{S} binary;"), (std::vector{0.0, 1.0, 1.0}));
    EXPECT_EQ(ends(AtMost, 40, "var x >= 10, <= 50;"), (std::vector{10.0, 50.0, 1.0}));
}

// z is 3 times the limit of `top` and 2 times b, which must be at least 1.
const char* const pairModel = "param b default 1; var x; var y >= 1; maximize z: 3 * x + 2 * y;"
                              "top: x <= 10; side: y <= b; end;";

TEST(Sweep, TakesTwoParametersWithFactorsAndLiterals) {
    const SweepTable table = swept(pairModel, over({"top*=1:1.5:0.5", "b=0:2:1"}, {"x"}));
    EXPECT_EQ(table.csv(), "value,value2,status,objective,x\n1,0,infeasible,,\n1,1,optimal,32,10\n1,2,optimal,34,10\n"
                           "1.5,0,infeasible,,\n1.5,1,optimal,47,15\n1.5,2,optimal,49,15\n");
    const Plot plot = plotOfSweep(table);
    EXPECT_EQ(plot.categoryTitle, "top ×");
    EXPECT_THAT(plot.series, ElementsAre("b = 0", "b = 1", "b = 2"));
    EXPECT_THAT(plot.values, ElementsAre(Numbers(2), Numbers{32, 47}, Numbers{34, 49}));
    EXPECT_THAT(plot.notes, ElementsAre("Runs without a solution: 2 of 6."));
    EXPECT_EQ(swept(pairModel, over({"x.cost=1:2:1"})).csv(), "value,status,objective\n1,optimal,12\n2,optimal,22\n");
    for (const Sweep& wrong : {over({"b=1:2:1", "b=3:4:1"}), over({"b=1:999:1", "top=1:999:1"}), over({}),
                               over({"a=1:2:1", "b=1:2:1", "c=1:2:1"}), tradingOff("z,z"), tradingOff("a,b:1")})
        EXPECT_THROW(wrong.check(), Failure);
}

TEST(Sweep, APlotSaysWhatItLeavesOut) {
    const char* model = "param a; param b; var x{i in 1..8} >= a * i + b; minimize z: sum{i in 1..8} x[i]; end;";
    const Plot plot = plotOfSweep(swept(model, over({"a=1:2:1", "b=0:18:1"}, {"x"})), {"x"});
    EXPECT_THAT(plot.panels, ElementsAre("3", "4", "5", "6", "7", "8"));
    EXPECT_EQ(plot.series.size(), 10U);
    EXPECT_EQ(plot.values.back(), (Numbers{26, 34}));
    EXPECT_THAT(plot.notes, ElementsAre("10 of 19 values of b are drawn.", HasSubstr("6 of 8 members")));
}

TEST(Sweep, PlotsAnyResultAgainstAnyOther) {
    const SweepTable table = swept(pairModel, over({"b=0:3:1"}, {"y", "z"}));
    const Plot plot = plotOfSweep(table, {"y", "z"});
    EXPECT_EQ(plot.title, "y against z");
    EXPECT_THAT(plot.xs, ElementsAre(Numbers{{}, 32, 34, 36}));
    EXPECT_THAT(plot.values, ElementsAre(Numbers{{}, 1, 2, 3}));
    EXPECT_THROW(plotOfSweep(table, {"y", "x"}), Failure);
}

// 10 units come from coal, from gas up to 4, or from wind. The first objective of the model is neither of the two.
const char* const powerModel = "var coal >= 0; var gas >= 0, <= 4; var wind >= 0; var smoke >= 0, <= 9;"
                               "minimize idle: 0; minimize cost: coal + 2 * gas + 6 * wind + 100;"
                               "minimize co2: 3 * coal + gas + smoke; maximize clean: 30 - 3 * coal - gas - smoke;"
                               "need: coal + gas + wind = 10; end;";

TEST(TradeOffs, RunFromOneEndToTheOtherInEitherSense) {
    EXPECT_EQ(
        swept(powerModel, tradingOff("cost,co2:4", {"gas"})).csv(),
        "co2,status,cost,gas\n30,optimal,110,0\n20,optimal,117.333333333333,4\n10,optimal,134,4\n0,optimal,160,0\n");
    const Plot plot = plotOfSweep(swept(powerModel, tradingOff("cost,clean:2")));
    EXPECT_EQ(plot.title, "cost against clean");
    EXPECT_THAT(plot.xs, ElementsAre(Numbers{0, 30}));
    EXPECT_THAT(plot.values, ElementsAre(Numbers{110, 160}));
    EXPECT_THAT(plotOfSweep(swept(powerModel, tradingOff("co2,clean"))).notes, ElementsAre(HasSubstr("best for both")));
    const SweepTable table = swept(powerModel, tradingOff("cost,clean:2"));
    EXPECT_EQ(table.points().back()->setting(), "cost ≤ 160, clean ≥ 30");
}

// The second method is to list all choices of a knapsack.
TEST(TradeOffs, GiveExactlyThePointsThatNoneDominates) {
    constexpr int items = 7;
    for (unsigned seed = 0; seed < 12; ++seed) {
        std::mt19937 random(seed);
        std::array<std::array<int, items>, 2> weights{};
        std::string model = "var x{0..6} binary; three: sum{i in 0..6} x[i] = 3;";
        for (const int side : {0, 1}) {
            model += side == 0 ? "minimize a: 0" : "maximize b: 0";
            for (int item = 0; item < items; ++item) {
                weights[side][item] = static_cast<int>(random() % 6);
                model.append(" + ").append(std::to_string(weights[side][item]));
                model.append(" * x[").append(std::to_string(item)).append("]");
            }
            model += ';';
        }
        std::set<std::pair<double, double>> all;
        for (unsigned chosen = 0; chosen < 1U << items; ++chosen) {
            std::array<double, 2> sums = {};
            for (int k = 0; k < 2 * items; ++k)
                sums[k % 2] += (chosen >> (k / 2) & 1U) * weights[k % 2][k / 2];
            if (std::popcount(chosen) == 3)
                all.emplace(sums[0], sums[1]);
        }
        std::vector<std::pair<double, double>> best;
        std::ranges::copy_if(all, std::back_inserter(best), [&](const auto& one) {
            return std::ranges::none_of(all, [&](const auto& other) {
                return other != one && other.first <= one.first && other.second >= one.second;
            });
        });
        const SweepTable table = swept(model + "end;", tradingOff("a,b:17"));
        std::vector<std::pair<double, double>> found;
        for (const auto& point : table.points())
            found.emplace_back(point->objective.value_or(-1), point->values[0]);
        EXPECT_EQ(found, best) << model;
    }
}

TEST(Curves, AreWorkedOutAgainFromTheirViewOrSayWhyNot) {
    const auto curve = [](const std::string& model, const Sweep& sweep, const SweepChoice& choice = {}) {
        return curveOf(viewOfSweep(sweep, choice), {.model = {"test.mod", DecodedText{model}}}, {}, {});
    };
    EXPECT_THAT(curve(powerModel, tradingOff("cost,co2:2"), {"wind"}).values, ElementsAre(Numbers{10, 0}));
    EXPECT_THAT(curve(pairModel, over({"top+=0:1:1", "b=1:2:1"}), {"", "x"}).xs,
                ElementsAre(Numbers{10, 11}, Numbers{10, 11}));
    const auto refusal = [&](const std::string& model, const Sweep& sweep) {
        try {
            return curve(model, sweep).title;
        } catch (const Failure& failure) {
            return failure.diagnostic.message.text();
        }
    };
    EXPECT_THAT(refusal(powerModel, tradingOff("cost,CO2")), HasSubstr("no objective 'CO2'"));
    EXPECT_THAT(refusal("var x >= 0; minimize a: x; maximize b: x; c: x >= 1; end;", tradingOff("a,b")),
                HasSubstr("b has no best value: Unbounded"));
    EXPECT_THAT(refusal("var x >= 0; minimize a: x; minimize b{1..2}: x; end;", tradingOff("a,b")),
                HasSubstr("must name one objective"));
    EXPECT_THAT(refusal(pairModel, over({"b=-1:0:1"})), HasSubstr("no point"));
}

} // namespace
} // namespace mathprog
