#include "tests/ui/support/result_views.h"
#include "ui/parts/grid/dimension_bar.h"
#include "ui/parts/widgets/number_format.h"
#include "ui/parts/widgets/table_view.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <cfloat>

namespace mathprog::ui {
namespace {

const QString grid = "variables";

void dragChip(const ResultViews& studio, const QString& name, const char* zone) {
    QCoreApplication::processEvents();
    for (QPushButton* chip : studio.find<DimensionBar>()->findChildren<QPushButton*>()) {
        if (chip->isVisible() && chip->text().startsWith(name)) {
            ResultViews::drag(chip, chip->rect().center(),
                              chip->mapFromParent(studio.find<QLabel>(zone)->geometry().center()));
            return;
        }
    }
    QFAIL(qPrintable("no chip " + name));
}

} // namespace

// The flour figures are those of glpsol's report.
class GridTest : public QObject {
    Q_OBJECT

private slots:
    void twoIndexesOpenAsAPivotTableWithTotalsAndHeat() {
        ResultViews studio;
        studio.runFlour();
        QCOMPARE(studio.lines(grid),
                 QStringList({"Mills|Dijon|Lyon|Nantes|Paris|Total", "Arles|20|85|0|0|105", "Brest|0|0|65|25|90",
                              "Colmar|40|0|0|30|70", "Total|60|85|65|55|265"}));
        const QAbstractItemModel* model = studio.table(grid)->model();
        QCOMPARE(model->index(0, 2).data(HeatRole), 1.0);
        QCOMPARE(model->index(0, 5).data(HeatRole), 0.0);
        studio.trigger("grid.heat");
        studio.trigger("grid.totals");
        QCOMPARE(model->index(0, 2).data(HeatRole), 0.0);
        QCOMPARE(studio.lines(grid).last(), "Colmar|40|0|0|30");
    }

    void everyCellAgreesWithGlpsol() {
        ResultViews studio;
        const QMap<QString, ReportLine> report = studio.runPlan();
        const QMap<QString, QString> statuses = {{"B", "basic"}, {"NL", "at lower"}, {"NU", "at upper"}};
        const QMap<QString, double ReportLine::*> fields = {{"Value", &ReportLine::activity},
                                                            {"Lower", &ReportLine::lower},
                                                            {"Upper", &ReportLine::upper},
                                                            {"Reduced cost", &ReportLine::marginal},
                                                            {"Status", nullptr}};
        const QAbstractItemModel* model = studio.table(grid)->model();
        QCOMPARE(studio.lines(grid).first(), "Plants|Goods|1|2|3|4");
        for (const auto& [field, number] : fields.asKeyValueRange()) {
            studio.choose("What the cells show", field);
            for (int cell = 0; cell < 24; ++cell) {
                const int row = cell / 4;
                const QString name = QString("make[%1,%2,%3]")
                                         .arg(model->index(row, 0).data().toString(),
                                              model->index(row, 1).data().toString(), QString::number(cell % 4 + 1));
                const QVariant shown = model->index(row, 2 + cell % 4).data(ExactRole);
                QVERIFY2(report.contains(name), qPrintable(name));
                QVERIFY2(number ? agrees(shown, report[name].*number) : shown == statuses[report[name].status],
                         qPrintable(field + " of " + name));
            }
        }
        studio.choose("Declaration", "hours");
        studio.choose("What the cells show", "Shadow price");
        for (int week = 1; week <= 4; ++week)
            QVERIFY(
                agrees(model->index(1, week).data(ExactRole), report[QString("hours[Bergen,%1]").arg(week)].marginal));
    }

    void dimensionsAreDraggedBetweenZones() {
        ResultViews studio;
        studio.runFlour();
        dragChip(studio, "Towns", "rowsZone");
        QCOMPARE(studio.lines(grid).mid(0, 2),
                 QStringList({"Towns|Mills|Value|Lower|Upper|Reduced cost|Status", "Dijon|Arles|20|0|∞|0|basic"}));
        dragChip(studio, "Mills", "columnsZone");
        QCOMPARE(studio.lines(grid).mid(0, 2), QStringList({"Towns|Arles|Brest|Colmar|Total", "Dijon|20|0|40|60"}));
        dragChip(studio, "Towns", "filtersZone");
        QCOMPARE(studio.lines(grid).last(), "ship|105|90|70|265");
        studio.click("Towns: all");
        ResultViews::clickEntry("Only Paris");
        QCOMPARE(studio.lines(grid).last(), "ship|0|25|30|55");
        studio.click("Towns: Paris");
        ResultViews::clickEntry("Move to Rows");
        QCOMPARE(studio.lines(grid).size(), 6);
        studio.trigger("grid.reset");
        QVERIFY(studio.lines(grid).first().startsWith("Mills|Dijon"));
    }

    void headingsSortAndFiltersNarrow() {
        ResultViews studio;
        studio.runFlour();
        const auto firstColumn = [&] {
            return studio.lines(grid).mid(1).replaceInStrings(QRegularExpression("\\|.*"), "").join(' ');
        };
        studio.clickHeading(grid, 1);
        QCOMPARE(firstColumn(), "Colmar Arles Brest Total");
        studio.clickHeading(grid, 1);
        QCOMPARE(firstColumn(), "Brest Arles Colmar Total");
        studio.clickHeading(grid, 1);
        QCOMPARE(firstColumn(), "Arles Brest Colmar Total");
        QTest::keyClicks(studio.findIn<QLineEdit>(grid), "PAR");
        studio.trigger("grid.hideZeros");
        QCOMPARE(studio.lines(grid), QStringList({"Mills|Paris|Total", "Brest|25|25", "Colmar|30|30", "Total|55|55"}));
        QTest::keyClicks(studio.findIn<QLineEdit>(grid), "x");
        QCOMPARE(studio.count(grid), "No row matches · zeros hidden");
    }

