#include "ui/features/lessons/parametric/parametric_lesson.h"

#include "ui/features/lessons/parametric/curve_picture.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>

namespace mathprog::ui {

ParametricLesson::ParametricLesson(const LessonContext& context, StepCommands& commands)
    : PagedLesson(context, commands, tr("Parametric Analysis")), curve_(new CurvePicture(context.theme)),
      targets_(narrowCombo()) {
    setObjectName("parametric");
    replacePicture(curve_);
    favourPicture();
    targets_->setParent(this);
    targets_->hide();
    targets_->setObjectName("parametricTarget");
    targets_->setAccessibleName(tr("Number to vary"));
    targets_->setToolTip(tr("Number to vary"));
    connect(targets_, &QComboBox::activated, this, [this] {
        picked_[subject_.name] = targets_->currentData().toString();
        compute(false);
    });
    addSwitch("learn.parametric.top", tr("&Objective Row on Top"), [this](bool on) {
        objectiveOnTop_ = on;
        compute(false);
    });
    addPractice(tr("Find each breakpoint yourself"));
}

QWidget* ParametricLesson::makeControls() {
    QWidget* controls = PagedLesson::makeControls();
    qobject_cast<QBoxLayout*>(controls->layout())->insertWidget(0, targets_, 1);
    targets_->show();
    return controls;
}

void ParametricLesson::present(const LessonSubject& subject) {
    subject_ = subject;
    PagedLesson::present(subject);
}

void ParametricLesson::compute(bool /*isNewModel*/) {
    if (!problem())
        return;
    const auto analyse = [problem = problem(), inspector = subject_.inspector, request = subject_.request,
                          name = picked_.value(subject_.name).toStdString(),
                          onTop = objectiveOnTop_](const std::stop_token& stop) {
        const auto made = std::make_shared<Analysis>(Analysis{parametricTargets(*problem, inspector.get(), stop)});
        if (const auto found = std::ranges::find(made->targets, name, &ParametricTarget::name);
            found != made->targets.end())
            made->chosen = found - made->targets.begin();
        made->trace = traceParametric(*problem, made->targets[made->chosen], request.get(), onTop, stop);
        return made;
    };
    task().start(LatestTask::unknownEffort, analyse, [this](const std::shared_ptr<const Analysis>& analysis) {
        offer(*analysis);
        trace_ = {analysis, &analysis->trace};
        setSteps({analysis, &analysis->trace.steps});
    });
}

void ParametricLesson::offer(const Analysis& analysis) {
    using enum ParametricTarget::Kind;
    targets_->clear();
    for (const ParametricTarget& target : analysis.targets) {
        const QString name = fromUtf8(target.name);
        targets_->addItem(target.kind == Cost ? tr("Cost of %1").arg(fromUtf8(problem()->variables[target.index].name))
                          : target.kind == Limit ? tr("Limit of %1").arg(name)
                          : target.kind == Bound ? tr("Bound %1").arg(name)
                                                 : tr("Parameter %1").arg(name),
                          name);
    }
    targets_->setCurrentIndex(static_cast<int>(analysis.chosen));
}

void ParametricLesson::showStep() {
    curve_->showStep(trace_, step());
    PagedLesson::showStep();
}

std::function<LessonSheet(QSizeF)> ParametricLesson::pictureAt(std::size_t step) const {
    if (!showsPicture() || trace_->curve.pieces.empty())
        return {};
    QFont onPaper = font();
    onPaper.setPointSizeF(9.5);
    return [trace = trace_, step, ink = StepInk(onPaper, Scheme::Light)](QSizeF size) {
        return LessonSheet{size, [=](QPainter& painter) { paintValueCurve(painter, *trace, step, ink, size); }};
    };
}

} // namespace mathprog::ui
