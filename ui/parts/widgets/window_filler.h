#pragma once

#include <QPointer>
#include <QWidget>

namespace mathprog::ui {

class Actions;

/// Lets the panel that has the focus fill the window, by hiding its neighbours in each splitter around it.
class WindowFiller : public QObject {
    Q_OBJECT

public:
    /// `workspace` holds the panels, and is the parent. The action is "view.fill".
    WindowFiller(QWidget& workspace, Actions& actions);

private:
    void fill();
    void restore();

    QWidget& workspace_;
    QAction* action_;
    QList<QPointer<QWidget>> filling_;
    QList<QPointer<QWidget>> hidden_;
};

/// For an event filter on a part of a panel, such as a chart: whether that has just begun or ceased to fill the window,
/// so that its own neighbours can give way. Nothing for any other event.
std::optional<bool> fillingChange(const QObject& watched, const QEvent& event);

} // namespace mathprog::ui
