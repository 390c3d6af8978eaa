#include "ui/features/lessons/steps/step_lesson.h"

#include "engine/lessons/simplex/simplex_steps.h"
#include "engine/lessons/steps/step_latex.h"
#include "ui/features/lessons/mathematics/text_export.h"
#include "ui/features/lessons/steps/figure_view.h"
#include "ui/features/lessons/steps/step_commands.h"
#include "ui/features/lessons/steps/words_view.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/session/text/conversions.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSlider>

#include <algorithm>

namespace mathprog::ui {

StepLesson::StepLesson(const LessonContext& context, StepCommands& commands, FigureView* figure,
                       const QString& optionsTitle)
    : commands_(&commands), figure_(figure), words_(new WordsView(context.theme)),
      picture_(new RegionPicture(context.theme)), exportBar_(context.exportBar),
      options_(new QMenu(optionsTitle, this)), bar_(new QHBoxLayout), back_(new QPushButton(tr("Back"))),
      next_(new QPushButton(tr("Next"))), slider_(new QSlider(Qt::Horizontal)), place_(plainLabel({}, "muted")) {
    next_->setProperty("look", "primary");
    slider_->setAccessibleName(tr("Step"));
    slider_->setPageStep(1);
    slider_->setRange(0, 0);
    place_->setObjectName("stepPlace");
    commands.addOptions(options_);

    bar_->setSpacing(8);
    for (QWidget* control : std::initializer_list<QWidget*>{back_, next_, slider_, place_}) {
        bar_->addWidget(control, control == slider_ ? 1 : 0);
        // A click leaves the keys to the figure.
        control->setFocusPolicy(control == place_ ? Qt::NoFocus : Qt::TabFocus);
    }
    stage_ = new QWidget;
    for (QWidget* part : std::initializer_list<QWidget*>{figure, words_, picture_})
        part->setParent(stage_);
    picture_->hide();
    stage_->setMinimumHeight(120);
    stage_->installEventFilter(this);
    auto* content = new QWidget;
    column_ = viewLayout(content);
    column_->setContentsMargins(16, 0, 16, 8);
    column_->setSpacing(12);
    column_->addLayout(bar_);
    column_->addWidget(stage_, 1);
    setContent(content);
    setFocusProxy(figure);

    const auto move = [this](int steps) {
        goTo(step() + steps);
        if (!back_->hasFocus() && !next_->hasFocus())
            figure_->setFocus();
    };
    connect(back_, &QPushButton::clicked, this, [move] { move(-1); });
    connect(next_, &QPushButton::clicked, this, [move] { move(1); });
    connect(slider_, &QSlider::valueChanged, this, &StepLesson::refresh);
    connect(figure, &FigureView::heightChanged, this, &StepLesson::arrange);
    connect(commands.showPicture(), &QAction::toggled, this, &StepLesson::arrange);
    connect(&task_, &LatestTask::failed, this, &StepLesson::refuse);
    connect(&exportBar_, &ExportBar::stateChanged, this, [this] { commands_->follow(this); });
    patience_.setSingleShot(true);
    patience_.setInterval(300);
    connect(&task_, &LatestTask::wentAway, &patience_, qOverload<>(&QTimer::start));
    connect(&patience_, &QTimer::timeout, this, [this] { place_->setText(tr("Working…")); });
}

QWidget* StepLesson::makeControls() {
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    row->addWidget(menuButton(tr("Options"), options_));
    row->addStretch();
    return controls;
}

void StepLesson::addChoice(const QList<std::pair<QString, QString>>& entries, const std::function<void(int)>& chosen) {
    options_->addSeparator();
    auto* group = new QActionGroup(this);
    for (int index = 0; index < entries.size(); ++index) {
        QAction* action = options_->addAction(entries[index].second, this, [chosen, index] { chosen(index); });
        action->setObjectName(entries[index].first);
        action->setCheckable(true);
        action->setChecked(index == 0);
        group->addAction(action);
    }
}

QAction* StepLesson::addSwitch(const QString& id, const QString& text, const std::function<void(bool)>& switched) {
    QAction* action = options_->addAction(text);
    action->setObjectName(id);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, switched);
    return action;
}

void StepLesson::addFooter(QWidget* footer) {
    column_->addWidget(footer);
}

void StepLesson::replacePicture(QWidget* picture) {
    otherPicture_ = picture;
    picture->setParent(stage_);
}

void StepLesson::addButton(QWidget* button) {
    bar_->addWidget(button);
}

void StepLesson::present(const LessonSubject& subject) {
    if (const std::optional<Message> reason = whyNoSteps(*subject.problem))
        return refuse(translated(*reason));
    if (const std::optional<QString> reason = objection(*subject.problem))
        return refuse(*reason);
    problem_ = std::make_shared<const SmallProblem>(makeSmallProblem(*subject.problem));
    showContent();
    computeFor(subject.name);
}

void StepLesson::computeFor(const QString& modelName) {
    const bool isNewModel = std::exchange(modelName_, modelName) != modelName;
    changesModel_ = changesModel_ || isNewModel;
    compute(isNewModel);
}

void StepLesson::refuse(const QString& why) {
    task_.cancel();
    patience_.stop();
    problem_.reset();
    count_ = 0;
    showHint(why);
    commands_->follow(this);
}

int StepLesson::step() const {
    return count_ > 0 ? slider_->value() : 0;
}

void StepLesson::goTo(int step) {
    slider_->setValue(step);
}

