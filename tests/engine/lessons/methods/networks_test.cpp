#include "tests/engine/lessons/methods/method_checks.h"

#include "engine/lessons/methods/trace/network_scene.h"
#include "engine/lessons/methods/trace/node_clearance.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using enum SpecialMethod;
using testing::HasSubstr;
using Terms = DisguisedModel::Terms;

/// Nodes 0 to `last`. In half of the networks the arcs' names do not tell which way they point.
struct RandomNetwork {
    struct Arc {
        int from;
        int to;
        std::string name;
    };

    RandomNetwork(unsigned seed, bool isAcyclic) : dice(seed), model(dice), last(dice.between(1, 7)) {
        const bool isNamed = dice.oneIn(2);
        const auto add = [&](int from, int to) {
            arcs.push_back(
                {from, to,
                 "x[" + (isNamed ? std::to_string(from) + ',' + std::to_string(to) : std::to_string(arcs.size())) +
                     ']'});
        };
        for (int from = 0; from <= last; ++from)
            for (int to = isAcyclic ? from : 0; to <= last; ++to) {
                const bool isNeeded = isAcyclic
                                          ? (from == 0 && !has(&Arc::to, to)) || (to == last && !has(&Arc::from, from))
                                          : (from == 0 && to == 1) || (from == last - 1 && to == last);
                if (from != to && (isNeeded || dice.oneIn(from < to ? 2 : 5)))
                    add(from, to);
            }
        arcDomain = isNamed ? "{0..7, 0..7}" : "{0..60}";
    }

    bool has(int Arc::* end, int node) const { return std::ranges::count(arcs, node, end) > 0; }
    Terms outflow(int node, int factor = 1) const {
        Terms terms;
        for (const Arc& arc : arcs)
            if (arc.from == node || arc.to == node)
                terms.emplace_back(arc.from == node ? factor : -factor, arc.name);
        return terms;
    }
    /// One unit from the first node to the last. One node may go without its equation.
    std::string pathModel(int least, int most) {
        model.declare("var x" + arcDomain + (least >= 0 && dice.oneIn(4) ? " >= 0, <= 1" : " >= 0"));
        const int skipped = dice.between(0, 2 * last);
        for (int node = 0; node <= last; ++node)
            if (node != skipped)
                model.addRow(outflow(node), "=", node == 0 ? "1" : node == last ? "(-1)" : "0");
        Terms costs;
        for (const Arc& arc : arcs)
            costs.emplace_back(dice.between(least, most), arc.name);
        return model.text(costs);
    }

    MethodDice dice;
    DisguisedModel model;
    int last;
    std::vector<Arc> arcs;
    std::string arcDomain;
};

std::string timeNamed(const char* stem, int node) {
    return stem + ('[' + std::to_string(node) + ']');
}

std::string randomPathModel(unsigned seed) {
    RandomNetwork network(seed, false);
    if (seed % 4 > 0)
        return network.pathModel(seed % 4 == 1 ? -3 : 0, 5);
    network.model.declare(network.dice.oneIn(2) ? "var d{0..7}" : "var d{0..7} >= 0");
    for (const auto& [from, to, name] : network.arcs)
        network.model.addRow({{1, timeNamed("d", to)}, {-1, timeNamed("d", from)}},
                             "<=", std::to_string(network.dice.between(0, 5)) + " / 2");
    if (network.dice.oneIn(2))
        return network.model.text({{-1, timeNamed("d", network.last)}, {1, "d[0]"}});
    network.model.addRow({{1, "d[0]"}}, "=", "0");
    return network.model.text({{-1, timeNamed("d", network.last)}});
}

std::string randomFlowModel(unsigned seed) {
    RandomNetwork network(seed, false);
    DisguisedModel& model = network.model;
    model.declare("var x" + network.arcDomain + " >= 0");
    model.declare(network.dice.oneIn(2) ? "var v" : network.dice.oneIn(2) ? "var v >= 0" : "var v >= 0, <= 4");
    for (const RandomNetwork::Arc& arc : network.arcs)
        if (!network.dice.oneIn(7))
            model.addRow({{1, arc.name}}, "<=", std::to_string(network.dice.between(0, 8)) + " / 2");
    for (int node = 1; node < network.last; ++node)
        model.addRow(network.outflow(node), "=", "0");
    Terms leaving = network.outflow(0, -1);
    Terms arriving = network.outflow(network.last);
    if (seed % 5 == 0)
        return model.text(leaving);
    if (seed % 5 == 1)
        return model.text(arriving);
    if (seed % 5 == 2) {
        std::erase_if(arriving, [](const auto& term) { return term.first > 0; });
        return model.text(arriving);
    }
    leaving.emplace_back(1, "v");
    arriving.emplace_back(1, "v");
    model.addRow(leaving, "=", "0");
    if (seed % 5 == 3)
        model.addRow(arriving, "=", "0");
    return model.text({{-1, "v"}});
}

