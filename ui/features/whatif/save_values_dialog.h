#pragma once

#include "engine/saving/saving_plan.h"
#include "ui/session/tasks/latest_task.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QListWidget;

namespace mathprog::ui {

class Actions;
class Documents;
class Overrides;
class Panel;
class RunSession;
class Theme;
class Verdict;

/// Shows what saving the overridden values to their sources would change, and does it when it is accepted.
class SaveValuesDialog : public QDialog {
    Q_OBJECT

public:
    SaveValuesDialog(Overrides& overrides, RunSession& session, Documents& documents, const Theme& theme);

    void accept() override;
    void reject() override;

private:
    class Model;
    /// For each destination: nothing while it is not written, and then an empty text or why it has failed.
    using Outcomes = std::vector<std::optional<QString>>;

    void plan();
    void showPlan(SavingPlan plan);
    void showTrouble(const QString& why);
    /// Nothing when no editor holds the destination's text.
    std::optional<QString> writeInEditor(const mathprog::Destination& destination);
    void finish(const Outcomes& outcomes);

    Overrides& overrides_;
    RunSession& session_;
    Documents& documents_;
    Model* model_;
    QListWidget* parameters_;
    Panel* panel_ = nullptr;
    QLabel* remarks_;
    Verdict* verdict_;
    QDialogButtonBox* buttons_;
    std::shared_ptr<const SavingPlan> plan_;
    bool hasAskedForRun_ = false;
    LatestTask planning_;
    LatestTask writing_;
    /// Unlike cancelling the task, this lets it report what it has written.
    std::stop_source stopWriting_;
};

/// Adds the command that opens the dialog.
QAction* addSaveValues(Overrides& overrides, RunSession& session, Documents& documents, const Theme& theme,
                       Actions& actions);

} // namespace mathprog::ui
