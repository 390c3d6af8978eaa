#include "app/cli/study_command.h"

#include "engine/reports/result_tables.h"
#include "engine/reports/study/study_files.h"
#include "engine/run/project_run.h"
#include "engine/run/run_files.h"
#include "engine/study/curve.h"
#include "engine/study/kept/kept_curve.h"
#include "engine/study/kept/results_file.h"
#include "engine/study/scenario_runs.h"
#include "engine/system/interrupts.h"
#include "engine/tables/confinement.h"
#include "engine/text/formula_start.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <ctime>

namespace mathprog {
namespace {

std::string today() {
    const std::time_t now = std::time(nullptr);
    std::string text(16, '\0');
    text.resize(std::strftime(text.data(), text.size(), "%Y-%m-%d", std::localtime(&now)));
    return text;
}

std::string csvField(const std::string& text) {
    const bool isFormula = startsLikeFormula(text);
    return isFormula || text.find_first_of(",\"\r\n") != text.npos ? enclosed((isFormula ? "'" : "") + text, '"')
                                                                   : text;
}

class StudyCommand {
public:
    StudyCommand(const CommandLine& command, decltype(Connections::askPassword) askPassword, Terminal& terminal,
                 const std::stop_token& stop)
        : command_(command), askPassword_(std::move(askPassword)), terminal_(terminal), stop_(stop),
          project_(loadProject(command.project)), file_(command.project, stop), plan_(choosePlan()) {
        if (project_.runs.empty())
            findRun(project_, {});
        for (const std::filesystem::path& path : command.reports)
            studyFormatOf(path);
        for (const std::string& name : plan_.scenarios)
            findRun(project_, name);
        study_.colours->reset(project_.colours);
        useFile([this] { kept_ = file_.list(); });
    }

    void gatherRuns() {
        std::vector<std::string> names;
        std::ranges::transform(project_.runs, std::back_inserter(names), &RunConfiguration::name);
        std::vector<RunRequest> requests;
        std::vector<std::size_t> places;
        for (std::size_t at = 0; at < names.size(); ++at) {
            if (!command_.runsAll && !plan_.scenarios.empty() && std::ranges::count(plan_.scenarios, names[at]) == 0)
                continue;
            recipes_.push_back(RunRecipe::of(project_, project_.runs[at]));
            study_.scenarios.push_back({names[at]});
            if (!command_.runsAll && reopen(names[at]))
                continue;
            requests.push_back(requestOf(project_.runs[at]));
            requests.back().translator.outputFolder = outputFolderOf(requests.back(), names, at);
            places.push_back(recipes_.size() - 1);
        }
        const auto take = [&](std::size_t place, RunResult result) {
            keep(places[place], requests[place], std::move(result));
        };
        runSideBySide(requests, command_.request.translator.threads, take, stop_);
        throwIfStopped(stop_);
    }

    void gatherCurves() {
        for (const View& view : project_.views) {
            if (view.kind != ViewKind::Curve ||
                (!command_.runsAll && std::ranges::count(plan_.parts, view.name, &ReportPlan::Part::view) == 0))
                continue;
            const RunConfiguration& run = view.base.empty() ? project_.runs.front() : findRun(project_, view.base);
            const auto old = std::ranges::find(kept_.curves, curveKeyOf(view), &KeptCurve::roles);
            if (!command_.runsAll && old != kept_.curves.end() && old->recipe.run.name == run.name &&
                holds(old->recipe)) {
                study_.curves[view.name] = old->plot;
                continue;
            }
            const auto plot = study_.curves[view.name] =
                std::make_shared<Plot>(curveOf(view, requestOf(run), {}, stop_));
            const auto made = std::ranges::find(study_.scenarios, run.name, &NamedRun::name);
            if (made != study_.scenarios.end())
                useFile([&] { file_.keep({curveKeyOf(view), recipes_[made - study_.scenarios.begin()], plot}); });
        }
    }

    void printTable() const {
        std::string table = "run,status,objective\n";
        for (const auto& [name, run] : study_.scenarios) {
            const bool isDone = run->outcome == RunResult::Outcome::Done && run->solution;
            table.append(csvField(name))
                .append(",")
                .append(isDone ? statusWord(run->solution->status) : "error")
                .append(",");
            table.append(isDone && run->solution->hasValues() ? numberText(run->solution->objective) : "").append("\n");
        }
        terminal_.output(OutputStream::StandardOutput, table);
    }

    void writeReports() const {
        ExportContext context{.stop = stop_, .spared = {command_.project}};
        for (const RunRecipe& recipe : recipes_)
            std::ranges::transform(recipe.inputs, std::back_inserter(context.spared), &InputStamp::path);
        const StudyReport report = studyReportOf(plan_, project_.views, study_, recipes_, today(), stop_);
        for (const StudyPart& part : report.parts)
            if (part.isView && !part.sheet)
                terminal_.diagnostic(
                    warningAt({}, Message::tr("%1: %2").with(part.caption.title, part.caption.notes.front())));
        for (const std::filesystem::path& path : command_.reports)
            writeStudy(report, path, false, context);
    }

