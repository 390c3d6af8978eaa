#pragma once

#include "engine/lessons/cuts/cut_steps.h"
#include "ui/features/lessons/steps/paged_lesson.h"

namespace mathprog::ui {

/// Gomory's cutting planes on the model.
class CutLesson : public PagedLesson {
    Q_OBJECT

public:
    CutLesson(const LessonContext& context, StepCommands& commands);

protected:
    std::optional<QString> objection(const Problem& problem) const override;
    void compute(bool isNewModel) override;
    bool follow(std::size_t question, std::size_t choice, int wanted) override;
    bool forgetChoices() override;

private:
    void trace(std::optional<int> wanted);

    CutOptions options_;
};

} // namespace mathprog::ui
