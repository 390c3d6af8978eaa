#pragma once

#include "engine/lessons/methods/special_methods.h"
#include "ui/features/lessons/steps/quiz_lesson.h"

namespace mathprog::ui {

class MethodView;

/// One of the methods for tables and networks, step by step. Any of the transportation methods stands for all three.
class MethodLesson : public QuizLesson {
    Q_OBJECT

public:
    MethodLesson(const LessonContext& context, StepCommands& commands, SpecialMethod method);

    static QString titleOf(SpecialMethod method);

    void present(const LessonSubject& subject) override;
    std::vector<LessonSheet> sheets() const override;
    std::vector<LessonSheet> pdfPages() const override;

protected:
    void compute(bool isNewModel) override;
    void showStep() override;
    StepPage currentPage() const override;
    std::function<std::vector<StepPage>()> pagesForLatex() const override;
    bool asksAt(int step) const override;

private:
    /// The step to show once the trace is there.
    using Landing = std::function<std::optional<int>(const MethodTrace&)>;

    MethodLesson(const LessonContext& context, StepCommands& commands, SpecialMethod method, MethodView* view);

    void trace(Landing landing);
    void retraceForPractice();
    void judgePick(std::size_t target);
    std::vector<StepScene> scenes(QSizeF roomInEms) const;

    MethodView* view_;
    SpecialMethod method_;
    std::shared_ptr<const Problem> source_;
    std::vector<std::size_t> answers_;
    std::shared_ptr<const MethodTrace> trace_;
};

} // namespace mathprog::ui
