#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/data/override.h"

#include <QFrame>
#include <QMenu>
#include <QPointer>

#include <memory>
#include <optional>

class QLabel;
class QScrollArea;
class QVBoxLayout;

namespace mathprog::ui {

class Actions;
class CellEditor;
class Documents;
class GridView;
class OverrideRow;
class Overrides;
class RunChoice;
class RunSession;
class SweepWindow;
class Theme;
struct FinishedRun;

/// The strip that shows the overrides for as long as there are any. It holds the commands of Run > What If.
/// It belongs below the results, where their changing height cannot move a slider.
class WhatIfBar : public QFrame {
    Q_OBJECT

public:
    /// `grid` is the one in which parameters are shown. `keep` makes a run configuration of what Run runs.
    WhatIfBar(Documents& documents, RunChoice& choice, RunSession& session, const std::function<void()>& keep,
              GridView& grid, const Theme& theme, Actions& actions);
    ~WhatIfBar() override;

    Overrides& overrides() const { return *overrides_; }
    /// Adds a button before the last one.
    void offer(QAction* action, const QString& text);

signals:
    /// The user wants a sweep's chart kept in the project. `asker` is the parent for any dialog.
    void viewWanted(QWidget* asker, const mathprog::View& view, const std::shared_ptr<const mathprog::Plot>& plot);

private:
    /// Returns the commands that also get a button, each with the button's text.
    QList<std::pair<QAction*, QString>> addCommands(const std::function<void()>& keep, GridView& grid,
                                                    Actions& actions);
    void showOverrides();
    void rebuildRows(const std::vector<Override>& shown);
    void showRun();
    QString comparison() const;
    /// Makes sure that there is, or will be, a run whose parameters can be offered.
    void needRun();
    void edit(const Override& proposed);
    void focusRowOf(const std::optional<Override>& one);
    /// Shows the window of sweeps.
    SweepWindow& sweepWindow();
    void sweep(const Override& proposed);

    Documents& documents_;
    RunChoice& choice_;
    RunSession& session_;
    const Theme& theme_;
    Overrides* overrides_;
    CellEditor* cell_;
    QMenu menu_;
    QLabel* comparison_;
    QLabel* note_;
    QLabel* count_;
    QScrollArea* area_;
    QVBoxLayout* rowLayout_;
    QList<OverrideRow*> rows_;
    QPointer<SweepWindow> sweep_;
    /// The inputs of the last run that had no overrides, without its result, and its objective.
    std::unique_ptr<FinishedRun> plainRun_;
    std::optional<double> plainObjective_;
};

} // namespace mathprog::ui
