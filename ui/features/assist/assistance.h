#pragma once

#include "ui/features/assist/run_figures.h"
#include "ui/features/assist/workbench.h"
#include "ui/parts/live_check/live_check.h"
#include "ui/parts/live_check/problem_list.h"

#include <QHash>

namespace mathprog::ui {

class Navigation;
class Outline;
class StatementChips;

/// Makes the aids that understand the model, and gives them the live check.
class Assistance : public QObject {
    Q_OBJECT

public:
    /// What floats over the editors belongs to `window`.
    Assistance(Documents& documents, RunChoice& choice, RunSession& session, PlaceLister listPlaces,
               std::function<QStringList()> projectFiles, const Theme& theme, Actions& actions, QWidget* window);
    ~Assistance() override;

    LiveCheck& live() { return live_; }
    ProblemList& problems() { return problems_; }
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
    QHash<const Document*, StatementChips*> chips_;
    std::vector<std::unique_ptr<QObject>> aids_;
};

} // namespace mathprog::ui
