#pragma once

#include "ui/features/lessons/steps/figure_view.h"
#include "ui/features/lessons/steps/table_drawing.h"

#include <memory>

namespace mathprog::ui {

/// The table of a simplex step. In practice mode a column or a row is picked in it, by a click or by arrows and Enter.
class TableauView : public FigureView {
    Q_OBJECT

public:
    enum class Picking { Nothing, Column, Row };

    explicit TableauView(const Theme& theme);

    void setTable(StepTable table, Picking picking);
    /// At first it keeps room beside a tableau for the column of ratios.
    void expectNoRatios() { expectsRatios_ = false; }

signals:
    /// A column or a row of the tableau.
    void picked(std::size_t choice);

protected:
    void redraw() override;
    void paintFigure(QPainter& painter, const QRectF& part) const override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Offer {
        std::size_t choice;
        QRectF box;
    };

    void pointAt(QPointF inViewport);

    std::unique_ptr<TableDrawing> drawing_;
    Picking picking_ = Picking::Nothing;
    std::vector<Offer> offers_;
    /// The offers stand side by side, and not one above the other.
    bool offersRunAcross_ = false;
    bool expectsRatios_ = true;
    std::optional<std::size_t> pointed_;
};

} // namespace mathprog::ui
