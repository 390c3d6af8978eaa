#pragma once

#include "ui/session/choice/run_options.h"
#include "ui/session/runs/input_record.h"
#include "ui/session/runs/runner.h"

#include <QFileSystemWatcher>

namespace mathprog::ui {

class Permissions;
class RunChoice;
class ScriptControl;
class Settings;

enum class RunMode { Solve, GenerateOnly };

struct FinishedRun {
    RunResult result;
    RunMode mode = RunMode::Solve;
    /// The model, and then its data files.
    std::vector<InputRecord> inputs;
    RunOptions options;
    /// It followed a change of the overrides, such as a slider's step, and wrote no files or databases.
    bool isPreview = false;
    TableRecord tables;
    /// Empty for an ordinary run.
    SeriesPlan plan;
    /// For a run that has only reported on an answer of the last series: its place in answersOf().
    std::optional<std::size_t> shownAnswer;
    bool isAmpl = false;
    /// The files that a model in AMPL names.
    std::vector<InputRecord> loaded;
    /// Besides the end of a run, the views show a script that is paused or that a command has changed, and past runs.
    enum class Moment { End, Pause, Command, History };
    Moment moment = Moment::End;
    /// The solution only holds a script's present values. See PresentState::isSolved.
    bool isUnsolved = false;
    /// See KeptRun::id. 0 for what is no run of its own.
    std::int64_t id = 0;
};

/// Starts runs on the editors' text, keeps the last result, and leads from its spans back to the text.
/// Every view of results listens here.
class RunSession : public QObject {
    Q_OBJECT

public:
    /// Each run asks `connections` what "@name" means.
    RunSession(OpenTexts& documents, const RunChoice& choice, const Settings& settings, Permissions& permissions,
               std::function<Connections()> connections);
    ~RunSession() override;

    Connections connections() const { return connections_(); }
    /// An empty path means the search path.
    std::filesystem::path highsProgram() const;
    /// Makes a request ask the user before it reaches outside its model's folder. Any other is simply refused that.
    void confine(RunRequest& request) const;
    /// Does nothing when no model is open, and emits failed() when an option is unfit.
    void start(RunMode mode) { launch(mode, false); }
    /// Solves, with the files that the model writes going into a folder.
    void startInto(const std::filesystem::path& outputFolder) { launch(RunMode::Solve, false, {}, outputFolder); }
    /// Solves without the model's output to files and databases.
    void preview() { launch(RunMode::Solve, true); }
    /// Solves by priorities, or lists next best solutions.
    void startSeries(const SeriesPlan& plan) { launch(RunMode::Solve, false, plan); }
    /// Makes an answer of the last run's series the last run, on the texts that were solved. It is a preview.
    void showAnswer(std::size_t place);
    /// Whether the run that is going is a preview.
    bool isPreviewing() const { return going_.isPreview; }
    /// What Run would run now. A model must be open. Throws a Failure for a solver option that is unfit.
    RunRequest request() const;
    Runner& runner() { return runner_; }
    ScriptControl& script() const { return *script_; }
    /// Makes something other than the end of a run the last run, and emits finished().
    void show(FinishedRun run);
    /// Null before the first run has ended. It stays while the next one is going.
    const std::shared_ptr<const FinishedRun>& last() const { return last_; }

    enum class Freshness {
        Current,
        TextChanged,
        TableChanged,
        DataChoiceChanged,
        OptionsChanged,
        OverridesChanged,
        OtherModel
    };
    /// Whether Run would run again what gave the last result.
    Freshness freshness() const;

    // These take spans of the last result.

    /// Empty for a span that points nowhere.
    QString documentNameOf(Span span) const;
    /// Where the span is now in the document of that name.
    TextRange rangeIn(const OpenText& document, Span span) const;
    /// Opens the span's file and puts the caret there.
    void reveal(Span span);
    /// Tints the span's lines if its file is open. A span that points nowhere only clears the tint.
    void tint(Span span);
    /// Whether the caret of the document in front is in the span.
    bool holdsCaret(Span span) const;
    /// "flour.mod, line 14", or nothing for a span that points nowhere.
    static QString placeText(Span span);
    /// A message in the user's language, after its place if it has one.
    static QString messageText(const Message& message, Span span);

signals:
    void started();
    /// last() has changed. Its `moment` tells whether a run has ended.
    void finished();
    /// A run could not start. Both texts are for the user.
    void failed(const QString& what, const QString& why);
    /// freshness() may have changed.
    void inputsChanged();

private:
    void launch(RunMode mode, bool isPreview, const SeriesPlan& plan = {},
                const std::filesystem::path& outputFolder = {});
    void begin(RunRequest request);
    void watchTables();
    const InputRecord* inputOf(Span span) const;

    OpenTexts& documents_;
    const RunChoice& choice_;
    const Settings& settings_;
    Permissions& permissions_;
    std::function<Connections()> connections_;
    Runner runner_;
    std::unique_ptr<ScriptControl> script_;
    FinishedRun going_;
    std::shared_ptr<const FinishedRun> last_;
    /// The last run that had a solution, which the next one starts from.
    struct {
        QString model;
        std::shared_ptr<const Problem> problem;
        std::shared_ptr<const Solution> solution;
    } solved_;
    /// The run whose answers can be shown, until another kind of run ends.
    struct SeriesRun {
        RunRequest request;
        std::shared_ptr<const FinishedRun> run;
    };
    SeriesRun series_;
    /// Of the series that is being solved.
    RunRequest goingRequest_;
    QFileSystemWatcher tableWatcher_;
};

} // namespace mathprog::ui
