#include "engine/solve/external/cbc_output.h"
#include "engine/solve/external/highs_output.h"

#include <limits>

#include <gmock/gmock.h>

// The texts have the form that the programs print. These tests need neither program.

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Says = ForeignAnswer::Status;

/// For one row and two columns.
std::string cbcBytes(double firstValue) {
    const std::int32_t counts[] = {1, 2};
    const double numbers[] = {9, 4, -0.25, firstValue, 0, 0, 7};
    return std::string(reinterpret_cast<const char*>(counts), sizeof counts) +
           std::string(reinterpret_cast<const char*>(numbers), sizeof numbers);
}

constexpr const char* highsOptimum =
    "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 9\n"
    "# Columns 2\nc0 0.333333333333333\nc1 0\n# Rows 1\nr0 4\n\n"
    "# Dual solution values\nFeasible\n# Columns 2\nc0 0\nc1 7\n# Rows 1\nr0 -0.25\n\n# Basis\n";

TEST(CbcOutput, GivesAllDigitsAndTheBasis) {
    const ForeignAnswer answer =
        readCbcAnswer("Optimal - objective value 9.00000000\n", cbcBytes(1.0 / 3),
                      "NAME  problem  VALUES\n XU c0  r0  0.33\n UL c1 _dummy_ 0.\nENDATA\n", {1, 2});
    EXPECT_EQ(answer.status, Says::Optimal);
    EXPECT_THAT(answer.values, ElementsAre(1.0 / 3, 0));
    EXPECT_THAT(answer.rowDuals, ElementsAre(-0.25));
    EXPECT_THAT(answer.basicColumns, ElementsAre(1, 0));
    EXPECT_THAT(answer.basicRows, ElementsAre(0));
}

TEST(CbcOutput, TheRelaxationIsNoSolution) {
    const ForeignAnswer answer =
        readCbcAnswer("Stopped on time (no integer solution - continuous used) - objective value 47.00000000\n",
                      cbcBytes(1), "", {1, 2});
    EXPECT_EQ(answer.status, Says::CutShort);
    EXPECT_THAT(answer.values, IsEmpty());
}

TEST(CbcOutput, DamagedValuesAreRefused) {
    const char* optimal = "Optimal - objective value 9\n";
    EXPECT_EQ(readCbcAnswer(optimal, cbcBytes(1).substr(0, 40), "", {1, 2}).status, Says::Unreadable);
    EXPECT_EQ(readCbcAnswer(optimal, cbcBytes(1), "", {2, 1}).status, Says::Unreadable);
    EXPECT_EQ(readCbcAnswer(optimal, cbcBytes(std::numeric_limits<double>::quiet_NaN()), "", {1, 2}).status,
              Says::Unreadable);
    EXPECT_THAT(readCbcAnswer(optimal, cbcBytes(1), " XU c2 r0 1\nENDATA\n", {1, 2}).basicRows, IsEmpty());
}

TEST(CbcOutput, FollowsASearch) {
    ProgressSample sample =
        readCbcProgress("Cbc0010I After 100 nodes, 12 on tree, 1e+50 best solution, best possible 47.8 (1.13 seconds)",
                        {})
            .value();
    EXPECT_EQ(sample.objective, std::nullopt);
    EXPECT_EQ(sample.openNodes, 12);
    sample =
        readCbcProgress(
            "Cbc0012I Integer solution of 60 found by DiveCoefficient after 10092 iterations and 104 nodes (1.35 seconds)",
            sample)
            .value();
    EXPECT_TRUE(sample.isNewSolution);
    EXPECT_EQ(sample.objective, 60);
    EXPECT_EQ(sample.bound, 47.8);
    EXPECT_EQ(sample.iteration, 10092);
    EXPECT_EQ(sample.finishedNodes, 104);
    EXPECT_FALSE(readCbcProgress("42  Obj 41798.495 Primal inf 3268.1733 (72)", sample));
    EXPECT_EQ(readCbcProgress("42  Obj 41798.495 Primal inf 3268.1733 (72)", {})->infeasibility, 3268.1733);
}

TEST(HighsOutput, ReadsBothFormsOfBasis) {
    for (const char* basis : {"HiGHS v1\nValid\n# Columns 2\n1 0 \n# Rows 1\n2 \n",
                              "HiGHS_basis_file v2\nValid\n# Columns 2\nc0 1\nc1 0\n# Rows 1\nr0 2\n"}) {
        const ForeignAnswer answer = readHighsAnswer(std::string(highsOptimum) + basis, {1, 2});
        EXPECT_EQ(answer.status, Says::Optimal);
        EXPECT_THAT(answer.values, ElementsAre(0.333333333333333, 0));
        EXPECT_THAT(answer.rowDuals, ElementsAre(-0.25));
        EXPECT_THAT(answer.basicColumns, ElementsAre(1, 0));
        EXPECT_THAT(answer.basicRows, ElementsAre(0));
    }
}

TEST(HighsOutput, AFileThatIsCutShortGivesNoWrongValue) {
    const std::string whole = highsOptimum;
    for (std::size_t size = 0; size < whole.size(); ++size) {
        const ForeignAnswer answer = readHighsAnswer(whole.substr(0, size), {1, 2});
        EXPECT_THAT(answer.values, testing::AnyOf(IsEmpty(), ElementsAre(0.333333333333333, 0))) << size;
        EXPECT_EQ(answer.status == Says::Optimal, !answer.values.empty()) << size;
    }
}

TEST(HighsOutput, TakesTheLastWholeIncumbent) {
    const std::string first = "Objective 5\n# Columns -1\nc1 5 1\n";
    const std::string second = "Objective 4\n# Columns -2\nc0 1 0\nc2 25 2\n";
    for (std::size_t size = 0; size < second.size(); ++size)
        EXPECT_THAT(readHighsIncumbent(first + second.substr(0, size), {1, 3}).values, ElementsAre(0, 5, 0)) << size;
    EXPECT_THAT(readHighsIncumbent(first + second, {1, 3}).values, ElementsAre(1, 0, 25));
}

TEST(HighsOutput, FollowsASearch) {
    const ProgressSample sample =
        readHighsProgress(
            " L     120      17        40  12.50%   47.5            61                22.13%      310     20    95     1234k     3.4s",
            {})
            .value();
    EXPECT_TRUE(sample.isNewSolution);
    EXPECT_EQ(sample.objective, 61);
    EXPECT_EQ(sample.bound, 47.5);
    EXPECT_EQ(sample.finishedNodes, 120);
    EXPECT_EQ(sample.openNodes, 17);
    EXPECT_EQ(sample.iteration, 1'234'000);
}

} // namespace
} // namespace mathprog
