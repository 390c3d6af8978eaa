#pragma once

#include "ui/features/lessons/steps/figure_view.h"
#include "ui/features/lessons/steps/tree_drawing.h"

namespace mathprog::ui {

/// The branch-and-bound tree so far. A solved node is selected by a click, or by Up and Down. Where the full tree
/// would be too small to read, its nodes take a lower form.
class BranchTreeView : public FigureView {
    Q_OBJECT

public:
    explicit BranchTreeView(const Theme& theme);

    void setTree(std::shared_ptr<const BranchTree> tree);
    void setMoment(const TreeDrawing::Moment& moment);
    QSizeF leastSize() const override;

signals:
    void nodeWanted(std::size_t node);

protected:
    void redraw() override;
    void paintFigure(QPainter& painter, const QRectF& part) const override;
    QSizeF wantedSize() const override;
    bool isCentred() const override { return true; }
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> nodeAt(QPointF inViewport) const;
    void chooseForm();
    void revealSelected();

    std::shared_ptr<const BranchTree> tree_;
    std::optional<TreeDrawing> full_;
    std::optional<TreeDrawing> low_;
    std::optional<TreeDrawing> flat_;
    /// One of those three, once there is a tree.
    const TreeDrawing* drawing_ = nullptr;
    TreeDrawing::Moment moment_;
};

} // namespace mathprog::ui
