#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/study/kept/run_recipe.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/tasks/latest_task.h"

class QAction;

namespace mathprog::ui {

class Actions;
class ConfigurationChoice;
class CurrentProject;
class KeptRuns;

/// Runs all of a project's configurations side by side, each with a folder for the files that it writes, and then works
/// out the curves of its views. The active one goes through the session, so that its output and results are in view.
class ConfigurationBatch : public QObject {
    Q_OBJECT

public:
    ConfigurationBatch(const CurrentProject& project, ConfigurationChoice& configurations, OpenTexts& documents,
                       RunSession& session, KeptRuns& kept, Actions& actions);

    QAction* action() const { return action_; }
    bool isGoing() const { return !members_.empty(); }
    /// "2 of 5 configurations done", or nothing.
    QString progress() const;
    /// The configuration that Run would run, or nothing.
    QString activeName() const;
    /// The run that the active one stands on in the end. Nothing unless that is a scenario.
    QString rootName() const;

signals:
    void began();
    void progressed();
    /// Just before the end, for each run that has ended, in the project's order and with the active one last.
    void ran(const mathprog::ui::FinishedRun& run, const QString& name);
    /// `whole` is false when it was cut short.
    void ended(bool whole);

private:
    struct Member {
        RunRecipe recipe;
        /// They are handed on at the end, after the run that they stand on.
        std::vector<std::pair<View, std::shared_ptr<const Plot>>> curves;
        /// All but the result.
        FinishedRun begun;
        std::shared_ptr<const FinishedRun> ended;
    };

    void begin();
    /// Throws a Failure for an option that is unfit.
    RunRequest requestOf(const RunConfiguration& run, FinishedRun& begun) const;
    void startOthers(std::vector<RunRequest> requests);
    void endIfDone();
    void end(bool whole);

    const CurrentProject& project_;
    ConfigurationChoice& configurations_;
    OpenTexts& documents_;
    RunSession& session_;
    KeptRuns& kept_;
    QAction* action_;
    QAction* stop_;
    std::vector<Member> members_;
    /// Whether the last member is the session's run, which has yet to end.
    bool awaitsSession_ = false;
    LatestTask others_;
};

} // namespace mathprog::ui
