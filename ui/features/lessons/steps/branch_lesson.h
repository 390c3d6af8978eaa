#pragma once

#include "engine/lessons/branching/branch_and_bound.h"
#include "ui/features/lessons/steps/quiz_lesson.h"

namespace mathprog::ui {

class BranchTreeView;

/// Branch and bound on the model: a step for each node, and one for the result.
class BranchLesson : public QuizLesson {
    Q_OBJECT

public:
    BranchLesson(const LessonContext& context, StepCommands& commands);

    std::vector<LessonSheet> sheets() const override;
    std::vector<LessonSheet> pdfPages() const override;
    bool showsTable() const override { return step() + 1 == stepCount(); }

protected:
    std::optional<QString> objection(const Problem& problem) const override;
    void compute(bool isNewModel) override;
    void showStep() override;
    StepPage currentPage() const override;
    std::function<std::vector<StepPage>()> pagesForLatex() const override;
    bool asksAt(int step) const override;
    bool follow(std::size_t question, std::size_t choice, int wanted) override;
    bool forgetChoices() override;

private:
    BranchLesson(const LessonContext& context, StepCommands& commands, BranchTreeView* view);

    /// Only with a `wanted` step do the answers so far stand.
    void grow(std::optional<int> wanted);
    /// Shows a node, or the result, in the tree as it stands at this step.
    void select(std::size_t node);
    PictureOverlay overlayOf(std::size_t node, std::size_t solved) const;
    StepScene sceneOf(std::size_t node, bool withTree) const;

    BranchTreeView* view_;
    BranchOptions options_;
    std::shared_ptr<const BranchTree> tree_;
    /// The tree's solvedCount stands for the result.
    std::size_t selected_ = 0;
};

} // namespace mathprog::ui
