#include "app/cli/sweep_command.h"

#include "engine/analysis/sweep/sweep_table.h"

#include <algorithm>
#include <set>

namespace mathprog {
namespace {

/// The first few that differ, each with the value at which it first came.
void printSweepRemarks(const SweepTable& table, Terminal& terminal) {
    constexpr std::size_t mostValues = 5;
    std::set<std::string_view> seen;
    std::size_t values = 0;
    for (const auto& point : table.points()) {
        std::string text;
        for (const SweepRemark& remark : point->remarks)
            if (seen.insert(remark.text).second)
                text += remark.text;
        if (text.empty())
            continue;
        if (++values > mostValues && !point->endsSweep)
            continue;
        terminal.output(OutputStream::StandardError, text);
        if (!point->endsSweep)
            terminal.diagnostic({Severity::Note, Message::tr("that was with %1").with(point->setting())});
    }
    if (values > mostValues)
        terminal.diagnostic({Severity::Note, Message::tr("the messages for further values are left out")});
}

} // namespace

void checkSweepOptions(const CommandLine& command) {
    if (!command.sweep) {
        if (!command.shown.empty())
            throw Failure({}, Message::tr("--show adds columns to a sweep, so it needs --sweep"));
        return;
    }
    const RunFiles& files = command.request.files;
    const std::initializer_list<std::pair<const char*, bool>> others = {{"-y", !files.display.empty()},
                                                                        {"-o", !files.report.empty()},
                                                                        {"-w", !files.solution.empty()},
                                                                        {"--ranges", !files.ranges.empty()},
                                                                        {"--wmps", !files.fixedMps.empty()},
                                                                        {"--wfreemps", !files.freeMps.empty()},
                                                                        {"--wlp", !files.cplexLp.empty()},
                                                                        {"--wglp", !files.glpk.empty()},
                                                                        {"--wlatex", !command.latexFile.empty()},
                                                                        {"--wdual", !command.dualFile.empty()},
                                                                        {"-r", !files.givenSolution.empty()},
                                                                        {"--ini", !files.initialBasis.empty()},
                                                                        {"--use", !files.initialIncumbent.empty()},
                                                                        {"--save", !files.incumbents.empty()},
                                                                        {"--log", !command.logFile.empty()},
                                                                        {"--export", !command.exports.empty()},
                                                                        {"--check", command.request.generateOnly},
                                                                        {"--steps", command.steps.shown},
                                                                        {"--explain", command.explain},
                                                                        {"--hide", command.request.hideNames},
                                                                        {"--profile", command.profile}};
    for (const auto& [flag, isGiven] : others)
        if (isGiven)
            throw Failure({}, Message::tr("%1 is for a single run, so it does not go with %2")
                                  .with(flag, command.sweep->tradeOff ? "--trade-off" : "--sweep"));
    if (const std::optional<Sense> sense = command.request.sense; sense && command.sweep->tradeOff)
        throw Failure(
            {},
            Message::tr("%1 does not go with %2").with(sense == Sense::Minimize ? "--min" : "--max", "--trade-off"));
}

SweepEnding printSweep(CommandLine command, Terminal& terminal, const std::stop_token& stop) {
    Sweep sweep = *command.sweep;
    sweep.shown = command.shown;
    sweep.startsWarm = command.solverIsGiven || command.request.solver.program != SolverOptions::Program::Glpk;
    if (command.seedIsRandom)
        terminal.diagnostic({Severity::Note, Message::tr("the seed is %1").with(command.request.translator.seed)});
    SweepTable::Points points;
    const auto take = [&](SweepPoint point) {
        terminal.phase(RunPhase::Solving);
        points.push_back(std::make_shared<const SweepPoint>(std::move(point)));
    };
    runSweep(std::move(command.request), sweep, take, stop);

    const SweepTable table(sweep, points, sweep.shown);
    const auto errors = static_cast<std::size_t>(std::ranges::count(points, SweepStatus::Error, &SweepPoint::status));
    if (errors < points.size() && std::ranges::none_of(points, &SweepPoint::endsSweep))
        terminal.output(OutputStream::StandardOutput, table.csv());
    printSweepRemarks(table, terminal);
    const bool solvedAny = std::ranges::any_of(points, [](const auto& point) { return point->names != nullptr; });
    if (solvedAny)
        for (const std::string& text : table.unmatched())
            terminal.diagnostic(errorAt({}, Message::tr("--show %1 matches no member that has a number").with(text)));
    if (stop.stop_requested())
        terminal.diagnostic(
            {Severity::Note,
             Message::tr("the sweep was stopped; values done: %1 of %2").with(points.size(), sweep.size())});
    if (errors > 0 || points.size() != sweep.size() || (solvedAny && !table.unmatched().empty()))
        return SweepEnding::Failed;
    const auto isOptimal = [](const auto& point) { return point->status == SweepStatus::Optimal; };
    return std::ranges::all_of(points, isOptimal) ? SweepEnding::AllOptimal : SweepEnding::Done;
}

} // namespace mathprog
