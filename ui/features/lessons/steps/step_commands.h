#pragma once

#include <QMenu>
#include <QPointer>

namespace mathprog::ui {

class Actions;
class StepLesson;

/// The Learn menu's commands that go to whichever step-by-step lesson is in view.
class StepCommands : public QObject {
    Q_OBJECT

public:
    StepCommands(Actions& actions, QObject* parent);

    /// A lesson calls this whenever it comes, goes or moves.
    void follow(StepLesson* lesson);

    QAction* showPicture() const { return showPicture_; }
    QList<QAction*> latexActions() const { return {saveLatex_, copyLatex_}; }
    /// Puts a lesson's own menu among those of the others.
    void addOptions(QMenu* options) { options_.addMenu(options); }

private:
    void enable();

    QPointer<StepLesson> lesson_;
    QMenu menu_;
    QMenu options_;
    QAction* next_;
    QAction* back_;
    QAction* first_;
    QAction* last_;
    QAction* copy_;
    QAction* copyLatex_;
    QAction* saveLatex_;
    QAction* showPicture_;
};

} // namespace mathprog::ui
