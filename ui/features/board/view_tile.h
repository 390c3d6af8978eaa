#pragma once

#include "engine/study/study.h"
#include "ui/session/tasks/latest_task.h"

#include <QFrame>

class QLabel;
class QMenu;
class QStackedWidget;

namespace mathprog::ui {

class GridModel;
class PictureView;
class ProjectViews;
class TableView;
class Theme;

/// One view on the board, with its title and its menu.
class ViewTile : public QFrame {
    Q_OBJECT

public:
    ViewTile(ProjectViews& views, const Theme& theme);

    const View& view() const { return view_; }
    /// What it shows stays until the new content is there.
    void show(const View& view, const Study& study);
    using QFrame::show;

signals:
    void fillWanted();

private:
    void fillMenu(QMenu& menu, ProjectViews& views);

    View view_;
    QLabel* title_;
    QLabel* subtitle_;
    QLabel* hint_;
    QStackedWidget* contents_;
    PictureView* picture_;
    GridModel* model_;
    TableView* table_;
    LatestTask making_;
};

} // namespace mathprog::ui
