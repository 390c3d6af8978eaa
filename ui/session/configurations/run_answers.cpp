#include "ui/session/configurations/run_answers.h"

#include "engine/project/scenarios.h"
#include "ui/session/project/current_project.h"
#include "ui/session/results/summary.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/numbers.h"

#include <QFileInfo>

namespace mathprog::ui {

RunAnswers::RunAnswers(const CurrentProject& project, const OpenTexts& documents, RunSession& session, QObject* parent)
    : QObject(parent), project_(project), documents_(documents) {
    connect(&session, &RunSession::inputsChanged, this, &RunAnswers::review);
    // One run may write what another has read.
    connect(&session, &RunSession::finished, this, &RunAnswers::review);
    connect(&project, &CurrentProject::changed, this, &RunAnswers::review);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &RunAnswers::review);
}

void RunAnswers::note(const RunConfiguration& configuration, const FinishedRun& run) {
    const auto& solution = run.result.solution;
    const bool hasObjective = solution && solution->hasValues() && run.result.problem->objectiveRow &&
                              run.result.outcome == RunResult::Outcome::Done;
    const QString text = hasObjective ? shownNumber(withoutNoise(solution->objective)) : Summary::of(run).status;
    records_[configuration.name] = {configuration, run.inputs,           run.tables, project_.content().connections,
                                    {text},        run.options.inherited};
    review();
    emit changed();
}

RunAnswers::Answer RunAnswers::of(const RunConfiguration& configuration) const {
    const auto found = records_.find(configuration.name);
    const bool isIt = found != records_.end() && found->second.configuration == configuration &&
                      found->second.inherited == inheritedOverrides(project_.content().runs, configuration);
    return isIt ? found->second.answer : Answer();
}

bool RunAnswers::hasChanged(const Record& record) const {
    const auto isGone = [this](const Connection& one) {
        return std::ranges::count(project_.content().connections, one) == 0;
    };
    return std::ranges::any_of(record.inputs, [this](const InputRecord& one) { return one.hasChanged(documents_); }) ||
           !record.tables.changedFile().isEmpty() || std::ranges::any_of(record.connections, isGone);
}

void RunAnswers::review() {
    bool anyChanged = false;
    QStringList files;
    for (auto& [name, record] : records_) {
        const bool isOutOfDate = hasChanged(record);
        anyChanged |= std::exchange(record.answer.isOutOfDate, isOutOfDate) != isOutOfDate;
        files << record.tables.paths();
        for (const InputRecord& input : record.inputs)
            files << input.name();
    }
    // A save replaces a file, which ends its watch.
    const QStringList watched = watcher_.files();
    files.removeDuplicates();
    for (const QString& file : files)
        if (!watched.contains(file) && QFileInfo(file).isFile())
            watcher_.addPath(file);
    if (anyChanged)
        emit changed();
}

} // namespace mathprog::ui
