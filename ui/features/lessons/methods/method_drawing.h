#pragma once

#include "engine/lessons/methods/trace/method_trace.h"
#include "engine/lessons/methods/trace/network_scene.h"
#include "ui/features/lessons/methods/board_drawing.h"
#include "ui/features/lessons/steps/table_drawing.h"

namespace mathprog::ui {

/// The figure of a method's step: its table of cells, or its network with the table that goes with it.
class MethodDrawing {
public:
    /// A network fills the room, unless its labels need more.
    MethodDrawing(const MethodStep& step, const StepInk& ink, QSizeF room);

    QSizeF size() const { return size_; }
    QMarginsF rim() const { return board_ ? board_->rim() : QMarginsF(); }
    /// What stands for an answer; see MethodQuestion.
    QRectF targetBox(std::size_t target) const;
    /// 0 on the target.
    double distanceTo(std::size_t target, QPointF point) const;
    void paint(QPainter& painter) const;

private:
    void placeNetwork(const MethodStep& step, QSizeF room);

    StepInk ink_;
    std::optional<BoardDrawing> board_;
    NetworkScene network_;
    /// From the scene's lengths to ours.
    double scale_;
    std::optional<TableDrawing> table_;
    QPointF tablePlace_;
    QSizeF size_;
};

} // namespace mathprog::ui
