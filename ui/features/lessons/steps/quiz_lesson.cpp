#include "ui/features/lessons/steps/quiz_lesson.h"

#include "ui/features/lessons/steps/answer_bar.h"
#include "ui/features/lessons/steps/figure_view.h"
#include "ui/parts/widgets/table_controls.h"

#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace mathprog::ui {

QuizLesson::QuizLesson(const LessonContext& context, StepCommands& commands, FigureView* figure,
                       const QString& optionsTitle)
    : StepLesson(context, commands, figure, optionsTitle), shownFigure_(figure), answerBar_(new AnswerBar) {
    addFooter(answerBar_);
    answerBar_->hide();
    connect(answerBar_, &AnswerBar::givenUp, this, &QuizLesson::giveUp);
    connect(answerBar_, &AnswerBar::typed, this, [this](const QString& text) {
        if (open_)
            judge(open_->verdictOn(text.toStdString()), {});
    });
    connect(answerBar_, &AnswerBar::chosen, this, [this](std::size_t choice) {
        if (open_ && choice < open_->choices.size())
            judge(open_->verdictOn(open_->choices[choice]), open_->choices[choice].id);
    });
}

QAction* QuizLesson::addPractice(const QString& tip) {
    options().addSeparator();
    practice_ =
        addSwitch("learn." + objectName() + ".practice", tr("&Practice Mode"), [this](bool on) { switchPractice(on); });
    QPushButton* button = toggleButton(tr("Practice"));
    button->setToolTip(tip);
    addButton(button);
    connect(button, &QPushButton::toggled, practice_, &QAction::setChecked);
    connect(practice_, &QAction::toggled, button, &QPushButton::setChecked);
    return practice_;
}

bool QuizLesson::isPractising() const {
    return practice_->isChecked();
}

void QuizLesson::restartQuiz() {
    quizStep_ = -1;
    verdict_.reset();
}

void QuizLesson::switchPractice(bool on) {
    restartQuiz();
    if (stepCount() == 0 || (!on && forgetChoices()))
        return;
    // The student starts at the next question, or else at the first.
    for (int ahead = 0; on && ahead < stepCount(); ++ahead)
        if (const int there = (step() + ahead) % stepCount(); asksAt(there)) {
            goTo(there);
            break;
        }
    showStep();
    if (on)
        open_ ? answerBar_->setFocus() : shownFigure_->setFocus();
}

void QuizLesson::tell(StepWords words, PictureOverlay overlay, std::optional<StepQuestion> open, std::size_t left) {
    answered_ = answered();
    quizStep_ = step();
    open_ = std::move(open);
    isLastQuestion_ = left == 1;
    if (open_)
        words.remarks.insert(words.remarks.begin(), open_->asked());
    if (verdict_ && verdict_->first == step())
        words.remarks.insert(words.remarks.begin(), verdict_->second);
    else
        verdict_.reset();
    const QWidget* focus = window()->focusWidget();
    if (open_) {
        answerBar_->ask(*open_, !std::exchange(asksAgain_, false));
        answerBar_->show();
        if (focus == shownFigure_)
            answerBar_->setFocus();
    } else {
        if (answerBar_->isAncestorOf(focus))
            shownFigure_->setFocus();
        answerBar_->hide();
    }
    say(std::move(words), std::move(overlay));
}

void QuizLesson::judge(StepRemark verdict, std::optional<std::size_t> choice) {
    if (task().isBusy())
        return;
    asksAgain_ = verdict.tone != StepRemark::Tone::Good;
    const int wanted = step() + (!asksAgain_ && isLastQuestion_ && open_->leadsOn ? 1 : 0);
    setVerdict(wanted, std::move(verdict));
    if (!asksAgain_) {
        const std::size_t question = answered_++;
        if (choice && follow(question, *choice, wanted))
            return;
    }
    wanted == step() ? showStep() : goTo(wanted);
}

void QuizLesson::giveUp() {
    if (!open_)
        return;
    const auto valid = std::ranges::find_if(open_->choices, [](const auto& choice) { return !choice.fault; });
    const bool isChoice = valid != open_->choices.end();
    judge({StepRemark::Tone::Good, Message::tr("The answer"), isChoice ? valid->label : open_->solution},
          isChoice ? std::optional(valid->id) : std::nullopt);
}

} // namespace mathprog::ui
