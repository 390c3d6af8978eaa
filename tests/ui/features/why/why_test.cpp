#include "tests/ui/support/result_views.h"
#include "ui/features/why/statement_marks.h"

#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTextBrowser>

namespace mathprog::ui {
namespace {

QList<int> linesToBlame(const Studio& studio) {
    QList<int> lines;
    for (int line = 0; line < studio.editor()->lines(); ++line)
        if (studio.editor()->markersAtLine(line) & 1U << StatementMarks::arrowMarker)
            lines << line + 1;
    return lines;
}

} // namespace

// The flour figures are those of glpsol's --ranges.
class WhyTest : public QObject {
    Q_OBJECT

private slots:
    void theReportHasBothHalvesAndASentenceForTheRow() {
        ResultViews studio;
        studio.runFlour();
        studio.press("Ctrl+5");
        QCOMPARE(studio.lines("ranges").at(3), "capacity[Colmar]|70|−7|70|20|15");
        studio.clickCell("ranges", 2, 0);
        QVERIFY(studio.card("ranges")->toPlainText().endsWith(
            "Each unit added to this limit lowers total by 7, for limits from 55 to 90."));
        QCOMPARE(studio.label("integersFixed"), "");
        studio.run();
        QVERIFY(studio.card("ranges")->toPlainText().startsWith("capacity[Colmar]"));

        studio.click("Variables");
        QTest::keyClicks(studio.findIn<QLineEdit>("ranges"), "brest lyon");
        QCOMPARE(studio.lines("ranges").mid(1), QStringList("ship[Brest,Lyon]|0|17|22|∞|17"));
        QVERIFY(studio.card("ranges")->toPlainText().contains("coefficient in total is from 5 to ∞."));
    }

    void aMipIsLabelledAndADegenerateSolutionPointedOut() {
        ResultViews studio;
        studio.open("a.mod",
                    "var n integer >= 0; var x >= 0; maximize z: 5 * n + x; c: 2 * n + x <= 5; d: x <= 1; end;\n");
        studio.press("Ctrl+5");
        studio.run();
        QCOMPARE(studio.label("integersFixed"), "Integers fixed");
        QVERIFY(studio.label("remarks").contains("degenerate"));
        QVERIFY(studio.card("ranges")->toPlainText().contains("With the integers fixed:"));
    }

    void aPriceThatHoldsOnlyDownwardsSaysSo() {
        ResultViews studio;
        studio.open("a.mod", "var x >= 0; maximize z: 3 * x; a: x <= 4; b: x <= 4; end;\n");
        studio.press("Ctrl+5");
        studio.run();
        studio.clickCell("ranges", studio.lines("ranges").at(1).startsWith("a|4|3|") ? 0 : 1, 0);
        QVERIFY(studio.card("ranges")->toPlainText().contains(
            "Each unit taken from this limit lowers z by 3, down to a limit of 0."));
    }

    void crossedBoundsAreInfeasible() {
        ResultViews studio;
        studio.open("a.mod", "var x >= 3, <= 2; maximize z: x; end;\n");
        studio.run();
        QVERIFY(studio.label("status").contains("Infeasible"));
        QVERIFY(studio.label("reason").contains("at least 3 and at most 2"));
        studio.click("Why infeasible?");
        EVENTUALLY(studio.card("why")->isVisible());
        QCOMPARE(studio.lines("why").mid(1), QStringList({"x|x ≥ 3|1", "x|x ≤ 2|1"}));
    }

    void theRangesOfALargeProblemComeAsTheyAreLookedAt() {
        ResultViews studio;
        studio.open("a.mod",
                    "var x{1..3000} >= 0; minimize z: sum{i in 1..3000} x[i]; c{i in 1..3000}: x[i] >= i; end;\n");
        studio.run();
        studio.press("Ctrl+5");
        const QAbstractItemModel* model = studio.table("ranges")->model();
        EVENTUALLY(model->rowCount() == 3000);
        EVENTUALLY(model->index(2500, 5).data() == "2501");
        studio.clickHeading("ranges", 5);
        EVENTUALLY(model->index(0, 0).data() == "c[3000]");
    }

