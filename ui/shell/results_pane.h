#pragma once

#include "engine/data/override.h"

#include <QMenu>
#include <QWidget>

namespace mathprog::ui {

class Actions;
class ConstraintsPanel;
class Documents;
class ExportBar;
class GridView;
class KeptRuns;
class LineCard;
class ProjectViews;
class MatrixPanel;
class PanelTabs;
class ResultHeader;
class RunSession;
class SolutionPanel;
class Theme;

/// The right side of the window: the answer in words, and a tab for each view of the result. It carries the links
/// between those views, and from the text to them.
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    ResultsPane(RunSession& session, KeptRuns& kept, ProjectViews& views, Documents& documents, const Theme& theme,
                Actions& actions);

    /// Brings the rows of a constraint, or the grid of any other declaration, to the front.
    /// Returns whether the last run has members of that name.
    bool showDeclaration(const std::string& name);
    SolutionPanel& solution() const { return *solution_; }
    QMenu& exportMenu() const { return *exportMenu_; }
    PanelTabs& tabs() const { return *tabs_; }
    ResultHeader& header() const { return *header_; }
    ExportBar& exportBar() const { return *exportBar_; }
    /// The grid of the Solution tab.
    GridView& grid() const;

signals:
    /// See WhyPanel::valuesWanted().
    void valuesWanted(const std::vector<std::pair<mathprog::Override, QString>>& values);

private:
    void linkViews(const LineCard& rangeCard, const MatrixPanel& matrix);
    void linkText(Documents& documents, Actions& actions);
    /// The name of the last run's declaration that the caret is in.
    std::optional<std::string> nameAtCaret() const;
    void followCaret();
    void bringToFront(QWidget* panel);

    RunSession& session_;
    PanelTabs* tabs_;
    SolutionPanel* solution_;
    ConstraintsPanel* constraints_;
    ResultHeader* header_ = nullptr;
    ExportBar* exportBar_ = nullptr;
    QMenu* exportMenu_ = nullptr;
};

} // namespace mathprog::ui
