#pragma once

#include "engine/lessons/parametric/parametric_steps.h"
#include "ui/features/lessons/steps/paged_lesson.h"

class QComboBox;

namespace mathprog::ui {

class CurvePicture;

/// How the optimum follows one limit, cost or parameter, from breakpoint to breakpoint.
class ParametricLesson : public PagedLesson {
    Q_OBJECT

public:
    ParametricLesson(const LessonContext& context, StepCommands& commands);

    void present(const LessonSubject& subject) override;
    QWidget* makeControls() override;

protected:
    void compute(bool isNewModel) override;
    void showStep() override;
    std::function<LessonSheet(QSizeF)> pictureAt(std::size_t step) const override;

private:
    struct Analysis {
        std::vector<ParametricTarget> targets;
        std::size_t chosen = 0;
        ParametricTrace trace;
    };

    void offer(const Analysis& analysis);

    CurvePicture* curve_;
    QComboBox* targets_;
    LessonSubject subject_;
    /// By model, the target that the user has picked. It outlasts edits.
    QHash<QString, QString> picked_;
    bool objectiveOnTop_ = false;
    std::shared_ptr<const ParametricTrace> trace_;
};

} // namespace mathprog::ui
