#pragma once

#include <QTabWidget>

class QMenu;

namespace mathprog::ui {

class Actions;

/// Tabs of panels, each with an entry in a submenu of View.
class PanelTabs : public QTabWidget {
public:
    PanelTabs(Actions& actions, const QString& menuTitle);

    /// The action's id is "view." and the panel's object name. commandIcon() gives the icon for that id.
    void addPanel(QWidget* panel, const QString& title, const QKeySequence& key);

protected:
    bool event(QEvent* event) override;

private:
    QMenu* menu_;
};

} // namespace mathprog::ui
