#pragma once

#include "ui/lessons/steps/figure_view.h"
#include "ui/lessons/steps/tree_drawing.h"

namespace mathprog::ui {

/// The branch-and-bound tree so far. A solved node is selected by a click, or by Up and Down.
class BranchTreeView : public FigureView {
    Q_OBJECT

public:
    explicit BranchTreeView(const Theme& theme);

    void setTree(std::shared_ptr<const BranchTree> tree);
    void setMoment(std::size_t solved, std::optional<std::size_t> selected);

signals:
    void nodeWanted(std::size_t node);

protected:
    void redraw() override;
    void paintFigure(QPainter& painter, const QRectF& part) const override;
    bool isCentred() const override { return true; }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> nodeAt(QPointF inViewport) const;

    std::shared_ptr<const BranchTree> tree_;
    std::optional<TreeDrawing> drawing_;
    std::size_t solved_ = 0;
    std::optional<std::size_t> selected_;
};

} // namespace mathprog::ui