void StepLesson::setStepCount(std::size_t count, std::optional<int> wanted) {
    const bool wasAtEnd = slider_->value() > 0 && slider_->value() == slider_->maximum();
    count_ = static_cast<int>(count);
    if (std::exchange(changesModel_, false))
        wanted = stepOfModel_.value(modelName_, wanted.value_or(0));
    patience_.stop();
    {
        const QSignalBlocker blocker(slider_);
        slider_->setMaximum(count_ - 1);
        slider_->setValue(wanted.value_or(wasAtEnd ? count_ - 1 : slider_->value()));
    }
    picture_->setProblem(otherPicture_ ? nullptr : problem_);
    refresh();
    arrange();
}

void StepLesson::refresh() {
    if (count_ == 0)
        return;
    const bool atEnd = step() + 1 == count_;
    if ((step() == 0 && back_->hasFocus()) || (atEnd && next_->hasFocus()))
        figure_->setFocus();
    back_->setEnabled(step() > 0);
    next_->setEnabled(!atEnd);
    place_->setText(tr("%1 of %2").arg(step() + 1).arg(count_));
    place_->setMinimumWidth(place_->fontMetrics().horizontalAdvance(tr("%1 of %2").arg(count_).arg(count_)) + 4);
    if (!changesModel_)
        stepOfModel_[modelName_] = step();
    commands_->follow(this);
    showStep();
}

void StepLesson::say(StepWords words, PictureOverlay overlay) {
    words_->setWords(std::move(words));
    picture_->setOverlay(std::move(overlay));
}

QString StepLesson::stepText() const {
    return fromUtf8(stepPageText(currentPage(), translateWord));
}

QString StepLesson::tableLatex() const {
    return fromUtf8(stepTableLatex(currentPage().table, translateWord));
}

bool StepLesson::canSaveLatex() const {
    return !exportBar_.isBusy() && pagesForLatex();
}

void StepLesson::saveLatex() {
    exportLessonText(this, exportBar_, modelName_, '-' + objectName(), {std::nullopt, tr("LaTeX document"), "tex"},
                     [pages = pagesForLatex()] { return stepsLatexDocument(pages(), translateWord); });
}

QList<QAction*> StepLesson::exportActions() const {
    return commands_->latexActions();
}

bool StepLesson::showsPicture() const {
    return problem_ && (otherPicture_ || RegionPicture::canShow(*problem_)) && commands_->showPicture()->isChecked();
}

std::function<LessonSheet(QSizeF)> StepLesson::pictureWith(PictureOverlay overlay) const {
    if (!showsPicture())
        return {};
    // The picture's type is the window's, which may be large for a presentation, but a sheet's size is fixed.
    constexpr double usualEm = 13;
    const double scale = usualEm / QFontInfo(picture_->font()).pixelSize();
    return [this, scale, overlay = std::move(overlay)](QSizeF size) {
        return LessonSheet{size, [scale, paint = picture_->sheet(size / scale, overlay).paint](QPainter& painter) {
                               painter.scale(scale, scale);
                               paint(painter);
                           }};
    };
}

void StepLesson::arrange() {
    const bool pictured = showsPicture();
    const int width = stage_->width();
    const int height = stage_->height();
    const int em = fontMetrics().height();
    const int gap = em * 3 / 4;
    const QSize least = figure_->leastSize().toSize();
    QWidget* picture = otherPicture_ ? otherPicture_ : picture_;
    picture->setVisible(pictured);
    if (favoursFigure_ && width >= 1.7 * height && width >= 48 * em) {
        const int left = width - std::max(15 * em, width * 3 / 10);
        figure_->setGeometry(0, 0, left - gap, height);
        words_->setGeometry(left, 0, width - left, height);
        return;
    }
    // The picture stands beside the figure only if that keeps the width it needs, or would have to scroll in any case.
    const int widest = width - 13 * em;
    const bool sharesWidth = least.width() + gap <= widest || (least.height() > height / 2 && width >= 45 * em);
    if (!pictured || width < 1.6 * height || !sharesWidth) {
        const int most = std::max(height / 2, pictured ? std::min(least.height(), height - 9 * em) : height - 10 * em);
        const int top = std::min(figure_->heightAt(width), most) + gap;
        const int left = !pictured ? width : favoursPicture_ ? width * 2 / 5 : width / 2;
        figure_->setGeometry(0, 0, width, top - gap);
        words_->setGeometry(0, top, left, height - top);
        picture->setGeometry(left, top, width - left, height - top);
        return;
    }
    // On a wide stage the words go below whichever of the other two can spare the room.
    const int left =
        std::min(std::max(favoursPicture_ ? width * 9 / 20 : width * 11 / 20, least.width() + gap), widest);
    const int needed = figure_->heightAt(left - gap);
    const bool isTall = needed > height * 0.65;
    const int top = isTall ? height * 11 / 20 : needed + gap;
    figure_->setGeometry(0, 0, left - gap, isTall ? height : needed);
    picture->setGeometry(left, 0, width - left, isTall ? top : height);
    words_->setGeometry(isTall ? left : 0, top, isTall ? width - left : left, height - top);
}

void StepLesson::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Right || key == Qt::Key_PageDown || key == Qt::Key_Space)
        goTo(step() + 1);
    else if (key == Qt::Key_Left || key == Qt::Key_PageUp || key == Qt::Key_Backspace)
        goTo(step() - 1);
    else if (key == Qt::Key_Home || key == Qt::Key_End)
        goTo(key == Qt::Key_Home ? 0 : count_ - 1);
    else
        LessonPage::keyPressEvent(event);
}

bool StepLesson::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrange();
    return LessonPage::eventFilter(watched, event);
}

void StepLesson::showEvent(QShowEvent* /*event*/) {
    commands_->follow(this);
}

void StepLesson::hideEvent(QHideEvent* /*event*/) {
    if (commands_)
        commands_->follow(this);
}

} // namespace mathprog::ui
