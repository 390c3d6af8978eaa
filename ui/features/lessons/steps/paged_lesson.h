#pragma once

#include "engine/lessons/graphical/pictured_step.h"
#include "ui/features/lessons/steps/quiz_lesson.h"

namespace mathprog::ui {

class TableauView;

/// A lesson whose steps the engine writes out in full: each a table, words, a picture and questions.
class PagedLesson : public QuizLesson {
    Q_OBJECT

public:
    std::vector<LessonSheet> sheets() const override;
    std::vector<LessonSheet> pdfPages() const override;

protected:
    using Steps = std::shared_ptr<const std::vector<PicturedStep>>;

    PagedLesson(const LessonContext& context, StepCommands& commands, const QString& optionsTitle);

    /// `wanted` is as for setStepCount(). Only with it do the answers so far stand.
    void setSteps(Steps steps, std::optional<int> wanted = {});
    virtual std::function<LessonSheet(QSizeF)> pictureAt(std::size_t step) const;

    void showStep() override;
    StepPage currentPage() const override;
    std::function<std::vector<StepPage>()> pagesForLatex() const override;
    bool asksAt(int step) const override;

private:
    PagedLesson(const LessonContext& context, StepCommands& commands, const QString& optionsTitle, TableauView* view);

    std::vector<StepScene> scenes() const;

    TableauView* view_;
    Steps steps_;
};

} // namespace mathprog::ui
