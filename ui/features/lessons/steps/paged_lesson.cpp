#include "ui/features/lessons/steps/paged_lesson.h"

#include "ui/features/lessons/steps/tableau_view.h"

#include <algorithm>

namespace mathprog::ui {

PagedLesson::PagedLesson(const LessonContext& context, StepCommands& commands, const QString& optionsTitle)
    : PagedLesson(context, commands, optionsTitle, new TableauView(context.theme)) {}

PagedLesson::PagedLesson(const LessonContext& context, StepCommands& commands, const QString& optionsTitle,
                         TableauView* view)
    : QuizLesson(context, commands, view, optionsTitle), view_(view) {
    view->setObjectName("stepTable");
    view->expectNoRatios();
}

void PagedLesson::setSteps(Steps steps, std::optional<int> wanted) {
    releaseElsewhere(std::exchange(steps_, std::move(steps)));
    if (!wanted) {
        restartQuiz();
        view_->startAfresh();
    }
    setStepCount(steps_->size(), wanted);
}

StepPage PagedLesson::currentPage() const {
    return (*steps_)[step()].page;
}

bool PagedLesson::asksAt(int step) const {
    return !(*steps_)[step].questions.empty();
}

void PagedLesson::showStep() {
    const PicturedStep& shown = (*steps_)[step()];
    const bool asks = isPractising() && answered() < shown.questions.size();
    view_->setTable(shown.page.table, TableauView::Picking::Nothing);
    tell(shown.page.words, shown.overlay, asks ? std::optional(shown.questions[answered()]) : std::nullopt,
         shown.questions.size() - answered());
}

std::function<LessonSheet(QSizeF)> PagedLesson::pictureAt(std::size_t step) const {
    return pictureWith((*steps_)[step].overlay);
}

std::vector<StepScene> PagedLesson::scenes() const {
    std::vector<StepScene> scenes;
    scenes.reserve(stepCount());
    for (std::size_t step = 0; std::cmp_less(step, stepCount()); ++step)
        scenes.push_back(
            {[steps = steps_, step](const StepInk& ink) { return contentOfPage((*steps)[step].page, ink); },
             pictureAt(step)});
    return scenes;
}

std::vector<LessonSheet> PagedLesson::sheets() const {
    return slidesOf(scenes(), font(), false);
}

std::vector<LessonSheet> PagedLesson::pdfPages() const {
    constexpr std::size_t mostUprightColumns = 19;
    if (stepCount() == 0)
        return {};
    return handoutOf(scenes(), font(), std::ranges::any_of(*steps_, [](const PicturedStep& step) {
                         return step.page.table.columns.size() > mostUprightColumns;
                     }));
}

std::function<std::vector<StepPage>()> PagedLesson::pagesForLatex() const {
    return [steps = steps_] {
        std::vector<StepPage> pages;
        pages.reserve(steps->size());
        for (const PicturedStep& step : *steps)
            pages.push_back(step.page);
        return pages;
    };
}

} // namespace mathprog::ui
