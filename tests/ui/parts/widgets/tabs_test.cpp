#include "tests/ui/support/studio.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/theme/colours.h"
#include "ui/parts/widgets/fitting_tab_bar.h"
#include "ui/parts/widgets/panel_tabs.h"

#include <QMenu>
#include <QPushButton>

namespace mathprog::ui {

class TabsTest : public QObject {
    Q_OBJECT

private slots:
    void narrowTabsAllStayInViewAndTheFrontOneKeepsItsTitle() {
        Actions actions;
        PanelTabs tabs(actions, "Tabs");
        for (const char* name :
             {"variables", "constraints", "sensitivity", "matrix", "progress", "compare", "lesson"}) {
            auto* panel = new QWidget;
            panel->setObjectName(name);
            tabs.addPanel(panel, name, {});
        }
        const auto* bar = static_cast<FittingTabBar*>(tabs.tabBar());
        tabs.resize(900, 100);
        tabs.show();
        QVERIFY(bar->showsTitle(1));
        tabs.resize(330, 100);
        EVENTUALLY(!bar->showsTitle(1));
        for (int tab = 0; tab < tabs.count(); ++tab) {
            tabs.setCurrentIndex(tab);
            QVERIFY(bar->showsTitle(tab));
            EVENTUALLY(bar->geometry().right() < 330 && bar->rect().contains(bar->tabRect(tabs.count() - 1)));
        }
    }

    void manyFilesGetAMenu() {
        Studio studio;
        studio.open("first.mod", "");
        QVERIFY(!studio.documents().cornerWidget());
        for (int number = 0; number < 15; ++number)
            studio.open(QString("model-%1.mod").arg(number), "");
        EVENTUALLY(studio.documents().cornerWidget());
        const auto* list = static_cast<QPushButton*>(studio.documents().cornerWidget());
        QVERIFY(list->isVisible());
        emit list->menu()->aboutToShow();
        list->menu()->actions().first()->trigger();
        QCOMPARE(studio.editor()->title(), "first.mod");
    }

    void eachCommandsIconHasAPicture() {
        Studio studio;
        int icons = 0;
        for (const QMenu* menu : studio.window.findChildren<QMenu*>()) {
            for (const QAction* action : menu->actions()) {
                if (action->icon().name().isEmpty())
                    continue;
                QVERIFY2(QFile::exists(":/icons/" + action->icon().name() + ".svg"), qPrintable(action->text()));
                ++icons;
            }
        }
        QVERIFY(icons > 40);
        QCOMPARE(outlineIcon("plus", Qt::red).pixmap(64).toImage().pixelColor(32, 32), QColor(Qt::red));
    }

    void variablesAreFarFromTheColourOfErrors() {
        for (const Scheme scheme : {Scheme::Light, Scheme::Dark, Scheme::HighContrast}) {
            const int apart = std::abs(colourOf(Role::Variable, scheme).hue() - colourOf(Role::Bad, scheme).hue());
            QVERIFY(std::min(apart, 360 - apart) >= 55);
        }
    }
};

static const Suite<TabsTest> tabsSuite;

} // namespace mathprog::ui

#include "tabs_test.moc"
