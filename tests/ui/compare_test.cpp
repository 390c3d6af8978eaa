#include "tests/ui/form_filling.h"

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
        studio.write("slow.mod", "check sum{i in 1..1e6, j in 1..1e6} sin(i / j) < 0; end;\n");
        openWeeks(studio, R"({"name": "Slow", "model": "slow.mod"},)");
        studio.trigger("run.all");
        QCOMPARE(studio.label("runDescription"), "Configuration 1 of 3: Slow");
        studio.click("Stop");
        EVENTUALLY(shown(studio.window, "runConfiguration") == "Base week");
        QVERIFY(!studio.isRunning());
        QCOMPARE(linesOfHistory(studio), 1);
    }
};

static const Suite<CompareTest> compareSuite;

} // namespace mathprog::ui

#include "compare_test.moc"
