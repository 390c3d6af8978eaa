#pragma once

#include "ui/assist/live_check.h"
#include "ui/assist/problem_list.h"
#include "ui/assist/run_figures.h"
#include "ui/assist/workbench.h"

namespace mathprog::ui {

class Navigation;
class Outline;
class ProjectSearch;
class Settings;

/// Makes the aids that understand the model, and gives them the live check.
class Assistance : public QObject {
    Q_OBJECT

public:
    /// What floats over the editors belongs to `window`.
    Assistance(Documents& documents, RunChoice& choice, RunSession& session, ProjectSearch& matches,
               std::function<QStringList()> projectFiles, const Theme& theme, Actions& actions, QWidget* window);
    ~Assistance() override;

    LiveCheck& live() { return live_; }
    const ProblemList& problems() const { return problems_; }
    /// The caller takes ownership.
    Outline* makeOutline();

private:
    void showFigures();

    RunSession& session_;
    LiveCheck live_;
    ProblemList problems_;
    RunFigures figures_;
    Workbench bench_;
    Navigation* navigation_ = nullptr;
    QAction* showsFigures_;
    std::vector<std::unique_ptr<QObject>> aids_;
};

} // namespace mathprog::ui
