#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace mathprog::ui {

class RunSession;
struct Summary;

/// The answer in words: the progress of a run that is going, or how the last one ended and whether it is out of date.
class ResultHeader : public QWidget {
    Q_OBJECT

public:
    /// `button` goes at the end of the first line, and `offer` beside the reason.
    ResultHeader(RunSession& session, QWidget* button, QWidget* offer);

    /// The model whose lesson is below, or nothing. A lesson follows the editor, so unless the last run is that of the
    /// text as it stands, the heading names the model in place of the run.
    void setLessonShownBelow(const QString& model);
    /// The label with the size of the problem.
    QLabel* smallPrint() const { return size_; }

private:
    void showSummary(const Summary& summary);
    void showProgress();
    void showFreshness();

    RunSession& session_;
    QLabel* status_;
    QLabel* headline_;
    QLabel* size_;
    QLabel* solver_;
    QLabel* reason_;
    QProgressBar* bar_;
    QLabel* stale_;
    QLabel* lesson_;
    QWidget* offer_;
    QString sizeText_;
};

} // namespace mathprog::ui
