#include "ui/parts/widgets/tab_list.h"

#include "ui/parts/icons/outline_icon.h"

#include <QEvent>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>

namespace mathprog::ui {

TabList::TabList(QTabWidget& tabs, const QString& name) : QPushButton(&tabs), tabs_(tabs) {
    setAccessibleName(name);
    setToolTip(name);
    setIcon(outlineIcon("more"));
    setProperty("look", "corner");
    setFocusPolicy(Qt::TabFocus);
    auto* list = new QMenu(this);
    setMenu(list);
    connect(list, &QMenu::aboutToShow, this, [&tabs, list] {
        list->clear();
        for (int tab = 0; tab < tabs.count(); ++tab) {
            QAction* entry = list->addAction(tabs.tabIcon(tab), tabs.tabText(tab), &tabs, [&tabs, tab] {
                tabs.setCurrentIndex(tab);
                tabs.currentWidget()->setFocus();
            });
            if (tab == tabs.currentIndex())
                list->setDefaultAction(entry);
        }
    });
    hide();
    tabs.installEventFilter(this);
}

bool TabList::eventFilter(QObject* /*watched*/, QEvent* event) {
    constexpr int side = 14;
    if (event->type() != QEvent::Resize && event->type() != QEvent::LayoutRequest)
        return false;
    const QTabBar& bar = *tabs_.tabBar();
    const int withoutIcons = bar.sizeHint().width() - bar.count() * bar.iconSize().width();
    const int fitting = withoutIcons + bar.count() * side + side <= tabs_.width() ? side : 0;
    if (bar.iconSize().width() != fitting)
        tabs_.setIconSize({fitting, fitting});
    // Qt keeps room for a corner widget that is only hidden.
    if (const bool isNeeded = withoutIcons > tabs_.width(); isNeeded == isHidden()) {
        tabs_.setCornerWidget(isNeeded ? this : nullptr);
        setVisible(isNeeded);
    }
    return false;
}

} // namespace mathprog::ui
