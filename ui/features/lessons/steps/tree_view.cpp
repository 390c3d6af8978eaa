#include "ui/features/lessons/steps/tree_view.h"

#include <QKeyEvent>

namespace mathprog::ui {

BranchTreeView::BranchTreeView(const Theme& theme) : FigureView(theme) {
    setObjectName("branchTree");
    setAccessibleName(tr("Branch-and-bound tree"));
    viewport()->setMouseTracking(true);
}

void BranchTreeView::setTree(std::shared_ptr<const BranchTree> tree) {
    tree_ = std::move(tree);
    moment_ = {1};
    startAfresh();
    redraw();
}

void BranchTreeView::setMoment(const TreeDrawing::Moment& moment) {
    moment_ = moment;
    revealSelected();
    viewport()->update();
}

void BranchTreeView::revealSelected() {
    const double em = ink().em;
    if (moment_.selected)
        reveal(drawing_->box(*moment_.selected).marginsAdded({em, 2 * em, em, 2 * em}));
}

QSizeF BranchTreeView::leastSize() const {
    return low_ ? low_->size() * easyScale : QSizeF(0, 0);
}

QSizeF BranchTreeView::wantedSize() const {
    return full_ ? full_->size() : QSizeF(0, 0);
}

void BranchTreeView::redraw() {
    if (!tree_)
        return;
    full_.emplace(tree_, ink());
    low_.emplace(tree_, ink(), TreeDrawing::Form::Low);
    flat_.emplace(tree_, ink(), TreeDrawing::Form::Flat);
    drawing_ = drawing_ ? drawing_ : &*full_;
    setFigure(drawing_->size());
    chooseForm();
}

void BranchTreeView::chooseForm() {
    if (!drawing_)
        return;
    const auto fits = [this](const TreeDrawing& drawing, double scale) {
        return drawing.size().height() * scale <= maximumViewportSize().height();
    };
    // A tree that has to scroll in any case keeps its solutions.
    const TreeDrawing* form = fits(*full_, easyScale)                                ? &*full_
                              : fits(*low_, leastScale) || !fits(*flat_, leastScale) ? &*low_
                                                                                     : &*flat_;
    if (std::exchange(drawing_, form) == form)
        return;
    startAfresh();
    setFigure(drawing_->size());
    revealSelected();
}

void BranchTreeView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    chooseForm();
}

void BranchTreeView::paintFigure(QPainter& painter, const QRectF& part) const {
    if (drawing_)
        drawing_->paint(painter, part, moment_);
}

std::optional<std::size_t> BranchTreeView::nodeAt(QPointF inViewport) const {
    const QPointF point = figurePoint(inViewport);
    for (std::size_t node = 0; node < moment_.solved; ++node)
        if (drawing_->box(node).contains(point))
            return node;
    return std::nullopt;
}

void BranchTreeView::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(nodeAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void BranchTreeView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<std::size_t> node = nodeAt(event->position()))
        emit nodeWanted(*node);
}

void BranchTreeView::keyPressEvent(QKeyEvent* event) {
    const bool down = event->key() == Qt::Key_Down;
    if (!moment_.selected || event->modifiers().testFlag(Qt::ShiftModifier) || (!down && event->key() != Qt::Key_Up))
        return FigureView::keyPressEvent(event);
    emit nodeWanted((*moment_.selected + (down ? 1 : moment_.solved - 1)) % moment_.solved);
}

} // namespace mathprog::ui
