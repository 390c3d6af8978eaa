#pragma once

#include <QToolBar>

namespace mathprog::ui {

class Actions;
class RunChoice;
class RunSession;
class Theme;

/// Run, Stop and Generate only, beside the names of the files that they act on.
class RunBar : public QToolBar {
    Q_OBJECT

public:
    RunBar(RunSession& session, const RunChoice& choice, const Theme& theme, Actions& actions);

private:
    QWidget* addButton(QAction* action, const QString& text);
    static QString subject(const RunChoice& choice);
};

} // namespace mathprog::ui
