#include "ui/features/lessons/methods/method_lesson.h"

#include "ui/features/lessons/methods/method_view.h"
#include "ui/session/text/conversions.h"

#include <QAction>

#include <algorithm>

namespace mathprog::ui {
namespace {

bool isTransportMethod(SpecialMethod method) {
    return method <= SpecialMethod::Vogel;
}

QString idOfMethod(SpecialMethod method) {
    constexpr std::array ids = {"transport",    "transport",   "transport",   "hungarian",
                                "shortestPath", "maximumFlow", "criticalPath"};
    return ids[static_cast<std::size_t>(method)];
}

bool asksSomething(const MethodStep& step) {
    return step.question || step.sum;
}

/// The place of a step that has so many before it, not counting those that only ask.
int placeOfMainStep(const MethodTrace& trace, std::ptrdiff_t before) {
    int place = 0;
    while (place + 1 < std::ssize(trace.steps) && (trace.steps[place].isDetail || before-- > 0))
        ++place;
    return place;
}

} // namespace

QString MethodLesson::titleOf(SpecialMethod method) {
    switch (method) {
    case SpecialMethod::Hungarian: return tr("The Hungarian Method");
    case SpecialMethod::ShortestPath: return tr("Shortest Path");
    case SpecialMethod::MaximumFlow: return tr("Maximum Flow");
    case SpecialMethod::CriticalPath: return tr("Critical Path");
    default: return tr("Transportation");
    }
}

MethodLesson::MethodLesson(const LessonContext& context, StepCommands& commands, SpecialMethod method)
    : MethodLesson(context, commands, method, new MethodView(context.theme)) {}

MethodLesson::MethodLesson(const LessonContext& context, StepCommands& commands, SpecialMethod method, MethodView* view)
    : QuizLesson(context, commands, view, titleOf(method)), view_(view), method_(method) {
    setObjectName(idOfMethod(method));
    favourFigure();
    if (isTransportMethod(method))
        addChoice({{"learn.transport.northWest", tr("&North-West Corner")},
                   {"learn.transport.leastCost", tr("&Least Cost")},
                   {"learn.transport.vogel", tr("&Vogel's Method")}},
                  [this](int index) {
                      method_ = static_cast<SpecialMethod>(index);
                      compute(false);
                  });
    connect(addPractice(tr("Make each choice yourself")), &QAction::toggled, this, &MethodLesson::retraceForPractice);
    connect(view, &MethodView::picked, this, &MethodLesson::judgePick);
}

void MethodLesson::present(const LessonSubject& subject) {
    source_ = subject.problem;
    computeFor(subject.name);
}

void MethodLesson::compute(bool /*isNewModel*/) {
    answers_.clear();
    restartQuiz();
    trace([this](const MethodTrace&) {
        view_->startAfresh();
        return std::nullopt;
    });
}

void MethodLesson::trace(Landing landing) {
    struct Outcome {
        std::shared_ptr<const MethodTrace> trace;
        std::optional<SpecialMethod> suited;
    };
    if (!source_)
        return;
    task().start(
        LatestTask::unknownEffort,
        [problem = source_, method = method_,
         practice = MethodPractice{isPractising(), answers_}](const std::stop_token& stop) {
            auto trace = std::make_shared<const MethodTrace>(traceMethod(*problem, method, practice, stop));
            return Outcome{trace, trace->misfit ? suitedMethod(*problem, stop) : std::nullopt};
        },
        [this, landing = std::move(landing)](Outcome outcome) {
            releaseElsewhere(std::exchange(trace_, std::move(outcome.trace)));
            if (trace_->misfit) {
                QStringList sentences = {translated(misfitHeading(method_)), translated(*trace_->misfit)};
                if (outcome.suited)
                    sentences << tr("The model suits another lesson: %1.").arg(titleOf(*outcome.suited));
                return refuse(sentences.join("\n\n"));
            }
            showContent();
            setStepCount(trace_->steps.size(), landing(*trace_));
        });
}

/// Practice has steps of its own, so the student's place is found again by the others.
void MethodLesson::retraceForPractice() {
    answers_.clear();
    const std::ptrdiff_t before = stepCount() == 0
                                      ? 0
                                      : std::count_if(trace_->steps.begin(), trace_->steps.begin() + step(),
                                                      [](const MethodStep& one) { return !one.isDetail; });
    trace([before](const MethodTrace& trace) {
        const int place = placeOfMainStep(trace, before);
        auto next = std::find_if(trace.steps.begin() + place, trace.steps.end(), asksSomething);
        if (next == trace.steps.end())
            next = std::ranges::find_if(trace.steps, asksSomething);
        return next == trace.steps.end() ? place : static_cast<int>(next - trace.steps.begin());
    });
}

bool MethodLesson::asksAt(int step) const {
    return asksSomething(trace_->steps[step]);
}

void MethodLesson::judgePick(std::size_t target) {
    const std::optional<MethodQuestion>& question = trace_->steps[step()].question;
    if (!question || task().isBusy())
        return;
    const MethodQuestion::Offer& offer = *question->offerFor(target);
    if (!offer.isValid) {
        setVerdict(step(), {StepRemark::Tone::Bad, Message::tr("Not that one"), offer.verdict});
        return showStep();
    }
    const int next = step() + 1;
    setVerdict(next, {StepRemark::Tone::Good, Message::tr("Correct"), offer.verdict});
    if (target == question->answer)
        return goTo(next);
    answers_ = trace_->answersBefore(static_cast<std::size_t>(step()));
    answers_.push_back(target);
    trace([next](const MethodTrace&) { return next; });
}

void MethodLesson::showStep() {
    const MethodStep& shown = trace_->steps[step()];
    view_->setStep({trace_, &shown});
    StepWords words = shown.words;
    if (shown.question)
        words.remarks.insert(words.remarks.begin(),
                             {StepRemark::Tone::Question, Message::tr("Your turn"), shown.question->prompt});
    tell(std::move(words), {}, answered() == 0 ? shown.sum : std::nullopt);
}

StepPage MethodLesson::currentPage() const {
    return trace_->steps[step()].page();
}

std::function<std::vector<StepPage>()> MethodLesson::pagesForLatex() const {
    return [trace = trace_] {
        std::vector<StepPage> pages;
        for (const MethodStep& step : trace->steps)
            if (!step.isDetail)
                pages.push_back(step.page());
        return pages;
    };
}

std::vector<StepScene> MethodLesson::scenes(QSizeF roomInEms) const {
    std::vector<StepScene> scenes;
    for (int index = 0; index < stepCount(); ++index)
        if (!trace_->steps[index].isDetail)
            scenes.push_back({[trace = trace_, index, roomInEms](const StepInk& ink) {
                const MethodStep& step = trace->steps[index];
                return StepScene::Content{step.words, sheetOfMethodStep(step, ink, roomInEms * ink.em)};
            }});
    return scenes;
}

std::vector<LessonSheet> MethodLesson::sheets() const {
    return slidesOf(scenes({52, 16}), font(), false);
}

std::vector<LessonSheet> MethodLesson::pdfPages() const {
    constexpr std::size_t mostUprightColumns = 12;
    if (stepCount() == 0)
        return {};
    const std::optional<CellBoard>& cells = trace_->steps.back().cells;
    return handoutOf(scenes({52, 15}), font(), cells && cells->columns.size() > mostUprightColumns);
}

} // namespace mathprog::ui
