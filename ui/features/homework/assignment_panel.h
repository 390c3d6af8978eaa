#pragma once

#include "engine/marking/assignment/assignment_check.h"
#include "ui/session/tasks/latest_task.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QTextBrowser;

namespace mathprog::ui {

class Documents;
class RunChoice;
class RunSession;
class Verdict;

/// A student's assignment: the task with their own numbers, the Check button and its hints. It belongs to a model that
/// names its student and has an assignment file beside it.
class AssignmentPanel : public QWidget {
    Q_OBJECT

public:
    /// The buttons trigger the two actions.
    AssignmentPanel(Documents& documents, const RunChoice& choice, const RunSession& session, QAction* check,
                    QAction* handIn);

    /// Null while the chosen model belongs to none.
    const std::shared_ptr<const marking::Assignment>& assignment() const { return assignment_; }
    const QString& student() const { return student_; }
    bool canCheck() const;
    /// Looks for the assignment of the chosen model, even if that is the same as before.
    void reload();
    void check();

signals:
    void assignmentChanged();

private:
    void followModel();
    void showTask();
    void showCheck(const marking::CheckResult& result);

    Documents& documents_;
    const RunChoice& choice_;
    const RunSession& session_;
    QLabel* title_;
    QLabel* owner_;
    QTextBrowser* task_;
    QPushButton* checkButton_;
    Verdict* verdict_;
    QListWidget* hints_;
    QLabel* reveals_;
    std::shared_ptr<const marking::Assignment> assignment_;
    QString model_;
    QString student_;
    LatestTask checking_;
};

} // namespace mathprog::ui
