#include "ui/features/lessons/steps/tableau_view.h"

#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace mathprog::ui {

TableauView::TableauView(const Theme& theme) : FigureView(theme) {
    setObjectName("simplexTable");
    setAccessibleName(tr("Equations of this step"));
    viewport()->setMouseTracking(true);
}

void TableauView::setTable(StepTable table, Picking picking) {
    const StepInk pen = ink();
    setAccessibleDescription(fromUtf8(stepTableText(table, translateWord)));
    drawing_ = std::make_unique<TableDrawing>(std::move(table), pen);
    const StepTable& shown = drawing_->table();
    if (std::exchange(picking_, picking) != picking)
        pointed_.reset();
    offers_.clear();
    for (std::size_t column = 0; picking == Picking::Column && column < shown.columns.size(); ++column)
        if (shown.columns[column].variable)
            offers_.push_back({*shown.columns[column].variable, drawing_->columnBox(column)});
    offersRunAcross_ = !offers_.empty();
    for (std::size_t line = 0; picking != Picking::Nothing && line < shown.lines.size(); ++line)
        if (const auto choice = picking == Picking::Row ? shown.lines[line].row : shown.lines[line].variable)
            offers_.push_back({*choice, drawing_->lineBox(line)});
    if (pointed_ >= offers_.size())
        pointed_.reset();
    viewport()->unsetCursor();

    const bool awaitsRatios = expectsRatios_ && !shown.markedLine &&
                              std::ranges::any_of(shown.lines, [](const auto& line) { return line.row.has_value(); });
    setFigure(drawing_->size(), drawing_->rim(), awaitsRatios ? 8.5 * pen.em : 0);
    if (shown.markedColumn)
        reveal(drawing_->columnBox(*shown.markedColumn), Qt::Horizontal);
    if (shown.markedLine)
        reveal(drawing_->lineBox(*shown.markedLine), Qt::Vertical);
}

void TableauView::redraw() {
    if (drawing_)
        setTable(drawing_->table(), picking_);
}

void TableauView::paintFigure(QPainter& painter, const QRectF& part) const {
    if (drawing_)
        drawing_->paint(painter, part);
    if (!pointed_)
        return;
    const StepInk pen = ink();
    painter.setPen(QPen(pen.colour(Role::Accent), pen.em / 9, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(offers_[*pointed_].box.adjusted(1, 1, -1, -1), 0.4 * pen.em, 0.4 * pen.em);
}

void TableauView::pointAt(QPointF inViewport) {
    const QPointF point = figurePoint(inViewport);
    const std::optional<std::size_t> before = std::exchange(pointed_, {});
    for (std::size_t offer = 0; offer < offers_.size(); ++offer)
        if (offers_[offer].box.contains(point))
            pointed_ = offer;
    viewport()->setCursor(pointed_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (pointed_ != before)
        viewport()->update();
}

void TableauView::mouseMoveEvent(QMouseEvent* event) {
    pointAt(event->position());
}

void TableauView::mousePressEvent(QMouseEvent* event) {
    pointAt(event->position());
    if (pointed_ && event->button() == Qt::LeftButton)
        emit picked(offers_[*pointed_].choice);
}

void TableauView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool columns = offersRunAcross_;
    const bool on = key == (columns ? Qt::Key_Right : Qt::Key_Down);
    const bool back = key == (columns ? Qt::Key_Left : Qt::Key_Up);
    if (!offers_.empty() && (on || back)) {
        const std::size_t count = offers_.size();
        pointed_ = pointed_ ? (*pointed_ + (on ? 1 : count - 1)) % count : on ? 0 : count - 1;
        reveal(offers_[*pointed_].box, columns ? Qt::Horizontal : Qt::Vertical);
        viewport()->update();
    } else if (pointed_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit picked(offers_[*pointed_].choice);
    } else {
        FigureView::keyPressEvent(event);
    }
}

} // namespace mathprog::ui
