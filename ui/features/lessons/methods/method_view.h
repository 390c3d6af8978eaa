#pragma once

#include "engine/lessons/methods/trace/method_trace.h"
#include "ui/features/lessons/page/lesson_sheet.h"
#include "ui/features/lessons/steps/figure_view.h"

#include <memory>

namespace mathprog::ui {

class MethodDrawing;

/// What a MethodView shows, for an export. Any thread may call this.
LessonSheet sheetOfMethodStep(const MethodStep& step, const StepInk& ink, QSizeF room);

/// The figure of a method's step. In practice, a part of it is picked by a click, or by the arrows and Enter.
class MethodView : public FigureView {
    Q_OBJECT

public:
    explicit MethodView(const Theme& theme);
    ~MethodView() override;

    void setStep(std::shared_ptr<const MethodStep> step);

signals:
    /// One of the question's offers.
    void picked(std::size_t target);

protected:
    void redraw() override;
    void paintFigure(QPainter& painter, const QRectF& part) const override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QSizeF room() const;
    void pointAt(QPointF inViewport);
    void movePointer(int key);

    std::shared_ptr<const MethodStep> step_;
    std::unique_ptr<const MethodDrawing> drawing_;
    QSizeF drawnRoom_;
    /// The targets on offer, and the one under the pointer.
    std::vector<std::size_t> offers_;
    std::optional<std::size_t> pointed_;
};

} // namespace mathprog::ui
