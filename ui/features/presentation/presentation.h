#pragma once

#include <QByteArray>
#include <QList>
#include <QObject>

#include <functional>
#include <optional>

class QAction;
class QLabel;
class QMainWindow;
class QSplitter;
class QTabWidget;
class QToolBar;

namespace mathprog::ui {

class Actions;
class Theme;

/// The mode for a projector: the whole screen, large type, and only the text and the results, or a lesson alone.
/// Every key still works, and a part that was put away shows for as long as it has the focus.
class Presentation : public QObject {
    Q_OBJECT

public:
    struct Parts {
        QToolBar* runBar = nullptr;
        /// The sidebar, the text and the results.
        QSplitter* columns = nullptr;
        /// The editors and the console.
        QSplitter* rows = nullptr;
        /// Small print that an audience can do without.
        QWidget* detail = nullptr;
        /// The results' heading and tabs.
        QWidget* heading = nullptr;
        QTabWidget* tabs = nullptr;
        /// One of those tabs. Its window title names what it is about.
        QWidget* lesson = nullptr;
        std::function<void()> focusLesson;
    };

    /// The window owns it. The actions for Run and Stop must have been added.
    Presentation(QMainWindow& window, const Parts& parts, Theme& theme, Actions& actions);

    bool isOn() const { return before_.has_value(); }

signals:
    /// The window still has the user's own layout.
    void aboutToStart();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Layout {
        Qt::WindowStates state;
        QByteArray columns;
        QByteArray rows;
    };

    void makeBar(const Actions& actions);
    void start();
    void end();
    bool showsLessonAlone() const;
    void followLesson();
    QList<QWidget*> clutter() const;
    QList<QWidget*> besideLesson() const;
    void showOnlyPartOf(const QWidget* focus);
    bool isEscapeFree(const QObject* receiver) const;

    QMainWindow& window_;
    Parts parts_;
    Theme& theme_;
    QAction* toggle_;
    QAction* alone_;
    QToolBar* bar_;
    QLabel* title_;
    /// The bar's button for `alone_`.
    QAction* aloneButton_ = nullptr;
    std::optional<Layout> before_;
};

} // namespace mathprog::ui
