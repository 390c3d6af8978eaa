#pragma once

#include "engine/analysis/grid/grid_layout.h"
#include "ui/session/tasks/latest_task.h"

#include <QMenu>

namespace mathprog::ui {

/// What can be done with one dimension of a grid: move it, or show only one of its labels. It deletes itself.
class DimensionMenu : public QMenu {
    Q_OBJECT

public:
    DimensionMenu(std::shared_ptr<const MemberTable> table, GridLayout layout, std::size_t dimension, QWidget* parent);

signals:
    void chosen(const mathprog::GridLayout& layout);
    void labelsWanted(std::size_t dimension);

private:
    void addMove(const QString& text, Zone zone, std::size_t position);
    void findLabels(const QString& text);
    void listLabels(const Numbers& keys);
    void choose(const std::optional<std::string>& label);

    std::shared_ptr<const MemberTable> table_;
    GridLayout layout_;
    std::size_t dimension_;
    QList<QAction*> labels_;
    LatestTask finding_;
};

} // namespace mathprog::ui
