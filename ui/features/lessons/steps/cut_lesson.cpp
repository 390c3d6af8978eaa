#include "ui/features/lessons/steps/cut_lesson.h"

#include <QMenu>

namespace mathprog::ui {

CutLesson::CutLesson(const LessonContext& context, StepCommands& commands)
    : PagedLesson(context, commands, tr("Gomory Cuts")) {
    setObjectName("cuts");
    favourPicture();
    addChoice({{"learn.cuts.largest", tr("Cut from the &Largest Fractional Part")},
               {"learn.cuts.deepest", tr("Take the &Deepest Cut")},
               {"learn.cuts.first", tr("Cut from the &First Fractional Row")}},
              [this](int index) {
                  options_.source = static_cast<CutOptions::Source>(index);
                  compute(false);
              });
    options().addSeparator();
    addSwitch("learn.cuts.top", tr("&Objective Row on Top"), [this](bool on) {
        options_.objectiveOnTop = on;
        trace({});
    });
    addPractice(tr("Work out each cut yourself"));
}

std::optional<QString> CutLesson::objection(const Problem& problem) const {
    if (problem.hasIntegers())
        return std::nullopt;
    return tr(
        "Cuts need an integer or binary variable, and this model has none. Add the word integer to a variable's declaration to see them.");
}

void CutLesson::compute(bool /*isNewModel*/) {
    options_.choices.clear();
    trace({});
}

void CutLesson::trace(std::optional<int> wanted) {
    if (!problem())
        return;
    task().start(
        LatestTask::unknownEffort,
        [problem = problem(), options = options_](const std::stop_token& stop) {
            return std::make_shared<const std::vector<PicturedStep>>(traceCuts(*problem, options, stop).steps);
        },
        [this, wanted](Steps steps) { setSteps(std::move(steps), wanted); });
}

bool CutLesson::follow(std::size_t /*question*/, std::size_t choice, int wanted) {
    // A source row is followed by questions on its cut. The other choice, of a column, ends its step.
    if (wanted != step())
        return false;
    const auto here = static_cast<std::size_t>(step());
    options_.choices.erase(options_.choices.upper_bound(here), options_.choices.end());
    options_.choices[here] = choice;
    trace(wanted);
    return true;
}

bool CutLesson::forgetChoices() {
    if (options_.choices.empty())
        return false;
    compute(false);
    return true;
}

} // namespace mathprog::ui
