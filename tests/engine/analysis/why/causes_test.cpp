#include "engine/analysis/why/wording.h"
#include "engine/data/member_pattern.h"
#include "engine/run/run.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

/// An infeasible model, with what is said of it.
class Explained {
public:
    explicit Explained(const std::string& model) : request_{.model = {"m.mod", DecodedText{model}}} {
        result_ = solved();
        conflict_ = findConflict(*result_.problem, {}, {}).value();
        causes = causesOf(*result_.problem, conflict_, result_.inspector.get(), {});
    }

    std::string lead() const {
        return leadOf(causes, [&](std::size_t at) { return wordsFor(causes.data[at].values[0], Notation()); }).text();
    }

    /// The overrides of the repair in the data, which must make the model feasible.
    std::string repair() {
        const Repair smallest = findRepair(*result_.problem, conflict_, {}, {}).value();
        const auto found = findDataRepair(*result_.problem, conflict_, causes, smallest, *result_.inspector, {}, {});
        if (!found)
            return "none";
        std::string text;
        for (const DataRepair::Change& change : found->changes)
            text += overrideText(request_.translator.overrides.emplace_back(change.asOverride())) + ' ';
        EXPECT_EQ(solved().solution->status, SolutionStatus::Optimal) << text;
        return text;
    }

    Causes causes;

private:
    RunResult solved() const {
        RunListener silent;
        return run(request_, silent, {});
    }

    RunRequest request_;
    RunResult result_;
    Conflict conflict_;
};

TEST(Causes, ALongConflictIsGroupedAndLedByItsData) {
    Explained plan(
        "set Y := 1..6; param maxInvest{Y} default 0; param old{Y} default 0; param minCapacity{Y} default 0;\n"
        "var build{Y} >= 0; var sofar{Y}; var capacity{Y};\n"
        "add{y in Y}: sofar[y] = sum{z in 1..y} build[z];\n"
        "total{y in Y}: sofar[y] + old[y] = capacity[y];\n"
        "most{y in Y}: build[y] <= maxInvest[y];\n"
        "least{y in Y}: capacity[y] >= minCapacity[y]; data;\n"
        "param maxInvest := 2 0;\nparam minCapacity := 6 0.16; end;");
    EXPECT_EQ(plan.lead(), "The data behind it: maxInvest[2] = 0 in m.mod, line 7 (one of 6), against "
                           "minCapacity[6] = 0.16 in m.mod, line 8.");
    ASSERT_TRUE(plan.causes.needsGrouping());
    std::string groups;
    for (const Causes::Group& group : plan.causes.groups)
        groups.append(group.name)
            .append(group.areDefinitions ? "=" : ":")
            .append(std::to_string(group.members.size()))
            .append(" ");
    EXPECT_EQ(groups, "add=1 total=1 most:6 least:1 ");
    EXPECT_THAT(plan.repair(), testing::MatchesRegex(R"(maxInvest\[[1-6]\]=0.16 )"));
}

TEST(Causes, AnEquationIsOnTheSideThatItsMultiplierShows) {
    EXPECT_EQ(
        Explained("param have := 3; param need := 5; var x; var y >= 0; a: x + y = have; b: 2 * x = 2 * need;").lead(),
        "The data behind it: have = 3 in m.mod, line 1, against need = 5 in m.mod, line 1.");
    EXPECT_EQ(Explained("param low default 5; param high := 3; var x = low; c: x - high <= 0;").lead(),
              "The data behind it: high = 3 in m.mod, line 1, against low = 5 by the default in m.mod, line 1.");
}

TEST(Causes, ARepairFollowsFormulasToTheData) {
    EXPECT_EQ(
        Explained("param days; param hours := 8 * days; var x >= 100; c: x <= hours; data; param days := 10;").repair(),
        "days=12.5 ");
    EXPECT_EQ(Explained("param n integer := 10; var x >= 100; c: x <= 8 * n;").repair(), "n=13 ");
    EXPECT_EQ(Explained("param n := 0.1; var x >= 1; c: x <= 3 * n;").repair(), "n=0.333334 ");
    EXPECT_EQ(Explained("param top := 1; var x{i in 1..3} >= i; c{i in 1..3}: x[i] <= top;").repair(), "top=3 ");
}

TEST(Causes, OneParameterThatMendsEverythingIsPreferred) {
    EXPECT_EQ(Explained("param top{1..2} default 0; param a := 1; param b := 2; var x{1..2};\n"
                        "c{i in 1..2}: 10 * x[i] <= top[i]; d: x[1] >= a; e: x[2] >= b;")
                  .repair(),
              "top[1]=10 top[2]=20 ");
    EXPECT_THAT(
        Explained("param old default 0; param most default 0; var x; var y; all: x + old = y; c: x <= most; d: y >= 1;")
            .lead(),
        testing::HasSubstr("it: most = 0"));
}

TEST(Causes, ARepairInTheDataPassesOverSmallerOnesThatHaveNone) {
    EXPECT_EQ(Explained("param top := 20; var x; var y; link: y = x / 100; c: x <= top; d: y >= 1;").repair(),
              "top=100 ");
    EXPECT_EQ(Explained("param least := 0; var x <= -2; c: x / 2 >= least;").repair(), "none");
    EXPECT_TRUE(Explained("var x >= 3; c: x <= 2;").causes.data.empty());
}

} // namespace
} // namespace mathprog
