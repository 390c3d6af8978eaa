#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/lessons/steps/step_page.h"
#include "ui/features/lessons/page/lesson_page.h"
#include "ui/features/lessons/picture/region_picture.h"
#include "ui/features/lessons/steps/step_sheets.h"
#include "ui/session/tasks/latest_task.h"

#include <QHash>
#include <QPointer>
#include <QTimer>

class QHBoxLayout;
class QLabel;
class QMenu;
class QPushButton;
class QSlider;
class QVBoxLayout;

namespace mathprog::ui {

class FigureView;
class StepCommands;
class WordsView;

/// What the lessons that go step by step share: buttons and a slider above a figure, the words and the picture.
class StepLesson : public LessonPage {
    Q_OBJECT

public:
    void present(const LessonSubject& subject) override;
    QWidget* makeControls() override;
    QList<QAction*> exportActions() const override;

    int step() const;
    int stepCount() const { return count_; }
    void goTo(int step);
    QString stepText() const;
    virtual bool showsTable() const { return true; }
    QString tableLatex() const;
    bool canSaveLatex() const;
    void saveLatex();

protected:
    /// Takes ownership of the figure.
    StepLesson(const LessonContext& context, StepCommands& commands, FigureView* figure, const QString& optionsTitle);

    /// Why the lesson does not apply to a problem that is small enough.
    virtual std::optional<QString> objection(const Problem& /*problem*/) const { return std::nullopt; }
    /// Works the lesson out in task(), and then calls setStepCount().
    virtual void compute(bool isNewModel) = 0;
    /// Shows step(), with a call of say().
    virtual void showStep() = 0;
    virtual StepPage currentPage() const = 0;
    /// Makes all the steps for a LaTeX document, on any thread. Empty in a lesson that has none.
    virtual std::function<std::vector<StepPage>()> pagesForLatex() const { return {}; }

    /// For a lesson whose own present() takes problems of other sizes. It then has no problem().
    void computeFor(const QString& modelName);
    void refuse(const QString& why);

    /// Null while the lesson does not apply.
    const std::shared_ptr<const SmallProblem>& problem() const { return problem_; }
    LatestTask& task() { return task_; }
    /// Goes to `wanted` or else stays at the same step, which for the last one is the new last one.
    void setStepCount(std::size_t count, std::optional<int> wanted = {});
    void say(StepWords words, PictureOverlay overlay);
    /// For a StepScene.
    std::function<LessonSheet(QSizeF)> pictureWith(PictureOverlay overlay) const;

    /// Adds entries to the options of which one is ticked, at first the first. Each has an id and a text.
    void addChoice(const QList<std::pair<QString, QString>>& entries, const std::function<void(int)>& chosen);
    /// Adds an option that is on or off, at first off.
    QAction* addSwitch(const QString& id, const QString& text, const std::function<void(bool)>& switched);
    QMenu& options() const { return *options_; }
    void addButton(QWidget* button);
    /// Takes ownership of a row that stands below everything else.
    void addFooter(QWidget* footer);
    /// Takes ownership of a picture that stands in place of the region's.
    void replacePicture(QWidget* picture);
    /// The picture is the lesson's main part, and gets more of the room.
    void favourPicture() { favoursPicture_ = true; }
    /// There is no picture, so on a wide stage the words stand beside the figure.
    void favourFigure() { favoursFigure_ = true; }
    bool showsPicture() const;

    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void arrange();

    QPointer<StepCommands> commands_;
    FigureView* figure_;
    WordsView* words_;
    RegionPicture* picture_;
    QWidget* otherPicture_ = nullptr;
    bool favoursPicture_ = false;
    bool favoursFigure_ = false;
    ExportBar& exportBar_;
    QVBoxLayout* column_ = nullptr;
    /// Holds those three, which arrange() places.
    QWidget* stage_ = nullptr;
    QMenu* options_;
    QHBoxLayout* bar_;
    QPushButton* back_;
    QPushButton* next_;
    QSlider* slider_;
    QLabel* place_;
    QString modelName_;
    /// Where each model's lesson was left, and whether the steps are still those of another model.
    QHash<QString, int> stepOfModel_;
    bool changesModel_ = false;
    std::shared_ptr<const SmallProblem> problem_;
    int count_ = 0;
    QTimer patience_;
    LatestTask task_;
};

} // namespace mathprog::ui
