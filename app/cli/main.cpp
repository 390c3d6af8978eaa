#include "app/cli/command_line.h"
#include "app/cli/dialect_hint.h"
#include "app/cli/explanation.h"
#include "app/cli/exports.h"
#include "app/cli/help.h"
#include "app/cli/lesson_files.h"
#include "app/cli/mark_command.h"
#include "app/cli/printed_method.h"
#include "app/cli/printed_steps.h"
#include "app/cli/profile_table.h"
#include "app/cli/series_command.h"
#include "app/cli/study_command.h"
#include "app/cli/sweep_command.h"
#include "app/cli/terminal.h"
#include "engine/project/project.h"
#include "engine/run/run_files.h"
#include "engine/run/script_run.h"
#include "engine/solve/series/series.h"
#include "engine/system/heap.h"
#include "engine/system/interrupts.h"
#include "engine/system/secret_prompt.h"
#include "engine/tables/confinement.h"

#include <cstdlib>

namespace mathprog {
namespace {

constexpr int glpsolLogMilliseconds = 5000;

/// Leaves without destructors: freeing a large model takes long, and a stopped solver may still be at work.
[[noreturn]] void leave(Terminal& terminal, bool succeeded, bool missesOptimum = false) {
    constexpr int notOptimal = 2;
    const bool written = terminal.finish();
    exitIfInterrupted();
    std::_Exit(!succeeded || !written ? EXIT_FAILURE : missesOptimum ? notOptimal : EXIT_SUCCESS);
}

/// What glpsol's log leaves the user to guess.
void addClosingWords(const RunResult& result, const CommandLine& command, Terminal& terminal) {
    const auto note = [&](Message message) { terminal.diagnostic({Severity::Note, std::move(message)}); };
    const auto pointsIntoFile = [](const Diagnostic& found) { return found.span.file != nullptr; };
    if (result.explanation)
        terminal.diagnostic(*result.explanation);
    else if (result.outcome == RunResult::Outcome::Stopped)
        note(Message::tr("the run was stopped"));
    else if (result.solution && result.solution->status == SolutionStatus::Infeasible)
        note(command.explain
                 ? Message::tr("the problem is infeasible: its constraints cannot all hold")
                 : Message::tr("the problem is infeasible: its constraints cannot all hold; --explain shows which"));
    else if (result.solution && result.solution->status == SolutionStatus::Unbounded)
        note(command.explain
                 ? Message::tr("the problem is unbounded: its objective can improve without limit")
                 : Message::tr(
                       "the problem is unbounded: its objective can improve without limit; --explain shows how"));
    else if (!command.formatIsGiven && !result.problem && std::ranges::any_of(result.diagnostics, pointsIntoFile))
        note(Message::tr("the file was read as free MPS; give -m for a MathProg model, or --lp for CPLEX LP format"));
}

std::optional<std::string> askPassword(const PasswordRequest& request) {
    Message prompt = request.refused ? Message::tr("That was refused. Password for the connection '%1':")
                                     : Message::tr("Password for the connection '%1':");
    return askSecret(std::move(prompt).with(request.connection.name).text() + ' ', request.stop);
}

/// A model that comes through a pipe has the working directory for its folder.
std::shared_ptr<Confinement> confinementFor(const CommandLine& command) {
    const std::string& model = command.request.model.path;
    if (!command.confine)
        return Confinement::none();
    const bool isPiped = model.starts_with("/dev/std") || model.starts_with("/dev/fd/") || model.starts_with("/proc/");
    return std::make_shared<Confinement>(isPiped ? "." : std::filesystem::path(model).parent_path());
}

[[noreturn]] void runCommand(std::span<const std::string> arguments, Terminal& terminal) {
    CommandLine command = parseCommandLine(arguments);
    if (command.action == CommandLine::Action::ListRuns) {
        for (const RunConfiguration& run : loadProject(command.project).runs)
            terminal.log(run.name + '\n');
        leave(terminal, true);
    }
    if (command.action == CommandLine::Action::Mark) {
        std::stop_source stop;
        onInterrupt([&] { stop.request_stop(); });
        leave(terminal, printMarks(command, terminal, stop.get_token()));
    }
    if (command.action != CommandLine::Action::Run) {
        terminal.log(command.action == CommandLine::Action::Help ? helpText() : versionText());
        leave(terminal, true);
    }
    if (command.isStudy()) {
        const int status = runStudy(command, askPassword, terminal);
        leave(terminal, status != 1, status == 2);
    }
    checkSweepOptions(command);
    const LessonFiles lessonFiles(command);
    RunRequest& request = command.request;
    request.translator.confinement = confinementFor(command);
    const Exports exports(command);
    if (!command.logFile.empty()) {
        refuseToOverwriteInput(request, command.logFile);
        terminal.copyTo(command.logFile);
    }
    if (!command.sweep && !isAmpl(request))
        terminal.log(banner(arguments));
    if (!command.sweep && command.seedIsRandom && request.format == InputFormat::MathProg)
        terminal.log("Seed value " + std::to_string(request.translator.seed) + " will be used\n");
    if (!request.data.empty() && request.format != InputFormat::MathProg)
        terminal.diagnostic(warningAt({}, Message::tr("-d is ignored, because only a model (-m) takes data")));

    std::stop_source stop;
    onInterrupt([&] {
        // Reading may be waiting on a terminal or a pipe, and there is nothing to keep yet.
        if (!terminal.hasInput())
            exitIfInterrupted();
        stop.request_stop();
    });
    request.translator.connections.askPassword = askPassword;
    const SeriesCommand series(command);
    const SolverOptions solver = request.solver;
    const auto missesOptimum = [&, isRequired = command.requiresOptimal](bool isOptimal) {
        return isRequired && !(isOptimal && solver.check);
    };
    if (command.sweep) {
        const SweepEnding ending = printSweep(std::move(command), terminal, stop.get_token());
        leave(terminal, ending != SweepEnding::Failed, missesOptimum(ending == SweepEnding::AllOptimal));
    }
    request.keepWorkspace = true;
    request.translator.keepsProfile = command.profile;
    request.simplexLogMilliseconds = glpsolLogMilliseconds;
    const DialectHint hint(request);
    const RunRequest varied = command.steps.parametric.empty() ? RunRequest() : request;
    const RunResult result = run(std::move(request), terminal, stop.get_token());
    hint.give(result, terminal, stop.get_token());
    addClosingWords(result, command, terminal);
    const bool listed = series.print(result, terminal, stop.get_token());
    const bool exported = exports.write(result, terminal, stop.get_token());
    const bool lessonsWritten = lessonFiles.write(result, terminal, stop.get_token());
    const bool stepped = printSteps(command.steps, solver, result, terminal, stop.get_token()) &&
                         printParametric(command.steps, varied, result, terminal, stop.get_token());
    if (!printMethod(command.method, result, terminal, stop.get_token()))
        leave(terminal, false);
    if (command.explain && !printExplanation(result, !solver.relaxIntegers, terminal, stop.get_token()))
        leave(terminal, false);
    if (command.profile)
        terminal.log(profileTable(result));
    leave(terminal, listed && exported && lessonsWritten && stepped && result.outcome == RunResult::Outcome::Done,
          missesOptimum(result.solution && result.solution->status == SolutionStatus::Optimal &&
                        !(result.series && result.series->shortfall)));
}

} // namespace
} // namespace mathprog

int main(int argc, char** argv) {
    mathprog::growHeapInLargeSteps();
    mathprog::Terminal terminal;
    if (argc > 0 && std::filesystem::path(argv[0]).stem() == "glpsol")
        terminal.repeatErrorsInLog();
    try {
        mathprog::runCommand(std::vector<std::string>(argv + std::min(argc, 1), argv + argc), terminal);
    } catch (const mathprog::Failure& failure) {
        terminal.diagnostic(failure.diagnostic);
        mathprog::leave(terminal, false);
    }
}
