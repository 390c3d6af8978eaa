#pragma once

#include "engine/lessons/graphical/region_slice.h"
#include "ui/features/lessons/page/lesson_page.h"
#include "ui/session/tasks/latest_task.h"

class QComboBox;
class QTextBrowser;

namespace mathprog::ui {

class LineControls;
class MovablePicture;
class PictureStage;

/// The graphical method: the region of a model in two or three variables, or a slice through the optimum of a larger
/// one.
class GraphicalPage : public LessonPage {
    Q_OBJECT

public:
    explicit GraphicalPage(const LessonContext& context);

    void present(const LessonSubject& subject) override;
    std::vector<LessonSheet> sheets() const override;
    QWidget* makeControls() override;

private:
    struct Solved;

    void showWhole();
    void solveToSlice(const std::shared_ptr<const Solution>& known);
    void offerColumns();
    void chooseColumn(std::size_t axis);
    void makeSlice();
    void showProblem(std::shared_ptr<const SmallProblem> problem);
    void showCaption();
    void showStatement(std::size_t limit);
    QString sliceRemark() const;

    std::shared_ptr<const Problem> problem_;
    /// Null unless a slice is shown.
    std::shared_ptr<const Solved> solved_;
    SliceColumns columns_ = {};
    /// The names that the user picked, which outlast edits.
    std::array<QString, 2> picked_;
    /// Those on the axes now. They stay while the same document changes, though others would make a better slice.
    std::array<QString, 2> shown_;
    QString modelName_;

    QWidget* sliceRow_;
    std::array<QComboBox*, 2> axes_;
    Panel* area_;
    MovablePicture* picture_;
    QTextBrowser* caption_;
    LineControls* controls_;
    PictureStage* stage_;
    LatestTask task_;
};

} // namespace mathprog::ui
