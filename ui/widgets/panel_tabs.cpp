#include "ui/widgets/panel_tabs.h"

#include "ui/actions/actions.h"

namespace mathprog::ui {

void PanelTabs::addPanel(QWidget* panel, const QString& title, const QKeySequence& key) {
    addTab(panel, title);
    actions_.add("view." + panel->objectName(), {Menu::View, menuGroup_}, title, {key}, [this, panel] {
        setCurrentWidget(panel);
        panel->setFocus();
    });
}

} // namespace mathprog::ui
