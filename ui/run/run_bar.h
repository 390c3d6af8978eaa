#pragma once

#include <QToolBar>

namespace mathprog::ui {

class Actions;
class RunChoice;
class RunConfigurations;
class RunSession;
class Theme;

/// Run, Stop and Generate only, beside the run configuration, the solver and the names of the files that they act on.
class RunBar : public QToolBar {
    Q_OBJECT

public:
    RunBar(RunSession& session, const RunChoice& choice, RunConfigurations& configurations, const Theme& theme,
           Actions& actions);

private:
    QWidget* addButton(QAction* action, const QString& text);
    QAction* addChooser(const QString& name, const QString& title, QMenu& menu);
    void showChoices(const RunChoice& choice, const RunConfigurations& configurations);
    static QString subject(const RunChoice& choice);

    QAction* configuration_ = nullptr;
    QAction* solver_ = nullptr;
};

} // namespace mathprog::ui
