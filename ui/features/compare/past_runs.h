#pragma once

#include "engine/analysis/history/run_history.h"
#include "engine/study/kept/results_file.h"
#include "ui/session/runs/run_session.h"

#include <QObject>

#include <map>

namespace mathprog::ui {

class ConfigurationBatch;
class KeptRuns;

/// Enters each solve in the history, and knows which two runs are being compared. Runs go by their numbers.
class PastRuns : public QObject {
    Q_OBJECT

public:
    PastRuns(RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, QObject* parent);

    KeptRuns& kept() const { return kept_; }
    /// Whether the project's results file has the run.
    bool isKept(int number) const;

    const RunHistory& history() const { return history_; }
    /// Both have their results. They are null while fewer than two runs have.
    const PastRun* from() const { return history_.find(from_); }
    const PastRun* to() const { return history_.find(to_); }

    /// Whether those two are of one model, or the user has asked to compare them all the same.
    bool areComparable() const;
    /// How far a run's objective is from the base's, where the two measure the same thing.
    std::optional<double> changeOf(const PastRun& run) const;

    /// It stays the base of the comparison as new runs come. Unless it is pinned, a batch puts its own run of that name
    /// in its place.
    void compareFrom(int number);
    /// Until the next run.
    void compareTo(int number);
    /// Whether show() can be used now.
    bool canShow(int number) const;
    /// Puts a run into the result tabs.
    void show(int number);
    void rename(int number, const QString& name);
    /// A run that is pinned also becomes the base.
    void pin(int number, bool pinned);
    void remove(int number);
    void clear();

    /// "3 · Peak week".
    static QString titleOf(const PastRun& run);

signals:
    void changed();
    /// canShow() may have changed.
    void showableChanged();

private:
    /// Without a name, it gets one from its inputs.
    void enter(const FinishedRun& run, const QString& name);
    void enterKept(const KeptRun& kept, const FinishedRun& run);
    /// Tells the results file of a run's name and pin.
    void relabel(int number);
    void enterSeries(const FinishedRun& run, std::vector<RunResult> answers);
    void enterSolves(const std::vector<FinishedRun>& solves);
    void enterShownAnswer(const FinishedRun& run);
    /// Fills in the choice of runs where it is not usable, and tells the views.
    void settle(RunHistory::Dropped dropped = {});
    void followRenamedModels(const InputRecord& latest);
    bool isUsable(int number) const;

    RunSession& session_;
    KeptRuns& kept_;
    RunHistory history_;
    /// See KeptRun::id.
    std::map<int, std::int64_t> ids_;
    /// What show() needs beside a run's result.
    std::map<int, FinishedRun> circumstances_;
    /// One for each model in the history.
    std::vector<InputRecord> models_;
    /// Of the run that is going.
    QString configuration_;
    /// The runs of the last series, by the place of their answers.
    std::map<std::size_t, int> answers_;
    int from_ = 0;
    int to_ = 0;
    /// The last two runs that the user has put side by side.
    std::pair<int, int> chosen_;
    /// The run that the user wants as the base, or 0.
    int base_ = 0;
    /// During a batch: the name of the base before it, whose new run takes its place.
    std::optional<std::string> formerBase_;
};

} // namespace mathprog::ui
