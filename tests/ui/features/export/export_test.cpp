#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/result_views.h"
#include "ui/features/export/export_menu.h"
#include "ui/parts/export/export_bar.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QProgressBar>

namespace mathprog::ui {
namespace {

/// Returns when the export has ended.
void exportAs(Studio& studio, const QString& action, const QString& name) {
    studio.willChooseFile(studio.path(name));
    studio.trigger(action);
    EVENTUALLY(!studio.find<ExportBar>()->isBusy());
    QCOMPARE(studio.label("exportState"), "Exported " + name);
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void theButtonExportsTheGridAsItIsSorted() {
        ResultViews studio;
        studio.runFlour();
        studio.clickHeading("variables", 5);
        studio.clickHeading("variables", 5);
        studio.willChooseFile(studio.path("ship.csv"));
        auto* menu = studio.find<ExportMenu>();
        connect(
            menu, &QMenu::aboutToShow, menu, [] { ResultViews::clickEntry("This Table as Shown…"); },
            Qt::QueuedConnection);
        studio.click("Export");
        EVENTUALLY(studio.label("exportState") == "Exported ship.csv");
        QCOMPARE(studio.read("ship.csv"),
                 "Mills,Dijon,Lyon,Nantes,Paris,Total\n\"Colmar\",40,0,0,30,70\n"
                 "\"Brest\",0,0,65,25,90\n\"Arles\",20,85,0,0,105\n\"Total\",60,85,65,55,265\n");
        studio.click("Close the export’s message");
        QCOMPARE(studio.label("exportState"), "");
    }

    void eachTabGivesItsOwnTable() {
        ResultViews studio;
        studio.runFlour();
        for (const QString panel : {"constraints", "matrix", "profile"}) {
            studio.trigger("view." + panel);
            exportAs(studio, "export.table", panel + ".json");
            const QJsonValue table = QJsonDocument::fromJson(studio.read(panel + ".json"))["tables"][panel];
            const QAbstractItemModel* model = studio.table(panel)->model();
            QCOMPARE(table["rows"].toArray().size(), model->rowCount());
            QCOMPARE(table["rows"][1][table["columns"][0].toString()].toString(), model->index(1, 0).data().toString());
        }
    }

    void theWholeResultGoesIntoEachFormat() {
        ResultViews studio;
        studio.runFlour();
        exportAs(studio, "export.json", "r.json");
        QCOMPARE(QJsonDocument::fromJson(studio.read("r.json"))["objective"]["value"].toDouble(), 2660);
        exportAs(studio, "export.xlsx", "r.xlsx");
        exportAs(studio, "export.sqlite", "r.sqlite");
        exportAs(studio, "export.html", "r.html");
        QVERIFY(studio.read("r.html").contains("<title>Arles, Lyon: 85</title>"));
        QDir().mkdir(studio.path("out"));
        exportAs(studio, "export.xbase", "out");
        exportAs(studio, "export.csv", "out");
        studio.open("back.mod", R"(set S dimen 2; param a{S}; param b{S}; param c{S}; param d{S};
            table ta IN "CSV" "out/ship.csv": S <- [Mills, Towns], a ~ value;
            table tb IN "xBASE" "out/ship.dbf": [Mills, Towns], b ~ value;
            table tc IN "XLSX" "r.xlsx" "ship": [Mills, Towns], c ~ value;
            table td IN "SQLite" "r.sqlite" "ship": [Mills, Towns], d ~ value;
            printf "%d", sum{(m,t) in S: a[m,t] = b[m,t] and b[m,t] = c[m,t] and c[m,t] = d[m,t]} a[m,t]; end;
        )");
        studio.run();
        EVENTUALLY(studio.text("output").trimmed() == "265");
    }

    void reportsAreGlpsolsForTheRunOnScreen() {
        ResultViews studio;
        studio.runFlour();
        studio.editor()->setText("broken");
        for (const auto& [action, flag] : {std::pair("report", "-o"),
                                           {"solution", "-w"},
                                           {"ranges", "--ranges"},
                                           {"lp", "--wlp"},
                                           {"mps", "--wfreemps"},
                                           {"fixedMps", "--wmps"}}) {
            const QString name = QString(action) + ".txt";
            exportAs(studio, QString("export.") + action, name);
            runProgram(GLPSOL,
                       {"-m", studio.path("flour.mod"), "-d", studio.path("base.dat"), flag, studio.path("theirs")});
            QCOMPARE(studio.read(name), studio.read("theirs"));
        }
    }

    void aPdfHasEveryRowAndColumn() {
        Studio studio;
        studio.open("a.mod", "set R := setof{i in 1..70} '<b>row' & i; var x{R, 1..25};"
                             "c{r in R, j in 1..25: r = '<b>row70' or j = 1}: x[r,j] = 1000 + j; end;\n");
        studio.run();
        exportAs(studio, "export.pdf", "a.pdf");
        const QString text = pdfText(studio.path("a.pdf"), {"-layout"});
        QVERIFY(text.contains("Optimal") && text.count('\f') > 2);
        for (int row = 1; row <= 70; ++row)
            QVERIFY(text.contains(QRegularExpression(QString("<b>row%1 +1 +1001 ").arg(row))));
        QVERIFY(text.contains(QRegularExpression("<b>row70 +25 +1025 ")));
    }

    void entriesSayWhyTheyDoNotApply() {
        ResultViews studio;
        studio.open("a.mod", "var x integer, >= 1; minimize z: x; end;\n");
        const auto hindrance = [&](const char* id) {
            const QAction* action = studio.find<QAction>(id);
            return action->isEnabled() ? QString() : action->toolTip();
        };
        QCOMPARE(hindrance("export.xlsx"), "Run the model first.");
        studio.run("Generate only");
        QCOMPARE(hindrance("export.lp"), "");
        QVERIFY(hindrance("export.report").contains("no solution"));
        studio.run();
        QCOMPARE(hindrance("export.report"), "");
        QVERIFY(hindrance("export.ranges").contains("integer"));
        studio.willChooseFile(studio.path("x.gif"));
        studio.willAnswer(QMessageBox::Ok);
        studio.trigger("export.table");
        EVENTUALLY(studio.allAnswered());
        QVERIFY(studio.lastMessage.contains("must end in") && !QFile::exists(studio.path("x.gif")));
    }

    void aFailureIsExplained() {
        Studio studio;
        studio.open("a.mod", "var x{i in 1..2, j in 1..300}; c{i in 1..2, j in 1..300}: x[i,j] = 1; end;\n");
        studio.run();
        studio.clickTab("Matrix");
        studio.click("Table");
        studio.willChooseFile(studio.path("x.dbf"));
        studio.willAnswer(QMessageBox::Ok);
        studio.trigger("export.table");
        EVENTUALLY(studio.allAnswered());
        QVERIFY(studio.lastMessage.contains("room for only 255") && !QFile::exists(studio.path("x.dbf")));
        QCOMPARE(studio.label("exportState"), "Nothing was exported.");
    }

    void aLongExportShowsProgressAndCanBeCancelled() {
        ResultViews studio;
        studio.runFlour();
        auto* bar = studio.find<ExportBar>();
        bar->start(studio.path("long.xlsx"), [](ExportContext& context) {
            for (context.progress(0.25);; QThread::msleep(1))
                throwIfStopped(context.stop);
        });
        const auto* progress = bar->findChild<QProgressBar*>();
        EVENTUALLY(progress->isVisible() && progress->value() > 0 && progress->value() * 4 == progress->maximum());
        QVERIFY(!studio.find<QAction>("export.json")->isEnabled());
        studio.click("Cancel the export");
        EVENTUALLY(studio.label("exportState") == "Cancelled. Nothing was exported.");
        QVERIFY(studio.find<QAction>("export.json")->isEnabled());
    }
};

static const Suite<ExportTest> exportSuite;

} // namespace mathprog::ui

#include "export_test.moc"
