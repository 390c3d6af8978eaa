#pragma once

#include "ui/parts/widgets/panel.h"

#include <QPointer>

class QAction;
class QLabel;
class QMenu;
class QScrollArea;

namespace mathprog::ui {

class Actions;
class CurrentProject;
class KeptRuns;
class ProjectViews;
class Theme;
class ViewTile;

/// The project's views side by side. They follow runs and sliders while the board is in view.
class BoardPanel : public Panel {
    Q_OBJECT

public:
    /// The actions "run.all", "project.report" and "view.fill" must be there.
    BoardPanel(const CurrentProject& project, KeptRuns& runs, ProjectViews& views, const Theme& theme,
               Actions& actions);

    /// Scrolls to a view's tile, if it has one.
    void reveal(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showState();
    void arrange();

    const CurrentProject& project_;
    KeptRuns& runs_;
    ProjectViews& views_;
    const Theme& theme_;
    QAction* fill_;
    QLabel* state_;
    QLabel* warning_;
    QScrollArea* area_;
    QList<ViewTile*> tiles_;
    /// The tile that fills the window.
    QPointer<QWidget> alone_;
};

} // namespace mathprog::ui
