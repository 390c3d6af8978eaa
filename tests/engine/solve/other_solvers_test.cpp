#include "engine/run/run.h"
#include "engine/solve/session/programs.h"
#include "engine/solve/solver.h"
#include "tests/engine/scratch_folder.h"
#include "tests/engine/solve/generated.h"

#include <cmath>

#include <gmock/gmock.h>

// GLPK is the oracle here; other tests hold it to glpsol.

namespace mathprog {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;
using Program = SolverOptions::Program;

// The corner (2, 6) is worth 36 and the constant. Its prices solve 3p = 3 and 2p + 2q = 5.
constexpr const char* cornerModel = R"(var x >= 0; var y >= 0; var idle >= 0, <= 3;
    maximize z: 3 * x + 5 * y - 2 * idle + 100; minimize second: x - y;
    a: x <= 4; q: 1 <= 2 * y <= 12; p: 3 * x + 2 * y + idle <= 18; solve;
    printf "%g %g %g|%g %g %g %g|%d %d %d %d\n", z, x, y, a.dual, q.dual, p.dual, idle.dual, x.status, idle.status, a.status, q.status;
    end;)";

// Solutions come at once, and the proof takes hours. None is better than 1000.
constexpr const char* splitModel =
    R"(param a{1..6, 1..50} := 1 + floor(Uniform(0, 99)); var x{1..50} binary; var s{1..6} >= 0;
    maximize z: 1000 - sum{i in 1..6} s[i];
    half{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + s[i] = floor(sum{j in 1..50} a[i,j] / 2); end;)";

struct Heard : RunListener {
    void output(OutputStream /*stream*/, std::string_view text) override { printed += text; }
    void log(std::string_view text) override { logged += text; }
    void sample(const ProgressSample& heard) override {
        samples.push_back(heard);
        if (stopsAtASolution && heard.isNewSolution)
            stop.request_stop();
    }

    std::string printed;
    std::string logged;
    std::vector<ProgressSample> samples;
    bool stopsAtASolution = false;
    std::stop_source stop;
};

/// Small, with every kind of bound and row. It may be infeasible or unbounded.
std::string randomModel(unsigned seed, bool withIntegers) {
    std::mt19937 random(seed);
    const auto pick = [&](int least, int most) { return least + static_cast<int>(random() % (most - least + 1)); };
    const auto number = [&](int least, int most) { return '(' + std::to_string(pick(least, most)) + ')'; };
    const int columns = pick(1, 6);
    const auto form = [&] {
        std::string sum = "0";
        for (int column = 0; column < columns; ++column)
            sum += " + " + (pick(0, 2) ? number(-6, 9) : "0") + " * x" + std::to_string(column);
        return sum;
    };
    std::string text;
    for (int column = 0; column < columns; ++column) {
        // A search among integers without bounds need not end.
        const bool isInteger = withIntegers && pick(0, 2) > 0;
        const int kind = isInteger ? 0 : pick(0, 6);
        text += "var x" + std::to_string(column) + (isInteger ? " integer" : "");
        text += kind <= 3 ? " >= " + number(-7, -3) : kind == 4 ? " = " + number(-2, 2) : "";
        text += kind <= 1 || kind == 5 ? " <= " + number(-2, 9) + ";\n" : ";\n";
    }
    text += pick(0, 1) ? "maximize z: " : "minimize z: ";
    text += form();
    text += " + " + number(-50, 50) + ";\n";
    for (int row = pick(0, 5); row > 0; --row) {
        const int kind = pick(0, 5);
        text += 'r' + std::to_string(row) + ": " + (kind == 0 ? number(-9, 0) + " <= " : "");
        text += form();
        text += kind <= 3 ? " <= " : kind == 4 ? " >= " : " = ";
        text += number(0, 30) + " / 2;\n";
    }
    return text + "end;\n";
}

