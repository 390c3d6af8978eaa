#include "engine/project/project.h"
#include "tests/ui/support/form_filling.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScrollBar>

namespace mathprog::ui {
namespace {

QByteArray bakeryWith(int flour) {
    return "param flour := " + QByteArray::number(flour) +
           "; var loaves >= 0; maximize z: 3 * loaves; s.t. c: 2 * loaves <= flour; end;\n";
}

void runBakery(Studio& studio, int flour) {
    studio.editor()->setText(bakeryWith(flour));
    studio.run();
}

void openWeeks(Studio& studio, const QByteArray& moreRuns = {}) {
    for (const QString name : {"flour.mod", "base.dat", "peak.dat"})
        studio.write(name, studio.read(":/examples/" + name));
    const QByteArray project = R"({"format": "mathprog-project", "version": 1, "runs": [
        {"name": "Base week", "model": "flour.mod", "data": ["base.dat"]},)" +
                               moreRuns + R"(
        {"name": "Peak", "model": "flour.mod", "data": ["peak.dat"]}]})";
    QVERIFY(studio.window.openFiles({studio.write("Weeks.mpproj", project)}));
    QCoreApplication::processEvents();
}

int linesOfHistory(const Studio& studio) {
    return studio.findIn<QTableView>("history")->model()->rowCount();
}

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void aRunIsComparedWithTheOneBefore() {
        Studio studio;
        studio.open("a.mod", "");
        runBakery(studio, 10);
        runBakery(studio, 14);
        studio.clickTab("Compare");
        QCOMPARE(studio.cell("history", {"2 · a.mod"}, "Objective"), "21");
        QCOMPARE(studio.cell("history", {"2 · a.mod"}, "Change"), "+6");
        EVENTUALLY(studio.cell("differences", {"flour", "10", "14"}, "Change") == "+4");
        QCOMPARE(studio.cell("differences", {"loaves"}, "2 · a.mod"), "7");
        runBakery(studio, 8);
        EVENTUALLY(studio.cell("differences", {"flour", "14", "8"}, "Change") == "−6");
        QTest::keyClicks(studio.find<QLineEdit>("differenceFilter"), "loaves");
        QCOMPARE(studio.label("differenceCount"), "changed: 1");
    }

    void aPinnedRunStaysTheBaseAndCanBeNamed() {
        Studio studio;
        studio.open("a.mod", "");
        runBakery(studio, 10);
        studio.clickTab("Compare");
        studio.click("Pin");
        studio.willUse([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "<b>Now");
            QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
        });
        studio.trigger("history.rename");
        runBakery(studio, 14);
        runBakery(studio, 20);
        QCOMPARE(studio.cell("history", {"1 · <b>Now ★"}, "Change"), "base");
        EVENTUALLY(studio.cell("differences", {"flour"}, "Change") == "+10");
        studio.trigger("history.clear");
        QCOMPARE(linesOfHistory(studio), 1);
        QVERIFY(!studio.find<QComboBox>("compareFrom")->isVisible());
    }

    void anyTwoRunsCanBeChosen() {
        Studio studio;
        studio.open("a.mod", "");
        for (const int flour : {10, 14, 20})
            runBakery(studio, flour);
        studio.clickTab("Compare");
        QTest::keyClick(studio.find<QComboBox>("compareFrom"), Qt::Key_Down);
        QTest::keyClick(studio.find<QComboBox>("compareTo"), Qt::Key_Down);
        EVENTUALLY(studio.cell("differences", {"flour", "10", "14"}, "Change") == "+4");
    }

    void equalValuesAreNotCalledEqualRuns() {
        Studio studio;
        studio.open("a.mod", "");
        const auto hint = [&] { return shown(*studio.find<QWidget>("differences"), "hint"); };
        for (const QString limit : {"5", "6"}) {
            studio.editor()->setText("var x >= 1; minimize z: x; c: x <= " + limit + "; end;\n");
            studio.run();
        }
        studio.clickTab("Compare");
        EVENTUALLY(hint() == "Nothing differs under “Values”. To see what does, choose: Upper limits.");
        studio.run();
        EVENTUALLY(hint() == "Nothing differs between these two runs.");
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "time-limit", "60");
            studio.click("OK");
        });
        studio.trigger("run.options");
        studio.run();
        EVENTUALLY(hint() == "Nothing differs under “Values”. The solver or its options differ.");
    }

    void unrelatedModelsAreComparedOnlyOnRequest() {
        Studio studio;
        studio.open("a.mod", bakeryWith(10));
        studio.run();
        studio.open("b.mod", "var x >= 4; minimize z: x; end;\n");
        studio.run();
        studio.clickTab("Compare");
        QCOMPARE(studio.cell("history", {"2 · b.mod"}, "Change") + studio.cell("history", {"1 · a.mod"}, "Change"), "");
        QVERIFY(shown(*studio.find<QWidget>("differences"), "hint").startsWith("These runs are of different models"));
        studio.trigger("history.to");
        QCOMPARE(studio.cell("history", {"2 · b.mod"}, "Change"), "−11");
        EVENTUALLY(studio.label("differenceCount").contains("different models"));
        studio.run();
        QCOMPARE(studio.cell("history", {"3 · b.mod"}, "Change"), "0");
        QCOMPARE(studio.cell("history", {"1 · a.mod"}, "Change"), "");
    }

    void aModelIsStillItselfAfterSaveAs() {
        Studio studio;
        studio.documents().create("untitled.mod");
        runBakery(studio, 10);
        studio.willChooseFile(studio.path("b.mod"));
        studio.trigger("file.saveAs");
        runBakery(studio, 14);
        studio.clickTab("Compare");
        QCOMPARE(studio.cell("history", {"2 · b.mod"}, "Change"), "+6");
    }

    void manyOverridesAreCountedBeforeAnyIsNamed() {
        Studio studio;
        studio.write("a.mod", "param p{1..42} default 0; var x >= sum{i in 1..42} p[i]; minimize z: x; end;\n");
        RunConfiguration run{"Many", studio.path("a.mod").toStdString()};
        for (int member = 1; member <= 42; ++member)
            run.overrides.push_back({"p[" + std::to_string(member) + ']', "1"});
        saveProject({.runs = {run}}, studio.path("a.mpproj").toStdString());
        studio.window.openFiles({studio.path("a.mpproj")});
        studio.run();
        studio.clickTab("Compare");
        const QStringList items = studio.label("runDescription").split(" · ");
        QCOMPARE(items.at(2), "42 overrides");
        QCOMPARE(items.last().count(" = 1"), 42);
        studio.willUse([](QWidget& dialog) { QCOMPARE(shown(dialog, "name"), "a, 42 overrides"); });
        studio.trigger("run.newConfiguration");
    }

    void aMistakeIsNoRunButAnInfeasibleModelIs() {
        Studio studio;
        studio.open("a.mod", "var x >= ;");
        studio.run();
        runBakery(studio, 10);
        runBakery(studio, -1);
        studio.clickTab("Compare");
        QCOMPARE(linesOfHistory(studio), 2);
        QCOMPARE(studio.cell("history", {"2 · a.mod"}, "Status"), "✕ Infeasible");
        EVENTUALLY(studio.label("differenceCount").contains("only the data are compared"));
    }

    void allConfigurationsRunAndTheActiveOneStays() {
        Studio studio;
        openWeeks(studio, R"({"name": "Lost", "model": "flour.mod", "data": ["lost.dat"]},)");
        studio.trigger("run.all");
        EVENTUALLY(studio.cell("differences", {"total", "2660", "3590"}, "Change") == "+930");
        QCOMPARE(studio.cell("history", {"1 · Lost"}, "Status"), "✕ Failed");
        QCOMPARE(studio.cell("history", {"2 · Peak"}, "Objective"), "3590");
        QCOMPARE(studio.cell("history", {"3 · Base week"}, "Change"), "base");
        QCOMPARE(shown(studio.window, "runConfiguration"), "Base week");
        QCOMPARE(studio.label("headline"), "total = 2660");
        QCOMPARE(studio.label("stale"), "");
    }

    void theBaseMovesToANewBatchUnlessItIsPinned() {
        Studio studio;
        openWeeks(studio);
        const auto runAll = [&](int lines) {
            studio.trigger("run.all");
            EVENTUALLY(linesOfHistory(studio) == lines && !studio.label("runDescription").startsWith("Configuration"));
        };
        const auto selectRow = [&](int row) {
            auto* table = studio.findIn<QTableView>("history");
            table->setCurrentIndex(table->model()->index(row, 0));
        };
        runAll(2);
        selectRow(1);
        studio.trigger("history.from");
        runAll(4);
        QCOMPARE(studio.cell("history", {"3 · Peak"}, "Change"), "base");
        selectRow(0);
        studio.trigger("history.from");
        runAll(6);
        QCOMPARE(studio.cell("history", {"6 · Base week"}, "Change"), "base");
        studio.trigger("history.pin");
        runAll(8);
        QCOMPARE(studio.cell("history", {"6 · Base week ★"}, "Change"), "base");
    }

    void theHistoryKeepsItsRoomBesideManyDifferences() {
        Studio studio;
        studio.window.resize(1280, 720);
        studio.open("a model whose name is far too long for its column.mod", "");
        for (const QString size : {"1", "2", "3"}) {
            studio.editor()->setText("var x{1..99} >= " + size + "; minimize z: sum{i in 1..99} x[i]; end;\n");
            studio.run();
        }
        studio.clickTab("Compare");
        EVENTUALLY(studio.label("differenceCount").startsWith("changed"));
        QCoreApplication::processEvents();
        const auto* table = studio.findIn<QTableView>("history");
        EVENTUALLY(table->verticalScrollBar()->maximum() == 0 && table->horizontalScrollBar()->maximum() == 0);
    }

    void stopEndsTheBatchAndRestoresTheChoice() {
        Studio studio;
        studio.write("slow.mod", "printf 'begun'; check sum{i in 1..1e6, j in 1..1e6} sin(i / j) < 0; end;\n");
        openWeeks(studio, R"({"name": "Slow", "model": "slow.mod"},)");
        studio.trigger("run.all");
        EVENTUALLY(studio.label("headline") == "total = 2660");
        QVERIFY(studio.label("runDescription").endsWith(" of 3 configurations done"));
        studio.click("Stop");
        QVERIFY(!studio.label("runDescription").endsWith("done"));
        QCOMPARE(shown(studio.window, "runConfiguration"), "Base week");
        QVERIFY(!studio.isRunning());
        // Peak has had its turn only where there is a second core.
        QVERIFY(isOneOf(linesOfHistory(studio), 1, 2));
    }
};

static const Suite<CompareTest> compareSuite;

} // namespace mathprog::ui

#include "compare_test.moc"
