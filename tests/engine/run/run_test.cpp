#include "engine/run/run.h"

#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;
using Outcome = RunResult::Outcome;
using enum RunPhase;

// The corner where both rows bind is (2, 6), worth 36.
constexpr const char* textbook = "var x >= 0, <= 4; var y >= 0; maximize gain: 3 * x + 5 * y;\n"
                                 "q: 2 * y <= 12; p: 3 * x + 2 * y <= 18; solve; printf '%g %g', x, y;\n";

/// Records a run, and stops it at the first line of the log that starts with `stopAt`.
struct Recorder : RunListener {
    RunResult operator()(RunRequest request) { return run(std::move(request), *this, stop.get_token()); }

    void output(OutputStream /*stream*/, std::string_view text) override { printed += text; }
    void diagnostic(const Diagnostic& found) override { said += formatDiagnostic(found); }
    void phase(RunPhase begun) override { phases.push_back(begun); }
    void log(std::string_view text) override {
        if (stopAt && text.starts_with(*stopAt))
            stop.request_stop();
    }

    std::optional<std::string> stopAt;
    std::stop_source stop;
    std::string printed;
    std::string said;
    std::vector<RunPhase> phases;
};

RunRequest model(const std::string& text) {
    return {.model = {"unsaved.mod", DecodedText{text}}};
}

TEST(Run, TakesTheEditorsTextToItsReport) {
    Recorder recorder;
    const RunResult result = recorder(model(textbook));
    EXPECT_EQ(result.outcome, Outcome::Done);
    EXPECT_DOUBLE_EQ(result.solution->objective, 36);
    EXPECT_EQ(recorder.printed, "2 6");
    EXPECT_THAT(recorder.phases, ElementsAre(Reading, Generating, Solving, Reporting));
    EXPECT_EQ(result.problem->rows.name(2), "p");
}

TEST(Run, CanEndAfterGenerating) {
    Recorder recorder;
    RunRequest request = model(textbook);
    request.generateOnly = true;
    const RunResult result = recorder(request);
    EXPECT_EQ(result.problem->rows.size(), 3);
    EXPECT_EQ(result.solution, nullptr);
    EXPECT_THAT(recorder.printed, IsEmpty());
}

TEST(Run, KeepsItsFilesInTheBaseFolder) {
    const ScratchFolder folder;
    Recorder recorder;
    RunRequest request = model(textbook);
    request.translator.baseFolder = folder.path();
    request.files = {.display = "shown.txt", .report = "answer.txt", .cplexLp = "problem.lp"};
    const RunResult result = recorder(request);
    EXPECT_EQ(folder.read("shown.txt"), "2 6");
    EXPECT_THAT(recorder.printed, IsEmpty());
    EXPECT_THAT(folder.read("answer.txt"), HasSubstr("gain = 36 (MAXimum)"));
    EXPECT_THAT(result.writtenFiles, UnorderedElementsAre(folder.path() / "shown.txt", folder.path() / "answer.txt",
                                                          folder.path() / "problem.lp"));
}

TEST(Run, AFailureKeepsTheRowsAndOutputSoFar) {
    Recorder recorder;
    const RunResult result = recorder(model("var x; a: x >= 1; printf 'early';\nb: x >= 1 / 0;"));
    EXPECT_EQ(result.outcome, Outcome::Failed);
    EXPECT_EQ(result.phase, Generating);
    EXPECT_EQ(result.problem->rows.size(), 1);
    EXPECT_EQ(recorder.printed, "early");
    ASSERT_EQ(result.diagnostics.size(), 1);
    EXPECT_EQ(result.diagnostics[0].span.position().line, 2);
}

TEST(Run, AMissingFileIsAnErrorAndNoException) {
    Recorder recorder;
    EXPECT_EQ(recorder({.model = {"missing/file.mod"}}).outcome, Outcome::Failed);
    EXPECT_THAT(recorder.said, HasSubstr("cannot read 'missing/file.mod'"));
}

TEST(Run, PointsAtTheDeclarationThatTheSolverRefuses) {
    const RunResult result = Recorder()(model("var y;\nvar x{i in 1..3} >= i, <= 2;\nc: y + sum{i in 1..3} x[i] = 1;"));
    EXPECT_EQ(result.outcome, Outcome::Done);
    EXPECT_EQ(result.solution->status, SolutionStatus::Infeasible);
    EXPECT_THAT(formatDiagnostic(*result.explanation),
                HasSubstr("unsaved.mod:2:1: warning: the variable x[3] cannot be at least 3 and at most 2"));
}

TEST(Run, AStopInTheSimplexMethodSkipsTheReport) {
    Recorder recorder;
    recorder.stopAt = "GLPK Simplex";
    const RunResult result = recorder(model("var x{1..500} >= 0; maximize z: sum{j in 1..500} x[j];"
                                            "c{i in 1..500}: sum{j in 1..500} Uniform01() * x[j] <= 1;"
                                            "solve; printf 'late';"));
    EXPECT_EQ(result.outcome, Outcome::Stopped);
    EXPECT_EQ(result.phase, Solving);
    EXPECT_EQ(result.problem->rows.size(), 501);
    EXPECT_THAT(recorder.printed, IsEmpty());
}

TEST(Run, AStopLeavesNoHalfWrittenProblem) {
    const ScratchFolder folder;
    Recorder recorder;
    recorder.stopAt = "Writing problem data";
    RunRequest request = model(textbook);
    request.files.cplexLp = folder.write("problem.lp", "stale");
    EXPECT_EQ(recorder(request).outcome, Outcome::Stopped);
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(Run, SolvesAProblemFileTheOtherWayRound) {
    RunRequest request = model("min\n x\nst\n c: x + y = 4\nend\n");
    request.format = InputFormat::CplexLp;
    request.sense = Sense::Maximize;
    EXPECT_EQ(Recorder()(request).solution->objective, 4);
}

} // namespace
} // namespace mathprog
