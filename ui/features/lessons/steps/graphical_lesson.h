#pragma once

#include "ui/features/lessons/steps/paged_lesson.h"

namespace mathprog::ui {

/// The graphical method, one constraint at a time.
class GraphicalLesson : public PagedLesson {
    Q_OBJECT

public:
    GraphicalLesson(const LessonContext& context, StepCommands& commands);

protected:
    std::optional<QString> objection(const Problem& problem) const override;
    void compute(bool isNewModel) override;
};

} // namespace mathprog::ui