/// With these signs and a feasible point, the duals prove that it is optimal.
void expectProof(const Lines& lines, const LineValues& found, double sign) {
    ASSERT_EQ(found.statuses.size(), lines.size());
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const double dual = sign * found.duals[index];
        switch (found.statuses[index]) {
        case BasisStatus::AtLower:
            EXPECT_EQ(found.values[index], lines.bounds[index].lower);
            EXPECT_GE(dual, -1e-7);
            break;
        case BasisStatus::AtUpper:
            EXPECT_EQ(found.values[index], lines.bounds[index].upper);
            EXPECT_LE(dual, 1e-7);
            break;
        case BasisStatus::Fixed: EXPECT_EQ(lines.bounds[index].kind(), Bounds::Kind::Fixed); break;
        case BasisStatus::Undefined: ADD_FAILURE() << "line " << index << " has no status"; break;
        default: EXPECT_NEAR(dual, 0, 1e-7);
        }
    }
}

class OtherSolver : public testing::TestWithParam<Program> {
protected:
    void SetUp() override {
        if (GetParam() == Program::Highs && std::ranges::count(availablePrograms({}), Program::Highs) == 0)
            GTEST_SKIP() << "there is no HiGHS";
    }

    RunResult solve(const std::string& model, RunRequest request = {}) {
        request.solver.program = GetParam();
        return solveAsAsked(model, std::move(request));
    }

    RunResult solveAsAsked(const std::string& model, RunRequest request = {}) {
        request.model = {"test.mod", DecodedText{model + '\n'}};
        request.translator.baseFolder = folder.path();
        request.sampleProgress = true;
        return run(std::move(request), heard, heard.stop.get_token());
    }

    void expectAgreement(const std::shared_ptr<const Problem>& problem) const {
        const Solution expected = Solver({problem}, {}).solve().solution;
        const Solution found = Solver({problem, {.program = GetParam()}}, {}).solve().solution;
        ASSERT_EQ(found.status, expected.status);
        EXPECT_NEAR(found.objective, expected.objective, 1e-6 * (1 + std::fabs(expected.objective)));
        if (!found.hasValues() || problem->hasIntegers())
            return;
        const double sign = problem->sense == Sense::Minimize ? 1 : -1;
        expectProof(problem->rows, found.rows, sign);
        expectProof(problem->columns, found.columns, sign);
    }

    void expectAgreementOn(const std::filesystem::path& model, const std::vector<RunInput>& data = {}) {
        SCOPED_TRACE(model);
        const RunResult generated = run({.model = {model.string()},
                                         .data = data,
                                         .translator = {.baseFolder = model.parent_path(), .writesOutput = false},
                                         .generateOnly = true},
                                        heard, {});
        ASSERT_EQ(generated.outcome, RunResult::Outcome::Done);
        expectAgreement(generated.problem);
    }

    ScratchFolder folder;
    Heard heard;
};

TEST_P(OtherSolver, StatementsAfterSolveSeeValuesDualsAndStatuses) {
    const RunResult result = solve(cornerModel);
    // As in glpsol, the objective's name stands for it without its constant.
    EXPECT_EQ(heard.printed, "36 2 6|0 1.5 1 -3|1 2 1 3\n");
    EXPECT_DOUBLE_EQ(result.solution->objective, 136);
    EXPECT_TRUE(GetParam() == Program::Race || result.solvedBy == GetParam());
}

TEST_P(OtherSolver, WritesTheFilesThatGlpkWould) {
    solveAsAsked(cornerModel, {.files = {.report = "o1", .solution = "w1", .ranges = "r1"}});
    solve(cornerModel, {.files = {.report = "o2", .solution = "w2", .ranges = "r2"}});
    EXPECT_THAT(folder.read("r1"), HasSubstr("SENSITIVITY"));
    EXPECT_EQ(folder.read("r2"), folder.read("r1"));
    EXPECT_EQ(folder.read("w2"), folder.read("w1"));
    const auto withoutChecks = [&](const char* name) {
        return folder.read(name).substr(0, folder.read(name).find("Karush"));
    };
    EXPECT_EQ(withoutChecks("o2"), withoutChecks("o1"));
}

