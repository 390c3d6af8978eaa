#include "ui/features/lessons/methods/method_drawing.h"

#include "ui/parts/charts/scene_painter.h"

#include <QPainter>

#include <algorithm>

namespace mathprog::ui {
namespace {

/// The size of the labels in a scene, which are to look like the rest of the lesson's text.
constexpr double sceneLabelPixels = 11.5;

} // namespace

MethodDrawing::MethodDrawing(const MethodStep& step, const StepInk& ink, QSizeF room)
    : ink_(ink), scale_(ink.em / sceneLabelPixels) {
    if (!step.cells) {
        placeNetwork(step, room);
        return;
    }
    size_ = board_.emplace(*step.cells, ink).size();
}

void MethodDrawing::placeNetwork(const MethodStep& step, QSizeF room) {
    const double gap = ink_.em;
    table_.emplace(step.table, ink_);
    // The table's width varies from step to step, and the network is not to move with it.
    const double tableWidth = std::ceil((table_->size().width() + gap) / (6 * ink_.em)) * 6 * ink_.em;
    const bool standsBeside = room.width() - tableWidth >= 32 * ink_.em &&
                              (!step.tableIsSpare || table_->size().height() <= 1.2 * room.height());
    // In little room, a step shows only the one that it is about.
    if (!standsBeside && !step.tableIsSpare) {
        size_ = table_->size();
        return;
    }
    network_ = sceneOfNetwork(*step.network,
                              {.width = std::max(room.width() - (standsBeside ? tableWidth : 0), 24 * ink_.em) / scale_,
                               .height = room.height() / scale_,
                               .measure = textWidthIn(ink_.font)});
    size_ = QSizeF(network_.scene.width, network_.scene.height) * scale_;
    if (!standsBeside && network_.hasAllLabels) {
        table_.reset();
        return;
    }
    tablePlace_ = standsBeside ? QPointF(size_.width() + gap, 0) : QPointF(0, size_.height() + gap);
    size_ = size_.expandedTo(table_->size() + QSizeF(tablePlace_.x(), tablePlace_.y()));
}

QRectF MethodDrawing::targetBox(std::size_t target) const {
    if (board_)
        return board_->targetBox(target);
    const auto& [from, to] = network_.targets[target];
    const Point2d middle = (from + to) * (scale_ / 2);
    const QSizeF size = QSizeF(from == to ? 2 : 3.6, from == to ? 2 : 1.8) * ink_.em;
    return {QPointF(middle.x - size.width() / 2, middle.y - size.height() / 2), size};
}

double MethodDrawing::distanceTo(std::size_t target, QPointF point) const {
    if (board_)
        return board_->targetBox(target).contains(point) ? 0 : std::numeric_limits<double>::infinity();
    const auto& [from, to] = network_.targets[target];
    const QPointF start(from.x * scale_, from.y * scale_);
    const QPointF along = QPointF(to.x, to.y) * scale_ - start;
    const double share = from == to ? 0 : QPointF::dotProduct(point - start, along) / QPointF::dotProduct(along, along);
    return QLineF(start + along * std::clamp(share, 0.0, 1.0), point).length();
}

void MethodDrawing::paint(QPainter& painter) const {
    if (board_)
        return board_->paint(painter);
    painter.save();
    painter.scale(scale_, scale_);
    paintScene(painter, network_.scene, ink_.scheme, ink_.font);
    painter.restore();
    if (!table_)
        return;
    painter.save();
    painter.translate(tablePlace_);
    table_->paint(painter, {{}, table_->size()});
    painter.restore();
}

} // namespace mathprog::ui
