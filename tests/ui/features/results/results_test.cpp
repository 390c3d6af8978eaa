#include "tests/ui/support/studio.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTextBrowser>

#include <clocale>

namespace mathprog::ui {

// The flour figures are those of glpsol's report.
class ResultsTest : public QObject {
    Q_OBJECT

private slots:
    void theExpectedLocaleIsInForce() {
        const QString mark = qEnvironmentVariable("EXPECTED_DECIMAL_MARK", ".");
        QCOMPARE(QString(std::localeconv()->decimal_point), mark);
        QCOMPARE(QLocale().decimalPoint(), mark);
    }

    void openRunAndReadAValue() {
        Studio studio;
        for (const QString panel : {"variables", "constraints", "profile"})
            new QAbstractItemModelTester(studio.findIn<QTableView>(panel)->model(), &studio.window);
        studio.openFlour();
        QVERIFY(studio.findIn<QLabel>("variables")->text().startsWith("Run the model"));
        studio.run();
        QCOMPARE(studio.label("status"), "✓ Optimal");
        QCOMPARE(studio.label("headline"), "total = 2660");
        QCOMPARE(studio.label("size"), "7 constraints · 12 variables");
        QCOMPARE(studio.cell("variables", {"Arles"}, "Lyon"), "85");
        studio.trigger("grid.list");
        QCOMPARE(studio.cell("variables", {"Arles", "Lyon"}, "Value"), "85");
        QCOMPARE(studio.cell("variables", {"Arles", "Paris"}, "Reduced cost"), "2");
        QCOMPARE(studio.cell("variables", {"Brest", "Paris"}, "Towns"), "Paris");
        QCOMPARE(studio.cell("constraints", {"Arles"}, "Slack"), "15");
        QCOMPARE(studio.cell("constraints", {"Colmar"}, "Limit"), "≤ 70");
        QCOMPARE(studio.cell("constraints", {"Colmar"}, "Use"), "binding");
        QCOMPARE(studio.cell("constraints", {"Colmar"}, "Shadow price"), "−7");
        QCOMPARE(studio.cell("profile", {"need"}, "Rows"), "4");
        QCOMPARE(studio.cell("profile", {"need"}, "Non-zeros"), "12");
        QCOMPARE(studio.cell("profile", {"need"}, "Line"), "18");
        QCOMPARE(studio.text("output"), "Total cost: 2660\n");
        QVERIFY(studio.text("log").contains("OPTIMAL"));
        QCOMPARE(studio.label("tally"), "No problems");
    }

    void fractionsKeepTheirPointButAreCopiedForTheLocale() {
        Studio studio;
        studio.open("half.mod", "var x{{'=1+1', 'b'}} >= 0.25; maximize z: 1.5 * x['=1+1'] - x['b'];\n"
                                "s.t. c: 0.8 * x['=1+1'] <= 2; solve; printf '%.2f\\n', z; end;\n");
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 3.5");
        QCOMPARE(studio.cell("variables", {"=1+1"}, "Value"), "2.5");
        QCOMPARE(studio.text("output"), "3.50\n");
        QVERIFY(studio.text("log").contains("3.500000000e+00"));
        auto* table = studio.findIn<QTableView>("variables");
        const QAbstractItemModel* model = table->model();
        Studio::clickItem(table, model->match(model->index(0, 0), Qt::DisplayRole, "=1+1").value(0));
        studio.press("Shift+End");
        studio.press("Ctrl+C");
        const QString mark = QLocale().decimalPoint();
        QCOMPARE(QApplication::clipboard()->text(), "'=1+1\t2" + mark + "5\t0" + mark + "25\t\t0\tbasic\n");
        studio.press("Ctrl+A");
        studio.press("Ctrl+C");
        QVERIFY(QApplication::clipboard()->text().contains("\tValue\tLower\tUpper\tReduced cost\tStatus\n"));
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 4); // With the headings and the total.
    }

    void aRowIsShownAsAlgebraAndLeadsToItsStatement() {
        Studio studio;
        studio.openFlour();
        studio.run();
        studio.clickTab("base.dat");
        studio.clickTab("Constraints");
        auto* table = studio.findIn<QTableView>("constraints");
        Studio::clickItem(table, table->model()->index(2, 0), /*twice=*/true);
        const QString card = studio.findIn<QTextBrowser>("constraints")->toPlainText();
        QVERIFY2(card.contains("capacity[Colmar]") && card.contains("flour.mod, line 15"), qPrintable(card));
        QVERIFY(card.contains(
            "\nship[Colmar,Dijon] + ship[Colmar,Lyon] + ship[Colmar,Nantes] + ship[Colmar,Paris] ≤ 70\n"));
        QCOMPARE(studio.editor()->title(), "flour.mod");
        QCOMPARE(studio.editor()->caret().line, 15);
    }

    void filtersAndTheChosenDeclarationSurviveARun() {
        Studio studio;
        studio.openFlour();
        studio.run();
        const QAbstractItemModel* variables = studio.findIn<QTableView>("variables")->model();
        studio.trigger("grid.list");
        studio.trigger("grid.totals");
        studio.trigger("grid.hideZeros");
        QCOMPARE(variables->rowCount(), 6);
        QTest::keyClicks(studio.findIn<QLineEdit>("variables"), "paris BREST");
        QCOMPARE(variables->rowCount(), 1);
        studio.clickTab("Constraints");
        QTest::keyClick(studio.findIn<QComboBox>("constraints"), Qt::Key_Down);
        studio.run();
        QCOMPARE(variables->rowCount(), 1);
        QCOMPARE(studio.cell("constraints", {"Lyon"}, "Limit"), "≥ 85");
    }

