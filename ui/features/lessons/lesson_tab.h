#pragma once

#include "ui/features/lessons/page/lesson_page.h"

class QComboBox;
class QMenu;
class QPushButton;

namespace mathprog::ui {

class LessonSource;
class NoticeBar;

/// The Lesson tab: a chooser, the chosen lesson, and its export. Its window title is the name of the model.
class LessonTab : public QWidget {
    Q_OBJECT

public:
    /// Takes ownership of the source.
    LessonTab(LessonSource* source, const LessonContext& context);

    /// Takes ownership. The action's id is "learn." and the page's object name, which also names exported files.
    /// Its entry goes into `submenu`, or else into the Learn menu itself.
    void addLesson(LessonPage* page, const QString& title, const QKeySequence& key, QMenu* submenu = nullptr);

    /// Gives the keys to the lesson in front, as soon as that has something to show.
    void focusLesson();

signals:
    /// A lesson was chosen in the menu.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Lesson {
        LessonPage* page = nullptr;
        QWidget* controls = nullptr;
        LessonSubject presented;
    };

    void refresh();
    void showControls();
    bool showsLesson() const;
    void exportSheets(SheetFormat format, const QString& type, const QString& ending);

    LessonSource* source_;
    LessonContext context_;
    std::vector<Lesson> lessons_;
    QComboBox* chooser_;
    QWidget* controls_;
    QMenu* exportMenu_;
    QPushButton* exportButton_;
    QList<QAction*> exports_;
    NoticeBar* notice_;
    Panel* frame_;
    QStackedWidget* pages_;
    /// A lesson that was asked for by its key gets the focus once it has something to show.
    QWidget* awaitingFocus_ = nullptr;
    QString exportFolder_;
};

} // namespace mathprog::ui
