#include "app/cli/series_command.h"

#include "app/cli/printed_sheet.h"
#include "engine/analysis/series/series_runs.h"
#include "engine/analysis/series/series_sheets.h"
#include "engine/run/run_files.h"

#include <algorithm>
#include <utility>

namespace mathprog {
namespace {

/// Passes on what the statements after the last solve print, after a heading.
class ReportListener final : public RunListener {
public:
    ReportListener(Terminal& terminal, std::string heading, std::size_t solves)
        : terminal_(terminal), heading_(std::move(heading)), solvesToCome_(solves) {}

    void phase(RunPhase phase) override {
        if (phase == RunPhase::Reporting && solvesToCome_ > 0)
            --solvesToCome_;
    }
    void output(OutputStream stream, std::string_view text) override {
        if (solvesToCome_ > 0)
            return;
        terminal_.log(std::exchange(heading_, {}));
        terminal_.output(stream, text);
    }
    void diagnostic(const Diagnostic& found) override {
        if (found.severity == Severity::Error)
            terminal_.diagnostic(found);
    }

private:
    Terminal& terminal_;
    std::string heading_;
    std::size_t solvesToCome_;
};

void refuseWith(const char* flag, std::initializer_list<std::pair<const char*, bool>> others) {
    for (const auto& [other, isGiven] : others)
        if (isGiven)
            throw Failure({}, Message::tr("%1 does not go with %2").with(other, flag));
}

} // namespace

SeriesCommand::SeriesCommand(CommandLine& command) {
    RunRequest& request = command.request;
    const SeriesPlan& plan = request.series;
    if (plan.isEmpty())
        return;
    refuseWith(plan.solutions > 0 ? "--next-best" : "--priorities",
               {{"--check", request.generateOnly}, {"-r", !request.files.givenSolution.empty()}});
    if (!plan.priorities.empty())
        refuseWith("--priorities", {{"--hide", request.hideNames},
                                    {"--min", request.sense == Sense::Minimize},
                                    {"--max", request.sense == Sense::Maximize}});
    if (command.sweep && command.sweep->tradeOff)
        refuseWith("--trade-off", {{"--priorities", !plan.priorities.empty()}, {"--next-best", plan.solutions > 0}});
    if (plan.solutions > 0)
        refuseWith("--next-best", {{"--sweep", command.sweep.has_value()}});
    // With -y, the report goes to one file, which is the best solution's.
    if (plan.solutions < 2 || request.format != InputFormat::MathProg || !request.files.display.empty())
        return;
    loadInputs(request);
    request.translator.keepsCache = true;
    again_ = request;
}

bool SeriesCommand::reportOthers(const RunResult& result, Terminal& terminal, const std::stop_token& stop) const {
    const std::vector<SeriesAnswer>& solutions = result.series->solutions;
    if (!again_ || result.outcome != RunResult::Outcome::Done)
        return true;
    for (std::size_t place = 1; place < solutions.size(); ++place) {
        ReportListener listener(terminal, "\nSolution " + std::to_string(place + 1) + ":\n",
                                std::max<std::size_t>(result.lastSolve.number, 1));
        if (run(requestForAnswer(*again_, result, solutions[place]), listener, stop).outcome !=
            RunResult::Outcome::Done)
            return false;
    }
    return true;
}

bool SeriesCommand::print(const RunResult& result, Terminal& terminal, const std::stop_token& stop) const {
    if (!result.series)
        return true;
    const bool reported = reportOthers(result, terminal, stop);
    if (!result.series->stages.empty())
        printSheet(StageSheet(result.series), terminal);
    if (!result.series->solutions.empty())
        printSheet(SolutionSheet(result.series), terminal);
    for (const Message& remark : remarksOn(*result.series))
        terminal.diagnostic({Severity::Note, remark});
    return reported;
}

} // namespace mathprog
