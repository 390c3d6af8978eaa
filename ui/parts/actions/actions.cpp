#include "ui/parts/actions/actions.h"

#include "ui/parts/icons/outline_icon.h"

#include <QMenu>
#include <QMenuBar>

namespace mathprog::ui {

QAction* Actions::add(const QString& id, MenuPlace place, const QString& text, const QList<QKeySequence>& keys,
                      const std::function<void()>& perform) {
    auto* action = new QAction(text, this);
    action->setObjectName(id);
    action->setIcon(commandIcon(id));
    // A standard key may be unbound, or equal to our own choice; a key that is bound twice would never fire.
    QList<QKeySequence> distinct;
    for (const QKeySequence& key : keys)
        if (!key.isEmpty() && !distinct.contains(key))
            distinct << key;
    action->setShortcuts(distinct);
    connect(action, &QAction::triggered, this, perform);
    entries_[place.menu][place.group] << action;
    byId_[id] = action;
    return action;
}

void Actions::addSubmenu(MenuPlace place, QMenu* submenu) {
    entries_[place.menu][place.group] << submenu->menuAction();
}

void Actions::fill(QMenuBar& bar) const {
    using enum Menu;
    for (const Menu place : {File, Edit, View, Project, Model, Data, Run, Learn, Help}) {
        if (!entries_.contains(place))
            continue;
        QMenu* menu = bar.addMenu(title(place));
        for (const QList<QAction*>& group : entries_[place]) {
            if (!menu->isEmpty())
                menu->addSeparator();
            menu->addActions(group);
        }
    }
}

QString Actions::title(Menu menu) {
    switch (menu) {
    case Menu::File: return tr("&File");
    case Menu::Edit: return tr("&Edit");
    case Menu::View: return tr("&View");
    case Menu::Project: return tr("&Project");
    case Menu::Model: return tr("&Model");
    case Menu::Data: return tr("&Data");
    case Menu::Run: return tr("&Run");
    case Menu::Learn: return tr("&Learn");
    case Menu::Help: return tr("&Help");
    }
    return {};
}

} // namespace mathprog::ui