std::string randomProjectModel(unsigned seed) {
    RandomNetwork network(seed, true);
    DisguisedModel& model = network.model;
    if (seed % 5 == 0)
        return network.pathModel(-4, 0);
    model.declare("var s{0..7} >= 0; var f{0..7} >= 0; var last");
    if (seed % 5 == 1) {
        for (const auto& [from, to, name] : network.arcs)
            model.addRow({{1, timeNamed("s", to)}, {-1, timeNamed("s", from)}},
                         ">=", std::to_string(network.dice.between(0, 4)));
        return model.text({{1, timeNamed("s", network.last)}, {-network.dice.between(0, 1), "s[0]"}});
    }
    const bool hasStarts = seed % 5 != 3;
    const bool hasFinishes = seed % 5 != 2;
    std::vector<std::string> days;
    for (int job = 0; job <= network.last; ++job) {
        days.push_back(std::to_string(network.dice.between(0, 6)).append(" / 2"));
        model.addRow({{1, "last"}, {-1, timeNamed(hasFinishes ? "f" : "s", job)}},
                     ">=", hasFinishes ? "0" : days.back());
        if (hasFinishes)
            model.addRow({{1, timeNamed("f", job)}, {hasStarts ? -1 : 0, timeNamed("s", job)}},
                         hasStarts ? "=" : ">=", days.back());
        if (hasStarts && network.dice.oneIn(6))
            model.addRow({{1, timeNamed("s", job)}}, ">=", std::to_string(network.dice.between(1, 6)));
    }
    for (const auto& [from, to, name] : network.arcs)
        if (!network.dice.oneIn(4))
            model.addRow({{1, timeNamed(hasStarts ? "s" : "f", to)}, {-1, timeNamed(hasFinishes ? "f" : "s", from)}},
                         ">=",
                         !hasFinishes ? days[from]
                         : hasStarts  ? "0"
                                      : days[to]);
    return model.text({{1, "last"}});
}

void expectOnRandomModels(SpecialMethod method, std::string (*make)(unsigned), const std::vector<std::string>& cases) {
    std::map<std::string, int> seen;
    for (unsigned seed = 0; seed < 400 && !testing::Test::HasFailure(); ++seed) {
        const std::string model = make(seed);
        const MethodTrace trace = expectGlpksAnswer(model, method, seed);
        ASSERT_TRUE(!trace.misfit || trace.misfit->text().ends_with("there is no solution."))
            << trace.misfit->text() << '\n'
            << model;
        const std::string text = textOfTrace(trace);
        for (const std::string& words : cases)
            seen[words] += text.find(words) != std::string::npos;
    }
    for (const auto& [words, count] : seen)
        EXPECT_GE(count, 2) << words;
}

TEST(ShortestPathMethod, ReachesGlpksAnswer) {
    expectOnRandomModels(
        ShortestPath, randomPathModel,
        {"[Optimal]", "[No solution]", "A negative cycle", "No distance falls", "Each variable is a node"});
}

TEST(MaximumFlowMethod, ReachesGlpksAnswer) {
    expectOnRandomModels(MaximumFlow, randomFlowModel, {"[Optimal]", "[Unbounded]", "drawn twice"});
}

TEST(CriticalPathMethod, ReachesGlpksAnswer) {
    expectOnRandomModels(CriticalPath, randomProjectModel,
                         {"Each node is a job", "Each arc is a job", "[Several critical paths]"});
}

TEST(ShortestPathMethod, SettlesTheExamplesNodesInOrder) {
    const std::string text = textOfTrace(expectGlpksAnswer(galleryExampleText("ambulance.mod"), ShortestPath));
    EXPECT_THAT(text, HasSubstr("market → bridge: 3 + 2 = 5 is better than 7."));
    EXPECT_THAT(text, HasSubstr("Step 5: church is settled"));
    EXPECT_THAT(text, HasSubstr("station → market → bridge → school → quarry → farm has the length 15."));
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(glpkExampleText("spp.mod"), ShortestPath)),
                HasSubstr("1 → 2 → 4 → 8 → 6 has the length 20."));
}

