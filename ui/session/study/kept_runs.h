#pragma once

#include "engine/study/kept/results_file.h"
#include "engine/study/study.h"
#include "ui/session/runs/run_session.h"

#include <QThreadPool>

namespace mathprog::ui {

class ConfigurationChoice;
class CurrentProject;

/// The project's results: the latest run of each scenario, and the file that keeps its runs for another day.
/// The file is read and written in the background, in the order of the calls. Only the destructor waits, so that no run
/// is lost at the end.
class KeptRuns : public QObject {
    Q_OBJECT

public:
    KeptRuns(CurrentProject& project, ConfigurationChoice& configurations, OpenTexts& documents, RunChoice& choice,
             RunSession& session);
    ~KeptRuns() override;

    /// The last run, and the scenarios that have been run. With `withWhatIf`, a last run of their model that is none of
    /// them comes after them.
    Study study(bool withWhatIf = true) const;
    /// One for each scenario of study(false).
    std::vector<RunRecipe> recipes() const;
    /// The scenarios whose settings or files have changed since they were run, and the curves that are older than the
    /// run of their scenario.
    QStringList outOfDate() const;
    const ResultsListing& listing() const { return listing_; }
    /// Why the file does not take the runs, or nothing.
    const QString& failure() const { return failure_; }
    bool hasFile() const { return !path_.isEmpty(); }
    bool isBusy() const { return waiting_ > 0; }

    /// Takes a run that has ended outside the session.
    void take(const std::shared_ptr<const FinishedRun>& run, RunRecipe recipe);
    /// For a curve that has just been worked out on top of a scenario.
    void takeCurve(const View& view, std::shared_ptr<const Plot> plot, const std::string& scenario);

    // These do nothing for a run that the file does not have.

    bool has(std::int64_t id) const;
    void load(std::int64_t id, const std::function<void(const FinishedRun&)>& done);
    void label(std::int64_t id, const QString& title, bool isPinned);
    void remove(std::int64_t id);

    void setLimit(std::size_t bytes);

signals:
    /// study(), listing() or failure() may have changed.
    void changed();
    /// outOfDate() may have changed.
    void inputsChanged();
    /// For each run of a file that has just been opened, the oldest first. Not all have their results.
    void reopened(const mathprog::KeptRun& kept, const mathprog::ui::FinishedRun& run);
    /// Both texts are for the user.
    void failed(const QString& what, const QString& why);

private:
    struct Latest {
        std::shared_ptr<const FinishedRun> run;
        RunRecipe recipe;
    };
    struct Reopened {
        KeptRun kept;
        RunResult result;
        std::optional<std::filesystem::path> changedInput;
    };
    using Work = std::function<std::function<void()>(const ResultsFile&)>;

    /// `work` returns what is then to be done on this thread, or null.
    void enqueue(Work work, const std::stop_token& stop = {});
    void followProject();
    void followRenames();
    void adopt(std::vector<Reopened> runs);
    FinishedRun finishedRunOf(Reopened run) const;
    void noteStart();
    void showChosen();

    CurrentProject& project_;
    ConfigurationChoice& configurations_;
    OpenTexts& documents_;
    RunChoice& choice_;
    RunSession& session_;
    QString path_;
    std::vector<RunConfiguration> runsBefore_;
    /// By the scenario's name.
    std::map<std::string, Latest> latest_;
    std::map<decltype(View::roles), std::shared_ptr<const Plot>> curves_;
    std::shared_ptr<LabelColours> colours_ = std::make_shared<LabelColours>();
    std::optional<RunRecipe> going_;
    QString chosen_;
    ResultsListing listing_;
    QString failure_;
    int waiting_ = 0;
    std::stop_source reading_;
    QThreadPool worker_;
};

} // namespace mathprog::ui
