#pragma once

#include "ui/features/lessons/page/lesson_subject.h"
#include "ui/session/choice/run_options.h"
#include "ui/session/runs/input_record.h"
#include "ui/session/tasks/latest_task.h"

#include <QTimer>

namespace mathprog {
struct LessonDraft;
}

namespace mathprog::ui {

class Documents;
class RunChoice;
class RunSession;

/// Follows what Run would run, as it is edited, off the UI thread and with no side effects. A model that only a run
/// may generate is taken from the last run. After a mistake, the last good tree and problem of that model stay.
class LessonSource : public QObject {
    Q_OBJECT

public:
    LessonSource(Documents& documents, const RunChoice& choice, RunSession& session);
    ~LessonSource() override;

    /// It works only while it is active.
    void setActive(bool active);
    bool isCurrent() const { return !outdated_ && !task_.isBusy(); }

    const LessonSubject& subject() const { return subject_; }
    /// A sentence on why that part of the subject is missing or is not the text as it stands. Empty when all is well.
    const QString& treeRemark() const { return treeRemark_; }
    const QString& problemRemark() const { return problemRemark_; }

    /// Puts the caret at a span of the subject.
    void reveal(Span span);

signals:
    void changed();

private:
    void outdate(int milliseconds);
    bool inputsAreAsDrafted() const;
    void start();
    void take(const LessonDraft& draft, std::shared_ptr<const RunRequest> request = {});
    void takeLastRun(const LessonDraft& draft);
    QStringList inputNames() const;

    Documents& documents_;
    const RunChoice& choice_;
    RunSession& session_;
    bool active_ = false;
    bool outdated_ = true;
    QTimer pause_;
    LatestTask task_;

    /// What the last draft was started with, and the model's text that the subject's tree and problem came from.
    std::vector<InputRecord> inputs_;
    RunOptions options_;
    bool wasAmpl_ = false;
    std::optional<InputRecord> treeText_;
    std::optional<InputRecord> problemText_;

    LessonSubject subject_;
    QString treeRemark_;
    QString problemRemark_;
};

} // namespace mathprog::ui