    void generateOnlyShowsRowsWithoutValues() {
        Studio studio;
        studio.open("a.mod", "var x integer; var y binary; minimize z: x + 3; s.t. c: -2 <= 2 * x - y <= 4; end;\n");
        studio.run("Generate only");
        QCOMPARE(studio.label("status"), "Generated");
        QCOMPARE(studio.cell("constraints", {"c"}, "Terms"), "2\u00a0x − y");
        QCOMPARE(studio.cell("constraints", {"c"}, "Limit"), "−2 … 4");
        QCOMPARE(studio.cell("variables", {"y"}, "Kind"), "binary");
        QCOMPARE(studio.cell("variables", {"y"}, "Value"), "(no such column)");
    }

    void theStatusIsInWords_data() {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<QString>("status");
        QTest::addColumn<QString>("reason");
        const auto add = [](const char* model, const char* status, const char* reason) {
            QTest::newRow(model) << QByteArray(model) + " end;\n" << QString(status) << QString(reason);
        };
        add("var x >= 2; minimize z: x; s.t. c: x <= 1;", "✕ Infeasible", "cannot all hold");
        add("var x; var y; maximize z: x; s.t. c: x - y <= 1;", "∞ Unbounded", "grow without limit");
        add("var x integer; minimize z: x; s.t. c: 0.2 <= x <= 0.8;", "✕ Infeasible", "cannot all hold");
        add("var x; s.t. c: x = 1;", "✓ Solved", "no objective");
        add("display 1;", "✓ Finished", "No variable");
        add("param p; display p + 1;", "✕ Failed", "a.mod, line 1");
        add("var x >= 1; minimize z: x; solve; check x > 5;", "✕ Failed", "z = 1");
    }

    void theStatusIsInWords() {
        QFETCH(const QByteArray, model);
        QFETCH(const QString, reason);
        Studio studio;
        studio.open("a.mod", model);
        studio.run();
        QTEST(studio.label("status"), "status");
        QVERIFY2(studio.label("reason").contains(reason), qPrintable(studio.label("reason")));
    }

    void resultsSayWhenTheyAreOutOfDate() {
        Studio studio;
        studio.openFlour();
        studio.run();
        QCOMPARE(studio.label("stale"), "");
        studio.type("#");
        QVERIFY(studio.label("stale").contains("the text has changed"));
        studio.press("Ctrl+Z");
        QTRY_COMPARE(studio.label("stale"), "");
        studio.clickFile("peak.dat", /*onTick=*/true);
        QVERIFY(studio.label("stale").contains("other data files"));
        studio.press("Ctrl+N");
        QTRY_VERIFY(studio.label("stale").contains("another model, flour.mod"));
    }

    void usersTextIsNeverMarkup() {
#ifdef Q_OS_UNIX
        const QString name = "<b>R&D.mod";
#else
        const QString name = "&lt;R&D.mod"; // Windows allows no angle brackets in a file's name.
#endif
        Studio studio;
        studio.open(name, "set S := {'<i>a</i>'}; var x{S} >= 1; minimize z{s in S}: x[s];\n"
                          "s.t. c{s in S}: x[s] <= 2; end;\n");
        studio.run();
        QCOMPARE(studio.documents().tabText(0), QString(name).replace("&", "&&"));
        QCOMPARE(studio.label("headline"), "z['<i>a</i>'] = 1");
        studio.clickTab("Constraints");
        auto* table = studio.findIn<QTableView>("constraints");
        Studio::clickItem(table, table->model()->index(0, 0));
        const QString card = studio.findIn<QTextBrowser>("constraints")->toPlainText();
        QVERIFY2(card.contains(name) && card.contains("c['<i>a</i>']") && card.contains("x['<i>a</i>'] ≤ 2"),
                 qPrintable(card));
        for (const QLabel* label : studio.window.findChildren<QLabel*>())
            QVERIFY(label->text().isEmpty() || label->textFormat() == Qt::PlainText);
    }

    void largeResultsArriveWhole() {
        Studio studio;
        studio.open("large.mod", "set I := 1..200000; var x{I} >= 0; s.t. c{i in I}: x[i] <= i;\n"
                                 "printf{i in 1..1000000} 'line %d\\n', i; end;\n");
        studio.run("Generate only");
        const auto* output = studio.findIn<QsciScintilla>("output");
        EVENTUALLY(output->lines() == 1000001);
        QCOMPARE(output->text(999999), "line 1000000\n");
        QVERIFY(output->firstVisibleLine() > 999900);
        const QAbstractItemModel* rows = studio.findIn<QTableView>("constraints")->model();
        EVENTUALLY(rows->rowCount() == 200000);
        QTest::keyClicks(studio.findIn<QLineEdit>("constraints"), "199999");
        EVENTUALLY(studio.find<QWidget>("constraints")->findChild<QLabel*>("count")->text() == "1 row");
        QCOMPARE(studio.cell("constraints", {"199999"}, "Limit"), "≤ 199999");
    }
};

static const Suite<ResultsTest> resultsSuite;

} // namespace mathprog::ui

#include "results_test.moc"
