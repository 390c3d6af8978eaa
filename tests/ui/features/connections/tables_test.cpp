#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/other_programs.h"
#include "ui/features/connections/rows_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QThreadPool>

namespace mathprog::ui {
namespace {

/// With 10 units of room, all 4 of the tea (5 each) and 6 of the rice (2.5 each) give 35.
const QByteArray packing = "var take{i in STOCK} >= 0, <= most[i];\n"
                           "maximize gain: sum{i in STOCK} price[i] * take[i];\n"
                           "s.t. room: sum{i in STOCK} take[i] <= 10;\n"
                           "end;\n";
const QByteArray stockCsv = "Item;Price;Most\nTh\xE9;5;4\nRice;2,5;8\nSalt;1;9\n";
const QString stockSql = "CREATE TABLE stock(Item, Price, Most); CREATE TABLE aardvarks(x);"
                         "INSERT INTO stock VALUES ('Thé', 5, 4), ('Rice', 2.5, 8), ('Salt', 1, 9);";
const QString endlessQuery = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) i FROM n";

void writeStock(Studio& studio, const QString& file) {
    if (file.endsWith(".csv")) {
        studio.write(file, stockCsv);
    } else if (file.endsWith(".db")) {
        QCOMPARE(sqlite(studio.path(file), stockSql), "");
    } else {
        const QString model = studio.write(
            "make.txt", "table t{(i, p, m) in {('Thé', 5, 4), ('Rice', 2.5, 8), ('Salt', 1, 9)}} OUT 'xBASE' '" +
                            file.toUtf8() + "' 'C(8)N(4,1)N(2)': i ~ Item, p ~ Price, m ~ Most; end;\n");
        QVERIFY(runProgram(GLPSOL, {"--check", "-m", model}, studio.path("")).succeeded);
    }
}

QComboBox* useOf(QWidget& dialog, int row) {
    const auto* view = dialog.findChild<QTableView*>("columns");
    return qobject_cast<QComboBox*>(view->indexWidget(view->model()->index(row, 1)));
}

void typeInCell(QWidget& dialog, int row, int column, const QString& text) {
    auto* view = dialog.findChild<QTableView*>("columns");
    Studio::clickItem(view, view->model()->index(row, column));
    QWidget* editor = view->indexWidget(view->model()->index(row, column));
    QVERIFY(editor);
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void aChangedTableFileOutdatesTheResult() {
        Studio studio;
        studio.write("week1.csv", "K\n1\n");
        studio.open("a.mod", "set S; param w := 1; table s IN 'CSV' ('week' & w & '.csv'): S <- [K];\n"
                             "var x >= card(S); minimize z: x; end;\n");
        studio.run();
        QCOMPARE(studio.label("stale"), "");
        studio.write("week1.csv", "K\n1\n2\n");
        EVENTUALLY(studio.label("stale").startsWith("Out of date: week1.csv has changed"));
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 2");
        QCOMPARE(studio.label("stale"), "");
    }

    void whatTheRunWritesItselfOutdatesNothing() {
        Studio studio;
        QCOMPARE(sqlite(studio.path("a.db"), "CREATE TABLE t(K); CREATE TABLE u(K); INSERT INTO t VALUES (1)"), "");
        studio.write("a.csv", "K\n1\n");
        studio.open(
            "a.mod",
            "set S; set T; table s IN 'CSV' 'a.csv': S <- [K]; table t IN 'SQLite' 'a.db' 't': T <- [K];\n"
            "table s2{k in 1..2} OUT 'CSV' 'a.csv': k ~ K; table t2{k in T} OUT 'SQLite' 'a.db' 'u': k ~ K; end;\n");
        studio.run();
        QCOMPARE(sqlite(studio.path("a.db"), "SELECT K FROM u"), "1");
        QCOMPARE(studio.label("stale"), "");
        QCOMPARE(sqlite(studio.path("a.db"), "INSERT INTO t VALUES (2)"), "");
        EVENTUALLY(studio.label("stale").startsWith("Out of date: a.db has changed"));
    }

    void theLastFileIsOfferedAndAMatrixIsSetUp() {
        Studio studio;
        studio.write("towns.csv", "Town\nLyon\nParis\n");
        studio.write("costs.csv", "Mill,Lyon,Paris\nArles,1,2\n");
        studio.open("a.mod", "end;\n");
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "file", "towns.csv");
            EVENTUALLY(shown(dialog, "verdict").endsWith("They all fit."));
            studio.click("Insert");
        });
        studio.trigger("data.read");
        studio.willUse([&](QWidget& dialog) {
            QCOMPARE(shown(dialog, "file"), "towns.csv");
            fill(dialog, "file", "costs.csv");
            EVENTUALLY(shown(dialog, "verdict").contains("Cells of the matrix checked: 2"));
            pick(dialog, "layout", "List");
            EVENTUALLY(shown(dialog, "verdict").contains("Rows checked: 1"));
        });
        studio.trigger("data.read");
    }

    void aMatrixAndASettingsSheetComeInAndAMatrixGoesOut() {
        Studio studio;
        studio.write("cost.csv", "From\\To,Lyon,Paris,Total\nArles,1,2,3\nBrest,,4,4\n");
        studio.write("settings.csv", "Parameter,Value\nLeast,10\n");
        Document* model = studio.open("a.mod", "var ship{(i, j) in COST} >= least;\n"
                                               "minimize z: sum{(i, j) in COST} cost[i, j] * ship[i, j];\nend;\n");
        for (const char* file : {"cost.csv", "settings.csv"}) {
            studio.willUse([&](QWidget& dialog) {
                fill(dialog, "file", file);
                EVENTUALLY(shown(dialog, "verdict").startsWith("✓") && shown(dialog, "statement").contains(file));
                studio.click("Insert");
            });
            studio.trigger("data.read");
        }
        const QString text = model->text();
        for (const char* table : {"table read_cost", "table read_settings"}) {
            model->goTo(text.indexOf(table));
            studio.willUse([&](QWidget& dialog) {
                EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
                studio.click("Update");
            });
            studio.trigger("data.editTable");
        }
        QCOMPARE(model->text(), text);
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "file", "plan.csv");
            clickEntry(dialog, "results", "ship · value");
            pick(dialog, "layout", "As a matrix, with j");
            studio.click("Insert");
        });
        studio.trigger("data.write");
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 70");
        QCOMPARE(studio.read("plan.csv"), "\"i\",\"Lyon\",\"Paris\"\n\"Arles\",10,10\n\"Brest\",,10\n");
    }

    void fromTheDialogToASolvedModelToRowsInADatabase_data() {
        QTest::addColumn<QString>("file");
        QTest::newRow("CSV") << "stock.csv";
        QTest::newRow("xBASE") << "stock.dbf";
        QTest::newRow("SQLite") << "stock.db";
    }

    void fromTheDialogToASolvedModelToRowsInADatabase() {
        QFETCH(const QString, file);
        Studio studio;
        writeStock(studio, file);
        Document* model = studio.open("pack.mod", packing);
        studio.willUse([&](QWidget& dialog) {
            studio.willChooseFile(studio.path(file));
            studio.click("&Browse…");
            if (file.endsWith(".db")) {
                EVENTUALLY(shown(dialog, "tables") == "aardvarks|stock");
                clickEntry(dialog, "tables", "stock");
            }
            EVENTUALLY(shown(dialog, "verdict") == "✓ Rows checked: 3. They all fit.");
            QVERIFY(shownRows(dialog).startsWith("Thé 5"));
            studio.click("Insert");
        });
        studio.press("Ctrl+Shift+R");
        QVERIFY(model->text(model->caret().line - 1).startsWith("table read_stock IN"));
        QVERIFY2(model->text().contains('"' + file + '"'), qPrintable(model->text()));

        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "file", "plan.db");
            clickEntry(dialog, "results", "take · value", /*onTick=*/true);
            clickEntry(dialog, "results", "price · parameter");
            studio.click("Leave out &zeros");
            EVENTUALLY(shownHint(dialog).contains("will create"));
            studio.click("Insert");
        });
        studio.press("Ctrl+Shift+W");
        QVERIFY(!QFile::exists(studio.path("plan.db")));
        for (int runs = 0; runs < 2; ++runs) {
            studio.run();
            QCOMPARE(studio.label("headline"), "gain = 35");
            QCOMPARE(sqlite(studio.path("plan.db"), "SELECT STOCK, take, price FROM take"), "Thé|4|5\nRice|6|2.5");
        }
        studio.press("Ctrl+Z");
        studio.press("Ctrl+Z");
        QCOMPARE(model->text(), packing);
    }

    void aDroppedTableOpensTheDialogAndStartsAModel() {
        Studio studio;
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "detected") == "3 rows · WINDOWS-1252 · semicolons");
            fill(dialog, "encoding", "WINDOWS-1251");
            EVENTUALLY(shownRows(dialog).startsWith("Thй"));
            pick(useOf(dialog, 2), "Not used");
            typeInCell(dialog, 1, 2, "in");
            QVERIFY(shown(dialog, "verdict").contains("not a valid name"));
            typeInCell(dialog, 1, 2, "cost");
            typeInCell(dialog, 1, 3, "0,5");
            fill(dialog, "set", "Goods");
            studio.click("Insert");
        });
        drop(studio.window, {studio.write("stock.csv", stockCsv)});
        QCOMPARE(studio.editor()->text().simplified(),
                 "set Goods; param cost{Goods} default 0.5; table read_stock IN \"CSV\" \"" + studio.path("stock.csv") +
                     "\" \"encoding=WINDOWS-1251\": Goods <- [Item], cost ~ Price;");
    }

    void columnsFillWhatTheModelDeclaresAndBadCellsAreShown() {
        Studio studio;
        studio.write("lanes.csv", "From,To,Cost\na,x,1\na,y,12 kg\n");
        studio.open("a.mod", "set I; set J; param cost{I, J}; var flow;\n");
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "file", "lanes.csv");
            EVENTUALLY(shown(dialog, "verdict").contains("lanes.csv:3: '12 kg' in column Cost"));
            QCOMPARE(shown(dialog, "statement"),
                     "table read_lanes IN \"CSV\" \"lanes.csv\":\n    [From, To], cost ~ Cost;");
            typeInCell(dialog, 2, 2, "flow");
            QVERIFY(shown(dialog, "verdict").contains("a table cannot fill"));
            studio.click("Cancel");
        });
        studio.trigger("data.read");
        QVERIFY(!studio.editor()->isModified());
    }

    void theStatementAtTheCaretIsReopened() {
        Studio studio;
        writeStock(studio, "stock.db");
        const QByteArray before =
            "set S; param p{S};\ntable t IN 'SQLite' 'stock.db' 'stock': S <- [item], p ~ price;\n"
            "table u{s in S} OUT 'CSV' 'u.csv': s, p[s] ~ P;\n";
        Document* model = studio.open("a.mod", before);
        model->goTo(model->offsetOf({2, 20}));
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
            fill(dialog, "table", "SELECT * FROM stock WHERE Price > 2");
            EVENTUALLY(shownRows(dialog) == "Thé 5 4|Rice 2.5 8");
            pick(useOf(dialog, 2), "Number");
            studio.click("Update");
        });
        studio.press("Ctrl+E");
        model->goTo(model->length() - 3);
        studio.willUse([&](QWidget& dialog) {
            clickEntry(dialog, "results", "most · parameter", /*onTick=*/true);
            studio.click("Update");
        });
        studio.press("Ctrl+E");
        studio.run();
        QCOMPARE(studio.read("u.csv"), "s,P,most\n\"Thé\",5,4\n\"Rice\",2.5,8\n");
        studio.press("Ctrl+Z");
        studio.press("Ctrl+Z");
        QCOMPARE(model->text(), before);
    }

    void rowsThatADatabaseHasAreReplacedOnlyOnRequest() {
        Studio studio;
        writeStock(studio, "stock.db");
        studio.open("a.mod", "var x >= 1; minimize z: x;\n");
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "file", "stock.db");
            clickEntry(dialog, "results", "x · value", /*onTick=*/true);
            EVENTUALLY(shown(dialog, "tables") == "aardvarks|stock");
            clickEntry(dialog, "tables", "stock");
            EVENTUALLY(shown(dialog, "verdict").contains("no column “x”"));
            QVERIFY(!shown(dialog, "statement").contains("DELETE"));
            studio.click("&Replace its rows");
            QVERIFY(shown(dialog, "statement").contains("DELETE"));
            studio.click("Cancel");
        });
        studio.trigger("data.write");
        QCOMPARE(sqlite(studio.path("stock.db"), "SELECT count(*) FROM stock"), "3");
    }

    void aNamedConnectionIsSavedListedAndUsed() {
        Studio studio;
        writeStock(studio, "shop.db");
        Document* model = studio.open("pack.mod", packing);
        studio.willChooseFile(studio.path("Shop.mpproj"));
        studio.willUse([&](QWidget& dialog) {
            fill(dialog, "connectionName", "shop");
            fill(dialog, "file", "nowhere.db");
            studio.click("&Test connection");
            EVENTUALLY(shown(dialog, "testResult").startsWith("✕"));
            fill(dialog, "file", "shop.db");
            studio.click("&Test connection");
            EVENTUALLY(shown(dialog, "testResult").startsWith("✓"));
            studio.click("Save");
        });
        studio.trigger("data.newConnection");
        QVERIFY(!QFile::exists(studio.path("nowhere.db")));
        QVERIFY(studio.read("Shop.mpproj").contains("\"file\": \"shop.db\""));

        studio.clickFile("shop");
        EVENTUALLY(treeText(studio).contains("Connections|shop (SQLite)|aardvarks|stock|Runs"));
        doubleClickInTree(studio, "stock");
        auto* rows = studio.find<RowsWindow>();
        QVERIFY(rows);
        EVENTUALLY(shownRows(*rows) == "Thé 5 4|Rice 2.5 8|Salt 1 9");
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
            studio.click("Insert");
        });
        studio.click("Read &into the model…");
        EVENTUALLY(model->text().contains("IN \"SQLite\" \"@shop\" \"stock\":"));
        studio.run();
        QCOMPARE(studio.label("headline"), "gain = 35");

        selectInTree(studio, "shop");
        studio.willAnswer(QMessageBox::Yes);
        studio.press("Del");
        studio.run();
        QVERIFY(studio.label("reason").contains("no connection named 'shop'"));
    }

    void aWorkbookThatARunWritesAppearsInTheTreeWithItsSheets() {
        Studio studio;
        studio.open("a.mod", "var x{i in 1..2} >= i; minimize z: x[1] + x[2];\n");
        studio.willUse([&](QWidget& dialog) {
            clickEntry(dialog, "results", "x · value", /*onTick=*/true);
            fill(dialog, "file", "out.xlsx");
            studio.click("Insert");
        });
        studio.trigger("data.write");
        studio.run();
        EVENTUALLY(treeText(studio).endsWith("out.xlsx"));
        studio.clickFile("out.xlsx");
        EVENTUALLY(treeText(studio).endsWith("out.xlsx|x"));
        selectInTree(studio, "x");
        studio.press("Return");
        EVENTUALLY(shownRows(*studio.find<RowsWindow>()) == "1 1|2 2");
    }

    void stopEndsASlowQueryInTheDialogAndInARun() {
        Studio studio;
        writeStock(studio, "stock.db");
        studio.open("a.mod", "set S; table t IN 'SQLite' 'stock.db' '" + endlessQuery.toUtf8() + "': S <- [i];\n");
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "tables") == "aardvarks|stock");
            studio.click("&Stop");
            QCOMPARE(shownHint(dialog), "Stopped.");
            EVENTUALLY(QThreadPool::globalInstance()->activeThreadCount() == 0);
            studio.click("Cancel");
        });
        studio.trigger("data.editTable");
        studio.click("Run");
        EVENTUALLY(studio.label("reason").contains("“t”"));
        studio.click("Stop");
        EVENTUALLY(studio.label("status").contains("Stopped"));
    }
};

static const Suite<TablesTest> tablesSuite;

} // namespace mathprog::ui

#include "tables_test.moc"
