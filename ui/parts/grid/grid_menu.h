#pragma once

#include "engine/analysis/grid/grid_layout.h"
#include "ui/parts/widgets/number_format.h"

#include <QMenu>

namespace mathprog::ui {

/// All that the user can choose about a grid.
struct GridChoices {
    GridLayout layout;
    NumberFormat format;
    /// The kind, title, unit and roles of its chart.
    View chart;
};

/// The options of a grid. Its entries are named "grid.totals" and so on.
class GridMenu : public QMenu {
    Q_OBJECT

public:
    /// `sorting` are the table's own actions.
    GridMenu(const QList<QAction*>& sorting, QWidget* parent);

    void showChoices(std::shared_ptr<const MemberTable> table, const GridChoices& choices);

signals:
    void chosen(const mathprog::ui::GridChoices& choices);
    void resetWanted();

private:
    /// An entry that changes the choices. With `isOn` it has a tick.
    QAction* add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& change,
                 const std::function<bool()>& isOn = {});
    void addFormats();

    std::shared_ptr<const MemberTable> table_;
    GridChoices choices_;
    QList<std::pair<QAction*, std::function<bool()>>> ticks_;
    QAction* pivot_;
    QAction* swap_;
    QAction* totals_;
    QAction* totalsOverTime_;
};

} // namespace mathprog::ui
