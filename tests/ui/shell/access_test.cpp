#include "engine/project/project.h"
#include "tests/ui/support/assisted.h"
#include "tests/ui/support/audit.h"
#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/studio.h"
#include "ui/features/whatif/overrides.h"
#include "ui/session/settings/languages.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMenuBar>
#include <QShortcut>
#include <QTabWidget>
#include <QThreadPool>

namespace mathprog::ui {
namespace {

QString builtTranslations() {
    return QCoreApplication::applicationDirPath() + "/../../translations";
}

void addEntries(const QWidget& menu, QList<QAction*>& entries) {
    for (QAction* action : menu.actions())
        action->menu() ? addEntries(*action->menu(), entries) : entries.append(action);
}

/// Goes through the window's views and dialogs, in any language, and lists what hinders their use.
class Tour {
public:
    Tour(Studio& studio, QStringList mayBeEmpty) : studio_(studio), mayBeEmpty_(std::move(mayBeEmpty)) { look(); }

    void expectNoHindrance() {
        found_.removeDuplicates();
        if (!found_.isEmpty()) {
            qWarning().noquote() << found_.join('\n');
            QFAIL("see the list above");
        }
    }

    void run() {
        studio_.trigger("run.run");
        EVENTUALLY(!studio_.isRunning());
        look();
    }

    void visitTabs() {
        for (QTabWidget* tabs : studio_.window.findChildren<QTabWidget*>()) {
            for (int tab = 0; tabs->isVisible() && tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                look();
            }
        }
    }

    void visit(const QStringList& actions) {
        for (const QString& action : actions) {
            studio_.trigger(action);
            look();
            for (QWidget* window : QApplication::topLevelWidgets())
                if (window != &studio_.window)
                    window->hide();
            studio_.window.activateWindow();
        }
    }

    void visitLessons() {
        for (const char* key : {"Alt+1", "Alt+2", "Alt+3", "Alt+4", "Alt+5"}) {
            studio_.press(key);
            look();
        }
    }

    void visitPractice(const QStringList& lessons = {"drawing", "cuts", "branching", "parametric"}) {
        for (const QString& lesson : lessons) {
            studio_.trigger("learn." + lesson);
            look();
            studio_.trigger("learn." + lesson + ".practice");
            look();
        }
    }

    void visitDialogs(const QStringList& actions) {
        for (const QString& action : actions) {
            studio_.willUse([this](QWidget& dialog) {
                QVERIFY(QTest::qWaitForWindowExposed(&dialog));
                awaitContent();
                found_ << hindrancesIn(dialog);
                // Each kind of source has fields of its own.
                auto* source = dialog.findChild<QComboBox*>("source");
                for (int kind = 0; source && kind < source->count(); ++kind) {
                    source->setCurrentIndex(kind);
                    found_ << hindrancesIn(dialog);
                }
            });
            studio_.trigger(action);
            EVENTUALLY(studio_.allAnswered() && !QApplication::activeModalWidget());
        }
    }

    /// From now on, these views have nothing to show. Any other must fill before it is audited.
    void allowEmpty(QStringList views) { mayBeEmpty_ = std::move(views); }

    void look() {
        awaitContent();
        for (QWidget* window : QApplication::topLevelWidgets())
            if (window->isVisible() && window->windowType() != Qt::ToolTip)
                found_ << hindrancesIn(*window);
        if (studio_.window.size() != QSize(1280, 720))
            found_ << "the window has grown";
    }

private:
    QStringList awaitedViews() const {
        QStringList views = emptyViews();
        views.removeIf([this](const QString& view) { return mayBeEmpty_.contains(view); });
        return views;
    }

    /// Work in the background may add to a view that has content already. A run that asks for permission never ends.
    bool isIdle() const {
        const int waiting = studio_.label("permissionNotice").isEmpty() ? 0 : 1;
        const auto hasWork = [&] { return QThreadPool::globalInstance()->activeThreadCount() > waiting; };
        if (hasWork())
            return false;
        QCoreApplication::processEvents();
        return !hasWork();
    }

    void awaitContent() const {
        const auto isReady = [this] { return isIdle() && awaitedViews().isEmpty(); };
        // After a failure, each later view might wait in vain too.
        if (!QTest::currentTestFailed() && !QTest::qWaitFor(isReady, 60000))
            QFAIL(qPrintable("still busy, or empty: " + awaitedViews().join(", ")));
    }

    Studio& studio_;
    QStringList mayBeEmpty_;
    QStringList found_;
};

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("language");
        for (const QString& code : languagesIn({builtTranslations()}))
            QTest::newRow(qPrintable(code)) << code;
    }

    void init() {
        QFETCH_GLOBAL(QString, language);
        translators_ = std::make_unique<QObject>();
        QCOMPARE(installTranslations(QLocale(language), {builtTranslations()}, translators_.get()), language != "en");
    }

    void cleanup() { translators_.reset(); }

    void eachMenuHasAnAltKeyOfItsOwn() {
        const Studio studio;
        QSet<QKeySequence> keys;
        for (const QAction* menu : studio.window.menuBar()->actions())
            keys << QKeySequence::mnemonic(menu->text());
        keys.remove({});
        QCOMPARE(keys.size(), studio.window.menuBar()->actions().size());
        QList<QAction*> entries;
        addEntries(*studio.window.menuBar(), entries);
        for (const QAction* entry : entries)
            QVERIFY2(!keys.contains(entry->shortcut()), qPrintable(entry->text()));
        for (const QShortcut* shortcut : studio.window.findChildren<QShortcut*>())
            QVERIFY2(!keys.contains(shortcut->key()), qPrintable(shortcut->key().toString()));
    }

