#pragma once

#include "engine/lessons/steps/step_question.h"
#include "ui/features/lessons/steps/step_lesson.h"

namespace mathprog::ui {

class AnswerBar;

/// A step-by-step lesson with a Practice mode, in which a step asks its questions one after the other.
class QuizLesson : public StepLesson {
    Q_OBJECT

protected:
    QuizLesson(const LessonContext& context, StepCommands& commands, FigureView* figure, const QString& optionsTitle);

    /// Adds the button, and the option "learn.NAME.practice" for the lesson's object name.
    QAction* addPractice(const QString& tip);
    bool isPractising() const;
    /// Whether Practice has something to ask at a step.
    virtual bool asksAt(int step) const = 0;
    /// Told of each valid choice. Returns true if it makes the lesson anew, which is then to show the step `wanted`.
    virtual bool follow(std::size_t /*question*/, std::size_t /*choice*/, int /*wanted*/) { return false; }
    /// Practice has ended, so any choices that were followed are to be forgotten. Returns as follow() does.
    virtual bool forgetChoices() { return false; }

    /// How many of this step's questions have been answered.
    std::size_t answered() const { return quizStep_ == step() ? answered_ : 0; }
    /// In place of say(). `open` is the question that has its turn, if any, and `left` counts it and those after it.
    void tell(StepWords words, PictureOverlay overlay, std::optional<StepQuestion> open = {}, std::size_t left = 1);
    /// A remark that tell() puts first, for as long as the lesson stays at that step.
    void setVerdict(int step, StepRemark verdict) { verdict_.emplace(step, std::move(verdict)); }
    void restartQuiz();

private:
    void switchPractice(bool on);
    void judge(StepRemark verdict, std::optional<std::size_t> choice);
    void giveUp();

    FigureView* shownFigure_;
    AnswerBar* answerBar_;
    QAction* practice_ = nullptr;
    int quizStep_ = -1;
    std::size_t answered_ = 0;
    std::optional<StepQuestion> open_;
    bool isLastQuestion_ = false;
    /// The last answer was wrong, so the bar keeps it.
    bool asksAgain_ = false;
    std::optional<std::pair<int, StepRemark>> verdict_;
};

} // namespace mathprog::ui
