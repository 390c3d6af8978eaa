#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/project/project.h"

#include <QObject>

class QWidget;

namespace mathprog::ui {

class ConfigurationChoice;
class CurrentProject;
class KeptRuns;

/// The project's named views and reports, for all that offers, lists or shows them.
class ProjectViews : public QObject {
    Q_OBJECT

public:
    ProjectViews(CurrentProject& project, ConfigurationChoice& configurations, KeptRuns& runs);

    /// Null when there is none of that name.
    const View* find(const QString& name) const;
    /// Asks for a name, and for a project if none is open. A new view goes onto the board. A curve brings its plot.
    void keep(QWidget* parent, View view, const std::shared_ptr<const Plot>& curve = {});
    void rename(QWidget* parent, const QString& name);
    void remove(QWidget* parent, const QString& name);
    void change(const QString& name, const std::function<void(View&)>& edit);
    /// Past the next or the previous view that is on the board.
    void move(const QString& name, bool isLater);
    void setOnBoard(const QString& name, bool on);
    void removeReport(QWidget* parent, const QString& name);

signals:
    /// To be connected directly. The receiver may make or open a project.
    void projectNeeded(QWidget* parent);
    /// Someone wants to work on a view, to see the board, or to work on a report. An empty name means a new report.
    void viewWanted(const mathprog::View& view);
    void boardWanted(const QString& view);
    void reportWanted(const QString& name);

private:
    CurrentProject& project_;
    ConfigurationChoice& configurations_;
    KeptRuns& runs_;
};

} // namespace mathprog::ui