    void parametersAndSetsHaveGridsToo() {
        ResultViews studio;
        studio.open(
            "a.mod",
            "set A := {('x', 1), ('x', 2), ('y', 2)}; param p{(i, j) in A} := 10 * j;\n"
            "param word symbolic := 'hello'; param missing{1..2}; param broken{i in 1..2} := 1 / (i - 2); end;\n");
        studio.run();
        QTRY_COMPARE(studio.lines(grid), QStringList({"i|1|2", "x|10|20", "y||20"}));
        studio.choose("Declaration", "A");
        QTRY_COMPARE(studio.lines(grid).mid(1), QStringList({"x|1|1", "y||1"}));
        studio.choose("Declaration", "word");
        QTRY_COMPARE(studio.lines(grid).last(), "word|hello");
        studio.choose("Declaration", "missing");
        QTRY_COMPARE(studio.count(grid), "It has no members");
        studio.choose("Declaration", "broken");
        QTRY_VERIFY(studio.label("note").startsWith("Members are missing"));
        QTRY_COMPARE(studio.lines(grid).last(), "1|−1");
    }

    void aLayoutSurvivesARunAndChangesAreMarked() {
        ResultViews studio;
        studio.runFlour();
        studio.trigger("grid.swap");
        studio.run("Generate only");
        studio.clickFile("base.dat", /*onTick=*/true);
        studio.clickFile("peak.dat", /*onTick=*/true);
        studio.run();
        QCOMPARE(studio.cell(grid, {"Lyon"}, "Arles"), "95");
        const QAbstractItemModel* model = studio.table(grid)->model();
        QCOMPARE(model->index(1, 1).data(ChangedRole), true);
        QVERIFY(model->index(1, 1).data(Qt::ToolTipRole).toString().contains("Was 85"));
        QCOMPARE(model->index(1, 2).data(ChangedRole), false);
        QVERIFY(studio.count(grid).contains("changed"));
        studio.run();
        QCOMPARE(model->index(1, 1).data(ChangedRole), false);
    }

    void aCopyIsExactWhateverTheFormat() {
        ResultViews studio;
        studio.open("a.mod",
                    "var x{{'@a', 'b\"c'}, 1..2}; s.t. c{i in {'@a', 'b\"c'}, j in 1..2}: x[i,j] = j / 8; end;\n");
        studio.run();
        studio.find<QAction>("grid.decimals1")->trigger();
        QCOMPARE(studio.cell(grid, {"@a"}, "1"), "0.1");
        studio.clickCell(grid, 0, 1);
        studio.press("Shift+Right");
        studio.press("Ctrl+C");
        const auto copied = [] { return QApplication::clipboard()->text().replace(QLocale().decimalPoint(), "."); };
        QCOMPARE(copied(), "0.125\t0.25\n");
        studio.press("Ctrl+A");
        studio.press("Ctrl+C");
        QVERIFY2(copied().endsWith("\t1\t2\tTotal\n'@a\t0.125\t0.25\t0.375\n\"b\"\"c\"\t0.125\t0.25\t0.375\n"
                                   "Total\t0.25\t0.5\t0.75\n"),
                 qPrintable(copied()));
    }

    void numberFormats() {
        using enum NumberFormat::Style;
        QCOMPARE((NumberFormat{Fixed, 2, true}.text(-1234567.891)), "−1\u202f234\u202f567.89");
        QCOMPARE((NumberFormat{Fixed, 1}.text(-0.01)), "0.0");
        QCOMPARE(NumberFormat{Percent}.text(0.256), "25.6%");
        QCOMPARE(NumberFormat{Scientific}.text(12346), "1.235e+04");
        QCOMPARE(NumberFormat{Full}.text(1.0 / 3), "0.333333333333333");
        QCOMPARE((NumberFormat{Fixed, 2}.text(-DBL_MAX)), "−∞");
    }

    void labelsStayInViewInAWideGrid() {
        ResultViews studio;
        studio.open("a.mod", "param p{i in 1..60, j in 1..70} := i * j; end;\n");
        studio.run();
        EVENTUALLY(studio.count(grid) == "70 rows · 60 columns · type over a value to override it");
        const QTableView* table = studio.table(grid);
        const auto labels = [&] {
            QCoreApplication::processEvents();
            return studio.table(grid)->grab({0, 70, table->columnWidth(0) - 2, 100}).toImage();
        };
        const QImage before = labels();
        studio.clickCell(grid, 0, 1);
        studio.press("End");
        QVERIFY(table->columnViewportPosition(0) < 0);
        QCOMPARE(labels(), before);
    }

    void aLargeGridIsArrangedInTheBackground() {
        Studio studio;
        studio.open("a.mod", "param p{i in 1..200, j in 1..150} := 1000 * i + j; end;\n");
        studio.run();
        EVENTUALLY(studio.cell(grid, {"1"}, "150") == "1150");
        studio.trigger("grid.swap");
        studio.trigger("grid.totals");
        EVENTUALLY(studio.cell(grid, {"1"}, "Total") == "20100200");
        studio.click("i");
        auto* label = QApplication::activePopupWidget()->findChild<QLineEdit*>();
        QTest::keyClicks(label, "177");
        QTest::keyClick(label, Qt::Key_Return);
        EVENTUALLY(studio.cell(grid, {"2"}, "Value") == "177002");
    }
};

static const Suite<GridTest> gridSuite;

} // namespace mathprog::ui

#include "grid_test.moc"
