#pragma once

#include "engine/analysis/members/line_set.h"
#include "engine/project/view.h"
#include "ui/parts/widgets/panel.h"
#include "ui/session/tasks/latest_task.h"

namespace mathprog::ui {

class Actions;
class DeclarationBox;
class GridView;
class KeptRuns;
class LineCard;
class ProjectViews;
class ScenarioBox;
class RunSession;
class Theme;
struct FinishedRun;

/// Any variable, parameter, set or constraint of the last run, as a grid.
class SolutionPanel : public Panel {
    Q_OBJECT

public:
    SolutionPanel(RunSession& session, KeptRuns& kept, ProjectViews& views, const Theme& theme, Actions& actions);

    /// Returns whether the run has the view's declaration.
    bool showView(const View& view);
    /// The next run opens with the picture that fits it best.
    void expectPicture() { expectsPicture_ = true; }

    /// Returns whether the run has members of that name.
    bool showDeclaration(const std::string& name);
    void showColumn(std::size_t column);

    GridView& view() const { return *view_; }
    LineCard& card() const { return *card_; }

private:
    void showRun();
    void listDeclarations();
    void showTable();
    void followScenarios();
    QWidget* makeChooser();
    void showCurrent();
    /// The row or column of the current cell, if it is one of the last run.
    std::optional<std::size_t> currentLine() const;
    Span currentStatement() const;

    RunSession& session_;
    KeptRuns& kept_;
    /// The results of the scenarios that are on offer.
    std::vector<const void*> offered_;
    bool expectsPicture_ = false;
    LatestTask opening_;
    ScenarioBox* scenarios_;
    std::shared_ptr<const FinishedRun> run_;
    /// The last run of the same model before it that is worth comparing with.
    std::shared_ptr<const FinishedRun> earlier_;
    DeclarationBox* declarations_;
    LineCard* card_;
    GridView* view_;
    QAction* rowsOfVariable_;
};

} // namespace mathprog::ui
