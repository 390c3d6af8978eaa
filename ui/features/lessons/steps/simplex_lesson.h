#pragma once

#include "engine/lessons/simplex/simplex_tables.h"
#include "ui/features/lessons/steps/quiz_lesson.h"

namespace mathprog::ui {

class TableauView;

/// The simplex method on the model, step by step, with a mode in which the student picks the pivots and may do their
/// arithmetic.
class SimplexLesson : public QuizLesson {
    Q_OBJECT

public:
    SimplexLesson(const LessonContext& context, StepCommands& commands);

    std::vector<LessonSheet> sheets() const override;
    std::vector<LessonSheet> pdfPages() const override;

protected:
    void compute(bool isNewModel) override;
    void showStep() override;
    StepPage currentPage() const override;
    std::function<std::vector<StepPage>()> pagesForLatex() const override;
    bool asksAt(int step) const override;
    bool forgetChoices() override;

private:
    SimplexLesson(const LessonContext& context, StepCommands& commands, TableauView* view);

    void addMethodOptions();
    void addStyleOptions();
    /// A pick that the student has just made is `followed`.
    void trace(std::optional<int> wantedStep, bool followed = false);
    void changeOptions();
    void changeStyle();
    /// The step after the given one, when the student is to make its choice or work out its tableau.
    const SimplexStep* askedAt(int step) const;
    void judgePick(std::size_t choice);
    PictureOverlay overlayAt(const SimplexStep& step) const;
    std::vector<StepScene> scenesOf(const std::vector<SimplexStep>& steps) const;

    TableauView* view_;
    QAction* rowOperations_ = nullptr;
    QAction* onTop_ = nullptr;
    SimplexOptions options_;
    SimplexStyle style_;
    bool asksArithmetic_ = false;
    bool showsTwoTableaus_ = false;
    std::shared_ptr<const SimplexTrace> trace_;
};

} // namespace mathprog::ui
