#pragma once

#include "engine/project/view.h"

#include <QObject>

class QWidget;

namespace mathprog::ui {

class Actions;
class CurrentProject;
class ExportBar;
class KeptRuns;
class ProjectViews;

/// Edits the project's reports, and writes them. The action is "project.report".
class ReportCommands : public QObject {
    Q_OBJECT

public:
    /// The bar is the parent.
    ReportCommands(CurrentProject& project, KeptRuns& runs, ProjectViews& views, ExportBar& bar, Actions& actions);

private:
    /// An empty name means a new one.
    void edit(const QString& name);
    void write(ReportPlan plan);

    CurrentProject& project_;
    KeptRuns& runs_;
    ExportBar& bar_;
};

} // namespace mathprog::ui
