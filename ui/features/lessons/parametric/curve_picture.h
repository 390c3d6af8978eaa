#pragma once

#include "engine/lessons/parametric/parametric_steps.h"
#include "ui/features/lessons/steps/marked_text.h"

#include <QWidget>

namespace mathprog::ui {

class Theme;

/// Paints the part of a step's curve that is known by then, with its breakpoints and slopes, on any thread.
void paintValueCurve(QPainter& painter, const ParametricTrace& trace, std::size_t step, const StepInk& ink,
                     QSizeF size);

/// The optimum as a function of the varied number.
class CurvePicture : public QWidget {
    Q_OBJECT

public:
    explicit CurvePicture(const Theme& theme);

    void showStep(std::shared_ptr<const ParametricTrace> trace, std::size_t step);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Theme& theme_;
    std::shared_ptr<const ParametricTrace> trace_;
    std::size_t step_ = 0;
};

} // namespace mathprog::ui
