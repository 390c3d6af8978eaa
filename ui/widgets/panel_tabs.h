#pragma once

#include <QTabWidget>

namespace mathprog::ui {

class Actions;

/// Tabs of panels, each with an entry in the View menu.
class PanelTabs : public QTabWidget {
public:
    PanelTabs(Actions& actions, int menuGroup) : actions_(actions), menuGroup_(menuGroup) {}

    /// The action's id is "view." and the panel's object name.
    void addPanel(QWidget* panel, const QString& title, const QKeySequence& key);

private:
    Actions& actions_;
    int menuGroup_;
};

} // namespace mathprog::ui