    void aLongConflictLeadsWithItsDataAndOneClickTriesTheRepair() {
        ResultViews studio;
        studio.open("a.mod", "param cap{1..9} default 1; param need; var x{1..9} >= 0; var sold;\n"
                             "top{s in 1..9}: x[s] <= cap[s];\nall: sold = sum{s in 1..9} x[s];\n"
                             "serve: sold >= need;\ndata;\nparam need := 12;\nend;\n");
        studio.run();
        studio.click("Why infeasible?");
        EVENTUALLY(studio.card("why")->toPlainText().startsWith("A repair in the data:\nRaise cap["));
        QCOMPARE(
            studio.lines("why").mid(1),
            QStringList({"▸ 9 × top|such as x[1] ≤ 1|2", "serve|sold ≥ 12|4",
                         "▸ Definitions and sign bounds: 1|such as −x[1] − x[2] + … (8 more) = 0|3", "▸ Data: 10||"}));
        QCOMPARE(linesToBlame(studio), QList({2, 4}));
        studio.clickCell("why", 0, 0);
        QCOMPARE(studio.lines("why").at(10), "    top[9]|x[9] ≤ 1|2");
        studio.press("Left");
        QCOMPARE(studio.lines("why").size(), 5);

        auto* lead = studio.find<QLabel>("whyData");
        QVERIFY(lead->text().endsWith("against <a href='0'>need = 12 in a.mod, line 6</a>."));
        emit lead->linkActivated("0");
        QCOMPARE(studio.editor()->caret().line, 6);
        studio.click("Try it");
        EVENTUALLY(studio.label("status") == "✓ Solved");
        QCOMPARE(studio.label("original"), "was 1");
    }

    void theStatusLineLeadsToTheConflictAndItsRepair() {
        ResultViews studio;
        studio.open("a.mod",
                    "var x >= 0;\nvar y >= 0;\nlow: x + 2 * y >= 8;\nidle: x <= 50;\nhigh: x + y <= 3;\nend;\n");
        studio.run();
        studio.click("Why infeasible?");
        EVENTUALLY(studio.card("why")->isVisible());
        QCOMPARE(studio.lines("why"),
                 QStringList({"Name|Requirement|Line", "low|x + 2\u00a0y ≥ 8|3", "high|x + y ≤ 3|5", "x|x ≥ 0|1"}));
        QVERIFY(studio.card("why")->toPlainText().endsWith("Raise high by 1, from 3 to 4."));
        QCOMPARE(linesToBlame(studio), QList({1, 3, 5}));
        studio.clickCell("why", 1, 0, true);
        QCOMPARE(studio.editor()->caret().line, 5);

        studio.editor()->setSelection(4, 15, 4, 16);
        studio.editor()->replaceSelectedText("4");
        QCOMPARE(linesToBlame(studio), QList({1, 3, 5}));
        studio.run();
        QCOMPARE(studio.label("status"), "✓ Solved");
        QVERIFY(linesToBlame(studio).isEmpty());
        QCOMPARE(studio.find<QTabWidget>("resultTabs")->tabText(2), "Sensitivity");
    }

    void theStatusLineLeadsToTheDirection() {
        ResultViews studio;
        studio.open("a.mod", "var x >= 0;\nvar w >= 0;\nvar y;\nmaximize z: x - w;\nc: x + 2 * y <= 1;\nend;\n");
        studio.run();
        studio.click("Why unbounded?");
        EVENTUALLY(studio.card("why")->isVisible());
        QCOMPARE(studio.lines("why").mid(1),
                 QStringList({"x|rises by 2, and has no upper bound|1", "y|falls by 1, and has no lower bound|3"}));
        QVERIFY(studio.label("whyHeadline").endsWith("each time z rises by 2."));
        QCOMPARE(linesToBlame(studio), QList({1, 3}));
    }

    void aLongSearchCanBeStoppedAndKeepsItsConflict() {
        // The conflict is plain, but a repair has to solve a market split as well, which takes hours.
        ResultViews studio;
        studio.open("a.mod", R"(param a{1..6, 1..50} := 1 + floor(Uniform(0, 99)); var x{1..50} binary; var y >= 0;
            half{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] = floor(sum{j in 1..50} a[i,j] / 2); c: y <= -1; end;
)");
        studio.run();
        studio.press("Ctrl+Shift+Y");
        EVENTUALLY(studio.label("whyActivity") == "Looking for the smallest repair…");
        studio.click("Stop looking");
        EVENTUALLY(studio.label("whyActivity") == "You stopped the search.");
        QCOMPARE(studio.lines("why").size(), 3);
    }
};

static const Suite<WhyTest> whySuite;

} // namespace mathprog::ui

#include "why_test.moc"