    void noTwoEntriesOfAMenuShareALetter() {
        const Studio studio;
        QStringList clashes;
        for (const QMenu* menu : studio.window.findChildren<QMenu*>()) {
            QSet<QKeySequence> keys;
            QStringList texts;
            for (const QAction* entry : menu->actions()) {
                if (const QKeySequence key = QKeySequence::mnemonic(entry->text()); !key.isEmpty()) {
                    keys << key;
                    texts << entry->text();
                }
            }
            if (keys.size() < texts.size())
                clashes << texts.join('|');
        }
        if (!clashes.isEmpty()) {
            qWarning().noquote() << clashes.join('\n');
            QFAIL("each menu above uses a letter twice");
        }
    }

    void eachMenuFitsASmallScreen() {
        const Studio studio;
        for (const QMenu* menu : studio.window.findChildren<QMenu*>()) {
            int height = 0;
            for (QAction* entry : menu->actions())
                height += menu->actionGeometry(entry).height();
            QVERIFY2(height <= 680, qPrintable(menu->title()));
        }
    }

    void everyControlIsNamedReachableAndWhole() {
        Studio studio;
        // No model here has a mistake, and nobody searches, asks the console or keeps a view.
        const QStringList unused = {"problems", "search", "expressions", "board"};
        // The first run has nothing to be compared with, and the sweep is not started.
        Tour tour(studio, unused + QStringList{"differences", "sweepChart"});
        studio.openFlour();
        tour.run();
        tour.visitTabs();
        tour.visitPractice({"transport"});
        tour.visit({"learn.mathematics"});
        tour.visit({"edit.replace", "whatif.sweep", "help.reference"});
        tour.visitDialogs({"edit.preferences", "run.options", "whatif.override", "run.priorities", "run.nextBest"});
        // No source has been chosen.
        tour.allowEmpty(unused + QStringList{"rows", "TableDialog"});
        tour.visitDialogs({"data.read", "data.write"});
        tour.allowEmpty(unused);
        studio.find<Overrides>()->put({"supply[Colmar]", "80"});
        tour.run();
        tour.visitTabs();
        // The next models print nothing, and each is run only once.
        tour.allowEmpty(unused + QStringList{"output", "differences"});
        studio.open("two.mod", "var x >= 0, integer; var y >= 0, integer;\nmaximize z: 5*x + 4*y;\n"
                               "s.t. a: 6*x + 4*y <= 24;\ns.t. b: x + 2*y <= 6;\n");
        tour.run();
        tour.visitTabs();
        tour.visitLessons();
        tour.visitPractice();
        tour.allowEmpty(unused + QStringList{"output", "differences", "progressCharts"});
        studio.open("never.mod", "var x >= 0;\nminimize z: x;\ns.t. a: x <= 1;\ns.t. b: x >= 2;\n");
        tour.run();
        tour.visit({"run.explain"});
        tour.visitTabs();
        tour.expectNoHindrance();
    }

    void soIsEveryControlForProjectsAndData() {
        Assisted studio;
        studio.openCheckedFlour();
        // No run comes to its end here, and the new connection has no source.
        Tour tour(studio, {"output", "variables", "rows"});
        studio.goTo("supply[m]");
        QGuiApplication::clipboard()->setText("Arles\t2.5\nBrest\t4\n");
        tour.visitDialogs({"model.rename", "data.paste", "help.about"});
        tour.visit({"edit.replaceInProject", "edit.goToAnything"});

        studio.write("stock.csv", "item,price\ntea,5\n");
        studio.write("far.mod", "printf 'out' > '../far.txt'; end;\n");
        saveProject({{"far.mod", "flour.mod", "base.dat", "stock.csv"}}, studio.path("p.mpproj").toStdString());
        QVERIFY(studio.window.openFiles({studio.path("p.mpproj"), studio.path("far.mod")}));
        tour.visitDialogs({"data.newConnection", "run.newConfiguration", "file.rename"});
        tour.visit({"run.run"});
        EVENTUALLY(!studio.label("permissionNotice").isEmpty());
        tour.look();
        studio.trigger("run.refuse");
        tour.allowEmpty({"output", "variables"});
        doubleClickInTree(studio, "stock.csv");
        tour.look();
        tour.expectNoHindrance();
    }

    void soIsEveryControlOfAStudy() {
        Studio studio;
        for (const QString name : {"flour.mod", "base.dat"})
            studio.write(name, studio.read(":/examples/" + name));
        studio.window.openFiles({studio.write("p.mpproj", R"({"format": "mathprog-project", "version": 4,
            "runs": [{"name": "Base", "model": "flour.mod", "data": ["base.dat"]},
                     {"name": "Low", "base": "Base", "overrides": ["demand*=0.8"]}],
            "views": [{"name": "Flows", "kind": "network", "declaration": "ship", "width": 2, "height": 3},
                      {"name": "Tonnes", "declaration": "ship", "scenarios": "all", "width": 2, "height": 3}]})")});
        Tour tour(studio, {"output", "variables", "problems"});
        studio.trigger("run.all");
        EVENTUALLY(!studio.isRunning());
        tour.visit({"view.board", "view.variables", "grid.chart"});
        tour.visitDialogs({"project.report", "grid.setUpChart", "run.configurations"});
        tour.expectNoHindrance();
    }

private:
    std::unique_ptr<QObject> translators_;
};

static const Suite<AccessTest> accessSuite;

} // namespace mathprog::ui

#include "access_test.moc"