TEST(ShortestPathMethod, ReadsNodesFromPlainNames) {
    const std::string arcs = "var xAB >= 0; var xAC >= 0; var xBC >= 0; minimize z: xAB + 3 * xAC + xBC;";
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(arcs + "goal: xAC + xBC = 1; middle: xAB = xBC;", ShortestPath)),
                HasSubstr("A → B → C has the length 2."));
    const std::string tree = textOfTrace(expectGlpksAnswer(arcs + "b: xAB - xBC = 1; c: xAC + xBC = 1;", ShortestPath));
    EXPECT_THAT(tree, HasSubstr("A → B has the length 1. A → B → C has the length 2. [Optimal] z is 3."));
}

TEST(MaximumFlowMethod, FindsTheExamplesCuts) {
    const std::string water = textOfTrace(expectGlpksAnswer(galleryExampleText("water.mod"), MaximumFlow));
    EXPECT_THAT(water, HasSubstr("from lake to town"));
    EXPECT_THAT(water, HasSubstr("the cut: lake → south, north → south, north → mill."));
    EXPECT_THAT(water, HasSubstr("40 + 15 + 30 = 85"));
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(glpkExampleText("maxflow.mod"), MaximumFlow)), HasSubstr("obj is 29."));
}

TEST(MaximumFlowMethod, TakesFlowBack) {
    // The first path, 1 2 3 4, blocks both of the longer ones.
    const std::string model =
        "set A := {(1,2), (2,3), (3,4), (2,5), (5,6), (6,4), (1,7), (7,8), (8,3)}; var x{A} >= 0, <= 1;"
        "maximize z: x[1,2] + x[1,7];"
        "n{k in 2..8: k <> 4}: sum{(i,k) in A} x[i,k] = sum{(k,j) in A} x[k,j];";
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(model, MaximumFlow)), HasSubstr("It goes against 2 → 3"));
    EXPECT_THAT(textOfTrace(expectGlpksAnswer(model + "same: x[1,2] + x[1,7] = x[3,4] + x[6,4];", MaximumFlow)),
                HasSubstr("z is 2."));
}

TEST(MaximumFlowMethod, JoinsSeveralSources) {
    const std::string text = textOfTrace(expectGlpksAnswer(
        "var x13 >= 0, <= 2; var x23 >= 0, <= 3; var x34 >= 0, <= 9; maximize z: x34; n3: x13 + x23 = x34;",
        MaximumFlow));
    EXPECT_THAT(text, HasSubstr("from s∗ to 4"));
    EXPECT_THAT(text, HasSubstr("2 + 3 = 5"));
}

TEST(CriticalPathMethod, GivesTheExamplesFloats) {
    const std::string cafe = textOfTrace(expectGlpksAnswer(galleryExampleText("cafe.mod"), CriticalPath));
    EXPECT_THAT(cafe, HasSubstr("its earliest time is max(4 + 6, 4 + 3) = 10."));
    // It may start on day 4, and must end by day 17.
    EXPECT_THAT(cafe, HasSubstr("furniture | 4 13 8 17 4"));
    EXPECT_THAT(cafe, HasSubstr("plans → plumbing → kitchen → training → opening is critical"));
    const std::string house = textOfTrace(expectGlpksAnswer(glpkExampleText("cpp.mod"), CriticalPath));
    EXPECT_THAT(house, HasSubstr("A → B → D → E → H → I → K → M → z is critical"));
    EXPECT_THAT(house, HasSubstr("obj is 46."));
}

TEST(CriticalPathMethod, ShowsFinishesAsJobs) {
    const std::string text = textOfTrace(expectGlpksAnswer(
        "var a >= 2; var b; var c; var last; minimize z: last; p: b >= a + 3; q: c >= a + 5; r: last >= b; s: last >= c;",
        CriticalPath));
    EXPECT_THAT(text, HasSubstr("b | 2 5 4 7 2"));
}