TEST_P(OtherSolver, AReportSaysThatThereIsNoSolution) {
    solve("var x >= 0; minimize z: x; a: x <= -1; end;", {.files = {.report = "lp"}});
    EXPECT_THAT(folder.read("lp"), HasSubstr("INFEASIBLE (FINAL)"));
    solve("var x >= 0; maximize z: x; a: x >= 1; end;", {.files = {.report = "ray"}});
    EXPECT_THAT(folder.read("ray"), HasSubstr("UNBOUNDED"));
    solve("var x integer, >= 0, <= 5; minimize z: x; a: 2 * x = 1; end;", {.files = {.report = "mip"}});
    EXPECT_THAT(folder.read("mip"), HasSubstr("INTEGER EMPTY"));
}

TEST_P(OtherSolver, LongNamesAndAllDigitsSurvive) {
    const std::string name(300, 'n');
    const RunResult result = solve("set S := {'" + name + " 1', '" + name +
                                   " 2'}; var x{S} >= 0; minimize z: sum{s in S} x[s];"
                                   "a: 3 * x['" +
                                   name + " 1'] >= 1000000; b: 7 * x['" + name + " 2'] >= 1; end;");
    EXPECT_THAT(result.solution->columns.values, Pointwise(DoubleNear(1e-9), {1e6 / 3, 1.0 / 7}));
}

TEST_P(OtherSolver, AnIntegerWithoutBoundsIsNotBinary) {
    const char* model = "var x integer; var y integer >= 0; maximize z: y - x; a: 2 * x >= -7; b: 2 * y <= 9; end;";
    EXPECT_EQ(solve(model).solution->objective, 7);
    EXPECT_EQ(solve(model, {.solver = {.relaxIntegers = true}}).solution->objective, 8);
}

TEST_P(OtherSolver, RoundsTheBoundsOfIntegersInwards) {
    EXPECT_EQ(solve("var x integer, >= 0.5; minimize z: x; end;").solution->objective, 1);
    EXPECT_EQ(solve("var x integer, >= 0.2, <= 0.8; minimize z: x; end;").solution->status, SolutionStatus::Infeasible);
}

// HiGHS by itself ends at 54.999999, by breaking a row as far as it may.
TEST_P(OtherSolver, TheToleranceDoesNotShowInASmallOptimum) {
    const RunResult result = run({.model = {GLPK_EXAMPLES "/jssp.mod"}, .solver = {.program = GetParam()}}, heard, {});
    ASSERT_TRUE(result.solution);
    EXPECT_EQ(result.solution->status, SolutionStatus::Optimal);
    EXPECT_NEAR(result.solution->objective, 55, 1e-9);
}

TEST_P(OtherSolver, TellsUnboundedFromInfeasible) {
    // CBC 2.10 takes the first for infeasible.
    EXPECT_EQ(solve("var n integer >= -5 <= 8; var x >= -5; minimize z: -5 * x; r: -7 <= 6 * n <= 7.5; end;")
                  .solution->status,
              SolutionStatus::Unbounded);
    EXPECT_EQ(
        solve("var n integer >= -5 <= 8; var x >= -5; minimize z: -5 * x; r: 1 <= 6 * n <= 5; end;").solution->status,
        SolutionStatus::Infeasible);
}

TEST_P(OtherSolver, NamesCrossedBounds) {
    const RunResult result = solve("var x >= 5, <= 3; minimize z: x; a: x >= 1; end;");
    EXPECT_EQ(result.solution->status, SolutionStatus::Infeasible);
    EXPECT_THAT(result.explanation->message.text(), HasSubstr("x cannot be at least 5 and at most 3"));
}

TEST_P(OtherSolver, TheInteriorMethodFindsTheSameOptimum) {
    EXPECT_NEAR(solve(cornerModel, {.solver = {.method = SolverOptions::Method::Interior}, .files = {.report = "o"}})
                    .solution->objective,
                136, 1e-5);
    EXPECT_THAT(folder.read("o"), HasSubstr("OPTIMAL"));
}

