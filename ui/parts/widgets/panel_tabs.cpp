#include "ui/parts/widgets/panel_tabs.h"

#include "ui/parts/actions/actions.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/widgets/fitting_tab_bar.h"

#include <QMenu>

namespace mathprog::ui {

PanelTabs::PanelTabs(Actions& actions, const QString& menuTitle) : menu_(new QMenu(menuTitle, this)) {
    setTabBar(new FittingTabBar);
    setUsesScrollButtons(false);
    actions.addSubmenu({Menu::View, 20}, menu_);
}

bool PanelTabs::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        constexpr int beforeTabs = 8;
        const QWidget* corner = cornerWidget();
        const int taken = corner ? corner->sizeHint().width() : 0;
        static_cast<FittingTabBar*>(tabBar())->setRoom(width() - beforeTabs - taken);
    }
    return QTabWidget::event(event);
}

void PanelTabs::addPanel(QWidget* panel, const QString& title, const QKeySequence& key) {
    const QString id = "view." + panel->objectName();
    addTab(panel, commandIcon(id), title);
    QAction* action = menu_->addAction(title, key, this, [this, panel] {
        setCurrentWidget(panel);
        panel->setFocus();
    });
    action->setObjectName(id);
    action->setIcon(commandIcon(id));
}

} // namespace mathprog::ui