TEST(NetworkMethods, SayWhyAModelDoesNotFit) {
    const std::string arcs = "var x12 >= 0; var x13 >= 0; var x23 >= 0; minimize z: x12 + 3 * x13 + x23;";
    EXPECT_THAT(misfitOf(arcs + "a: x12 + x13 >= 1; b: x12 = x23;", ShortestPath), HasSubstr("a is an inequality."));
    EXPECT_THAT(misfitOf(arcs + "a: x12 + x13 = 1; b: x23 - x12 = 1;", ShortestPath),
                HasSubstr("Flow starts at both 1 and 2."));
    EXPECT_THAT(misfitOf(arcs + "a: x12 + x13 = 2; b: x12 = x23; c: x12 <= 1;", ShortestPath),
                HasSubstr("x12 may be at most 1"));
    EXPECT_THAT(misfitOf(arcs + "a: x12 + x13 = 1; b: x12 + x23 = 1; c: x13 + x23 = 1;", ShortestPath),
                HasSubstr("The signs do not make a network"));
    EXPECT_THAT(misfitOf(arcs + "a: x12 + x13 = 1; b: x12 = x23; c: x13 + x23 = 2;", ShortestPath),
                HasSubstr("What enters the network differs"));
    EXPECT_THAT(misfitOf(galleryExampleText("water.mod"), ShortestPath), HasSubstr("A path needs a start"));
    EXPECT_THAT(misfitOf(galleryExampleText("ambulance.mod"), MaximumFlow),
                HasSubstr("through[station] fixes how much"));
    EXPECT_THAT(misfitOf(galleryExampleText("ambulance.mod"), CriticalPath), HasSubstr("not along the longest path"));
    EXPECT_THAT(misfitOf(arcs + "b: x12 = x23;", MaximumFlow), HasSubstr("different weights"));

    const std::string times = "var a >= 0; var b >= 0; var last; minimize z: last; p: last >= a + 2;";
    EXPECT_EQ(misfitOf(times + "q: b >= a + 1;", CriticalPath), "Nothing makes the end, last, wait for b.");
    EXPECT_THAT(misfitOf(times + "q: b >= a + 1; r: a >= b + 1;", CriticalPath), HasSubstr("in a circle"));
    EXPECT_THAT(misfitOf(times + "q: last <= 9;", CriticalPath), HasSubstr("last has a deadline of 9."));
    EXPECT_THAT(misfitOf(times + "q: last >= a + b;", CriticalPath), HasSubstr("q is not of the form"));
}

/// Whatever a method accepts, it must get right.
TEST(NetworkMethods, NeverMisreadAnotherKindOfModel) {
    int accepted = 0;
    for (unsigned seed = 0; seed < 600 && !HasFailure(); ++seed) {
        MethodDice dice(seed);
        DisguisedModel model(dice);
        const int count = dice.between(1, 4);
        Terms costs;
        for (int variable = 0; variable < count; ++variable) {
            costs.emplace_back(dice.between(-1, 1), "x" + std::to_string(dice.between(1, 3) + 10 * (variable + 1)));
            model.declare("var " + costs.back().second +
                          (dice.oneIn(8)   ? ""
                           : dice.oneIn(4) ? " >= 0, <= 2"
                                           : " >= 0"));
        }
        for (int row = dice.between(1, 4); row > 0; --row) {
            Terms terms;
            for (const auto& [cost, name] : costs)
                if (dice.oneIn(2))
                    terms.emplace_back(dice.oneIn(3) ? -1 : 1, name);
            model.addRow(terms,
                         dice.oneIn(2)   ? "="
                         : dice.oneIn(2) ? "<="
                                         : ">=",
                         std::to_string(dice.between(0, 1) * dice.between(1, 2)));
        }
        const std::string text = model.text(costs);
        for (const SpecialMethod method : {Vogel, Hungarian, ShortestPath, MaximumFlow, CriticalPath})
            accepted += !expectGlpksAnswer(text, method, seed).misfit;
    }
    EXPECT_GE(accepted, 100);
}

} // namespace
TEST(NetworkScenes, HaveEveryLabelEvenInLittleRoom) {
    const MethodTrace trace =
        traceMethod(*SolvedByGlpk(glpkExampleText("maxflow.mod")).result.problem, SpecialMethod::MaximumFlow);
    const NetworkScene drawn = sceneOfNetwork(*trace.steps.back().network, {.width = 260, .height = 130});
    EXPECT_TRUE(drawn.hasAllLabels);
    EXPECT_EQ(drawn.targets.size(), 9U + 14U);
    EXPECT_EQ(std::ranges::count(drawn.scene.marks, "10 | 10", &SceneMark::text), 1);
}

TEST(NetworkScenes, MoveANodeOffAnArcThatPassesIt) {
    const std::vector<GraphLink> links = {{0, 1}, {1, 2}, {0, 2}};
    const std::vector<Point2d> places = clearedOfLinks({{0, 0.5}, {0.5, 0.5}, {1, 0.5}}, links);
    EXPECT_GE(std::abs(places[1].y - (places[0].y + places[2].y) / 2), 0.24);
    EXPECT_EQ(places[1].x, 0.5);
}

} // namespace mathprog