    int exitStatus() const {
        const auto hasFailed = [](const NamedRun& run) { return run.result->outcome != RunResult::Outcome::Done; };
        const auto isOptimal = [](const NamedRun& run) {
            return run.result->solution && run.result->solution->status == SolutionStatus::Optimal;
        };
        return std::ranges::any_of(study_.scenarios, hasFailed)                                ? 1
               : command_.requiresOptimal && !std::ranges::all_of(study_.scenarios, isOptimal) ? 2
                                                                                               : 0;
    }

private:
    ReportPlan choosePlan() const {
        const std::vector<ReportPlan>& plans = project_.reports;
        if (command_.reportName.empty())
            return plans.empty() ? defaultPlan(project_, command_.project.stem().string()) : plans.front();
        if (const auto named = std::ranges::find(plans, command_.reportName, &ReportPlan::name); named != plans.end())
            return *named;
        std::vector<std::string> names;
        std::ranges::transform(plans, std::back_inserter(names), &ReportPlan::name);
        throw Failure({}, Message::tr("the project has no report named '%1'; it has: %2")
                              .with(command_.reportName, names.empty() ? "-" : joined(names, ", ")));
    }

    /// A results file that cannot be used costs only time.
    void useFile(FunctionRef<void()> work) {
        try {
            if (isFileUsable_)
                work();
        } catch (const Failure& failure) {
            terminal_.diagnostic(warningAt({}, failure.diagnostic.message));
            isFileUsable_ = false;
        }
    }

    bool holds(const RunRecipe& recipe) const { return recipe.isAskedBy(project_) && !recipe.changedInput(); }

    bool reopen(const std::string& name) {
        const auto latest = std::find_if(kept_.runs.rbegin(), kept_.runs.rend(),
                                         [&](const KeptRun& run) { return run.recipe.run.name == name; });
        if (latest == kept_.runs.rend() || !holds(latest->recipe))
            return false;
        useFile([&] {
            study_.scenarios.back().result = std::make_shared<RunResult>(file_.load(latest->id));
            recipes_.back() = latest->recipe;
        });
        return study_.scenarios.back().result != nullptr;
    }

    RunRequest requestOf(const RunConfiguration& run) const {
        RunRequest request = requestFor(project_, run);
        request.translator.confinement =
            command_.confine ? std::make_shared<Confinement>(request.translator.baseFolder) : Confinement::none();
        request.translator.connections.askPassword = askPassword_;
        request.translator.threads = command_.request.translator.threads;
        loadInputs(request);
        return request;
    }

    void keep(std::size_t place, const RunRequest& request, RunResult result) {
        RunRecipe& recipe = recipes_[place];
        bool hasRemarks = false;
        for (const Diagnostic& found : result.diagnostics) {
            hasRemarks |= found.severity != Severity::Note;
            if (found.severity != Severity::Note)
                terminal_.diagnostic(found);
        }
        if (hasRemarks)
            terminal_.diagnostic({Severity::Note, Message::tr("that was in the run '%1'").with(recipe.run.name)});
        std::vector<RunInput> texts = {request.model};
        texts.insert(texts.end(), request.data.begin(), request.data.end());
        // A script may have read any file, so its result never counts as current.
        if (!result.script)
            recipe.stamp(texts, tableFilesOf(result, request.translator, stop_));
        if (result.solution)
            useFile([&] { file_.keep({newRunId(), recipe}, result); });
        study_.scenarios[place].result = std::make_shared<RunResult>(std::move(result));
    }

    const CommandLine& command_;
    decltype(Connections::askPassword) askPassword_;
    Terminal& terminal_;
    std::stop_token stop_;
    Project project_;
    ResultsFile file_;
    ReportPlan plan_;
    bool isFileUsable_ = true;
    ResultsListing kept_;
    Study study_;
    /// One for each of the study's scenarios.
    std::vector<RunRecipe> recipes_;
};

} // namespace

int runStudy(const CommandLine& command,
             const std::function<std::optional<std::string>(const PasswordRequest&)>& askPassword, Terminal& terminal) {
    std::stop_source stop;
    onInterrupt([stop]() mutable { stop.request_stop(); });
    try {
        StudyCommand study(command, askPassword, terminal, stop.get_token());
        study.gatherRuns();
        if (command.runsAll)
            study.printTable();
        study.gatherCurves();
        if (!command.reports.empty())
            study.writeReports();
        return study.exitStatus();
    } catch (const Stopped&) {
        terminal.diagnostic({Severity::Note, Message::tr("the run was stopped")});
        return 1;
    }
}

} // namespace mathprog
