#include "ui/features/lessons/steps/graphical_lesson.h"

#include "engine/lessons/graphical/graphical_steps.h"

namespace mathprog::ui {

GraphicalLesson::GraphicalLesson(const LessonContext& context, StepCommands& commands)
    : PagedLesson(context, commands, tr("Drawing the Region")) {
    setObjectName("drawing");
    favourPicture();
    addPractice(tr("Place each line and find the best corner yourself"));
}

std::optional<QString> GraphicalLesson::objection(const Problem& problem) const {
    if (problem.columns.size() == 2 || problem.columns.size() == 3)
        return std::nullopt;
    return tr("The region can be drawn step by step for two or three variables, and this model has %1.")
        .arg(problem.columns.size());
}

void GraphicalLesson::compute(bool /*isNewModel*/) {
    task().start(
        LatestTask::unknownEffort,
        [problem = problem()](const std::stop_token& stop) {
            return std::make_shared<const std::vector<PicturedStep>>(graphicalSteps(*problem, stop));
        },
        [this](Steps steps) { setSteps(std::move(steps)); });
}

} // namespace mathprog::ui
