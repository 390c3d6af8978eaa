#include "ui/features/lessons/steps/simplex_lesson.h"

#include "engine/lessons/simplex/pivot_arithmetic.h"
#include "engine/lessons/simplex/simplex_practice.h"
#include "ui/features/lessons/steps/tableau_view.h"

#include <QMenu>

#include <algorithm>

namespace mathprog::ui {

SimplexLesson::SimplexLesson(const LessonContext& context, StepCommands& commands)
    : SimplexLesson(context, commands, new TableauView(context.theme)) {}

SimplexLesson::SimplexLesson(const LessonContext& context, StepCommands& commands, TableauView* view)
    : QuizLesson(context, commands, view, tr("Simplex")), view_(view) {
    setObjectName("simplex");
    addMethodOptions();
    addStyleOptions();
    QAction* practice = addPractice(tr("Pick each pivot yourself"));
    addSwitch("learn.simplex.arithmetic", tr("Practice the &Arithmetic Too"), [this, practice](bool on) {
        asksArithmetic_ = on;
        on && !practice->isChecked() ? practice->setChecked(true) : changeStyle();
    });
    connect(view, &TableauView::picked, this, &SimplexLesson::judgePick);
}

void SimplexLesson::addMethodOptions() {
    addChoice({{"learn.simplex.tableau", tr("&Tableau")},
               {"learn.simplex.dictionary", tr("&Dictionary")},
               {"learn.simplex.revised", tr("Re&vised, with the Inverse Basis")}},
              [this](int index) {
                  style_.layout = static_cast<SimplexLayout>(index);
                  rowOperations_->setEnabled(style_.layout == SimplexLayout::Tableau);
                  onTop_->setEnabled(style_.layout != SimplexLayout::Revised);
                  changeStyle();
              });
    addChoice({{"learn.simplex.dantzig", tr("Dant&zig's Rule")}, {"learn.simplex.bland", tr("&Bland's Rule")}},
              [this](int index) {
                  options_.rule = index == 0 ? PivotRule::Dantzig : PivotRule::Bland;
                  changeOptions();
              });
    addChoice({{"learn.simplex.primal", tr("P&rimal Simplex")},
               {"learn.simplex.bigM", tr("Primal Simplex with Big &M")},
               {"learn.simplex.dual", tr("D&ual Simplex")}},
              [this](int index) {
                  options_.method = index == 2 ? SimplexMethod::Dual : SimplexMethod::Primal;
                  options_.bigM = index == 1;
                  changeOptions();
              });
}

void SimplexLesson::addStyleOptions() {
    options().addSeparator();
    onTop_ = addSwitch("learn.simplex.top", tr("&Objective Row on Top"), [this](bool on) {
        style_.objectiveOnTop = on;
        changeStyle();
    });
    rowOperations_ = addSwitch("learn.simplex.operations", tr("&Write Out the Row Operations"), [this](bool on) {
        style_.rowOperations = on;
        changeStyle();
    });
    addSwitch("learn.simplex.short", tr("&Short Names"), [this](bool on) {
        options_.shortNames = on;
        trace(step());
    });
    addSwitch("learn.simplex.ranges", tr("Ran&ges from the Last Tableau"), [this](bool on) {
        options_.ranges = on;
        trace(step());
    });
}

void SimplexLesson::compute(bool isNewModel) {
    if (isNewModel)
        options_.choices.clear();
    trace(std::nullopt);
}

void SimplexLesson::trace(std::optional<int> wantedStep, bool followed) {
    if (!problem())
        return;
    task().start(
        LatestTask::unknownEffort,
        [problem = problem(), options = options_](const std::stop_token& stop) {
            return std::make_shared<const SimplexTrace>(traceSimplex(*problem, options, stop));
        },
        [this, wantedStep, followed](std::shared_ptr<const SimplexTrace> trace) {
            releaseElsewhere(std::exchange(trace_, std::move(trace)));
            if (!followed) {
                restartQuiz();
                view_->startAfresh();
            }
            setStepCount(trace_->steps.size(), wantedStep);
        });
}

void SimplexLesson::changeOptions() {
    options_.choices.clear();
    trace(step());
}

void SimplexLesson::changeStyle() {
    view_->startAfresh();
    if (stepCount() > 0)
        showStep();
}

bool SimplexLesson::forgetChoices() {
    if (options_.choices.empty())
        return false;
    changeOptions();
    return true;
}

const SimplexStep* SimplexLesson::askedAt(int step) const {
    if (!isPractising() || step + 1 >= stepCount())
        return nullptr;
    const SimplexStep& next = trace_->steps[step + 1];
    return next.isChoice() || (asksArithmetic_ && next.pivot) ? &next : nullptr;
}

bool SimplexLesson::asksAt(int step) const {
    return askedAt(step) != nullptr;
}

void SimplexLesson::judgePick(std::size_t choice) {
    const SimplexStep* question = askedAt(step());
    if (!question || task().isBusy())
        return;
    const bool valid = !faultOfChoice(trace_->form, *question, choice);
    setVerdict(step() + (valid ? 1 : 0), verdictOn(trace_->form, *question, choice));
    if (!valid) {
        showStep();
    } else if (choice == question->choice()) {
        goTo(step() + 1);
    } else {
        options_.choices = trace_->choicesBefore(static_cast<std::size_t>(step()) + 1);
        options_.choices.push_back(choice);
        trace(step() + 1, true);
    }
}

std::function<std::vector<StepPage>()> SimplexLesson::pagesForLatex() const {
    return [trace = trace_, style = style_] {
        std::vector<StepPage> pages;
        for (const SimplexStep& step : handoutSteps(*trace))
            pages.push_back(simplexPage(*trace, step, style));
        return pages;
    };
}

StepPage SimplexLesson::currentPage() const {
    return simplexPage(*trace_, trace_->steps[static_cast<std::size_t>(step())], style_);
}

PictureOverlay SimplexLesson::overlayAt(const SimplexStep& step) const {
    return {.path = {trace_->path.begin(),
                     trace_->path.begin() + static_cast<std::ptrdiff_t>(std::max<std::size_t>(step.pathLength, 1))}};
}

void SimplexLesson::showStep() {
    using Picking = TableauView::Picking;
    StepPage page = currentPage();
    const SimplexStep* next = askedAt(step());
    Picking picking = Picking::Nothing;
    std::optional<StepQuestion> open;
    std::size_t left = 0;
    if (next && next->isChoice()) {
        page.words.remarks.insert(page.words.remarks.begin(), questionFor(trace_->form, *next));
        picking = next->choosesColumn() ? Picking::Column : Picking::Row;
    } else if (next) {
        if (const PivotArithmetic arithmetic(trace_->form, *next); answered() < arithmetic.count()) {
            open = arithmetic.question(answered());
            left = arithmetic.count() - answered();
            page.table = arithmetic.table(answered(), style_.objectiveOnTop);
            page.words.sentences.clear();
        }
    }
    // Two tableaus need more room than the steps after them.
    if (std::exchange(showsTwoTableaus_, open.has_value()) && !open)
        view_->startAfresh();
    view_->setTable(std::move(page.table), picking);
    tell(std::move(page.words), overlayAt(trace_->steps[static_cast<std::size_t>(step())]), std::move(open), left);
}

std::vector<StepScene> SimplexLesson::scenesOf(const std::vector<SimplexStep>& steps) const {
    std::vector<StepScene> scenes;
    scenes.reserve(steps.size());
    for (const SimplexStep& step : steps) {
        const auto content = [trace = trace_, step, style = style_](const StepInk& ink) {
            return contentOfPage(simplexPage(*trace, step, style), ink);
        };
        scenes.push_back({content, step.tableau ? pictureWith(overlayAt(step)) : nullptr});
    }
    return scenes;
}

std::vector<LessonSheet> SimplexLesson::sheets() const {
    return stepCount() == 0 ? std::vector<LessonSheet>() : slidesOf(scenesOf(trace_->steps), font(), false);
}

std::vector<LessonSheet> SimplexLesson::pdfPages() const {
    constexpr std::size_t mostUprightColumns = 16;
    if (stepCount() == 0)
        return {};
    return handoutOf(scenesOf(handoutSteps(*trace_)), font(), trace_->form.columnNames.size() > mostUprightColumns);
}

} // namespace mathprog::ui