TEST_P(OtherSolver, ReportsTheStepsOfEitherMethod) {
    for (const auto method : {SolverOptions::Method::Simplex, SolverOptions::Method::Interior}) {
        heard.samples.clear();
        run({.model = {GLPK_EXAMPLES "/egypt.mod"},
             .solver = {.program = GetParam(), .method = method},
             .sampleProgress = true},
            heard, {});
        ASSERT_GE(heard.samples.size(), 2U);
        EXPECT_NEAR(heard.samples.back().objective.value(), 58808.37, 0.01);
        EXPECT_EQ(std::ranges::count(heard.samples, SolvePhase::Interior, &ProgressSample::phase) > 0,
                  method == SolverOptions::Method::Interior);
    }
}

TEST_P(OtherSolver, AStopKeepsTheBestSolution) {
    heard.stopsAtASolution = true;
    const RunResult result = solve(splitModel, {.files = {.report = "o"}});
    EXPECT_EQ(result.outcome, RunResult::Outcome::Stopped);
    ASSERT_EQ(result.solution->status, SolutionStatus::Feasible);
    EXPECT_THAT(folder.read("o"), HasSubstr("INTEGER NON-OPTIMAL"));
    const auto first = std::ranges::find(heard.samples, true, &ProgressSample::isNewSolution);
    EXPECT_GE(result.solution->objective, *first->objective - 1e-6);
    for (const ProgressSample& sample : heard.samples) {
        if (sample.phase == SolvePhase::Search) {
            EXPECT_LE(sample.objective.value_or(0), 1000);
            EXPECT_GE(sample.bound.value_or(1000), 999.99);
        }
    }
}

TEST_P(OtherSolver, ObeysTheTimeLimit) {
    const RunResult result = solve(splitModel, {.solver = {.timeLimit = 1}});
    EXPECT_EQ(result.outcome, RunResult::Outcome::Done);
    EXPECT_THAT(result.explanation.value().message.text(), HasSubstr("the time limit of 1 s was reached"));
}

TEST_P(OtherSolver, AGapIsNoProofOfTheOptimum) {
    const RunResult result = solve(splitModel, {.solver = {.mipGap = 0.5}});
    EXPECT_EQ(result.solution->status, SolutionStatus::Feasible);
    EXPECT_GE(result.solution->objective, 500);
    EXPECT_THAT(result.explanation.value().message.text(), HasSubstr("within the allowed gap of 0.5"));
}

TEST_P(OtherSolver, AgreesWithGlpkOnRandomProblems) {
    for (unsigned seed = 0; seed < seedCount(40); ++seed) {
        const std::string model = randomModel(seed, seed % 2 == 1);
        SCOPED_TRACE(model);
        expectAgreement(solveAsAsked(model, {.generateOnly = true}).problem);
    }
}

TEST_P(OtherSolver, AgreesWithGlpkOnOurExamples) {
    const std::filesystem::path examples = TESTS_DIR "/../resources/examples";
    expectAgreementOn(examples / "flour.mod", {{(examples / "base.dat").string()}});
    // The orchard's database has to be made first.
    for (const std::filesystem::path& file : std::filesystem::directory_iterator(examples))
        if (file.extension() == ".mod" && file.stem() != "flour" && file.stem() != "orchard")
            expectAgreementOn(file);
}

TEST_P(OtherSolver, AgreesWithGlpkOnItsQuickExamples) {
    for (const std::string name : {"assign",  "bpp",    "cf12a",    "cf12b",  "cflsq",   "cpp",    "dea",      "diet",
                                   "dist",    "egypt",  "food",     "gap",    "maxflow", "mfasp",  "mfvsp",    "misp",
                                   "mvcp",    "plan",   "powplant", "prod",   "qfit",    "queens", "shiftcov", "spp",
                                   "stigler", "sudoku", "train",    "transp", "xyacfs",  "yacfs",  "zebra"})
        expectAgreementOn(GLPK_EXAMPLES "/" + name + ".mod");
}

INSTANTIATE_TEST_SUITE_P(Each, OtherSolver, testing::Values(Program::Cbc, Program::Highs, Program::Race),
                         [](const auto& which) { return solverOption({.program = which.param}, "solver").value(); });

} // namespace
} // namespace mathprog
