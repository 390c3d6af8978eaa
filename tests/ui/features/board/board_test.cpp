#include "engine/project/project.h"
#include "engine/study/kept/results_file.h"
#include "tests/ui/support/drawn_pictures.h"
#include "ui/features/board/view_tile.h"
#include "ui/features/welcome/examples.h"
#include "ui/parts/grid/dimension_bar.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/session/text/conversions.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace mathprog::ui {
namespace {

const QByteArray shopModel =
    R"(set P := {'bread', 'cake', 'tart'}; param need{p in P} := length(p) + (if p = 'tart' then 2);
param price default 2; var make{P} >= 0; minimize cost: sum{p in P} price * make[p]; s.t. c{p in P}: make[p] >= need[p];
solve; printf "%g", cost > "cost.txt"; end;
)";

/// The needs are 5, 4 and 6, and twice that in the second scenario.
class Shop : public ResultViews {
public:
    explicit Shop(const QByteArray& views = {}) {
        write("shop.mod", shopModel);
        write("Shop.mpproj",
              R"({"format": "mathprog-project", "version": 4, "runs": [{"name": "Base", "model": "shop.mod"},
            {"name": "Twice", "base": "Base", "overrides": ["need*=2"]}], "views": [)" +
                  views + "]}");
        openProject(path("Shop.mpproj"));
    }

    void openProject(const QString& file) {
        window.openFiles({file});
        QCoreApplication::processEvents();
    }

    void runAll() {
        trigger("run.all");
        EVENTUALLY(!isRunning() && ResultsFile(toPath(path("Shop.mpproj"))).list().runs.size() >= 2);
    }

    Project saved() const { return loadProject(toPath(path("Shop.mpproj"))); }
    QList<ViewTile*> tiles() const { return window.findChildren<ViewTile*>(); }
};

const QByteArray costFigure =
    R"({"name": "Cost", "kind": "figure", "declaration": "cost", "scenarios": "all", "width": 2, "height": 1})";
const QByteArray makeBars = R"({"name": "Made", "kind": "bars", "declaration": "make", "width": 2, "height": 3})";

void accept(QWidget& dialog) {
    static_cast<QDialog&>(dialog).accept();
}

} // namespace

class BoardTest : public QObject {
    Q_OBJECT

private slots:
    void scenariosStandSideBySideAndAsDifferences() {
        Shop studio;
        studio.runAll();
        QCOMPARE(studio.read("scenarios/Base/cost.txt"), "30");
        QCOMPARE(studio.read("scenarios/Twice/cost.txt"), "60");
        studio.clickTab("Solution");
        studio.choose("Runs shown", "All scenarios");
        EVENTUALLY(studio.cell("variables", {"cake"}, "Twice") == "8");
        QCOMPARE(studio.cell("variables", {"cake"}, "Base"), "4");
        studio.choose("Runs shown", "Change from Twice");
        EVENTUALLY(studio.cell("variables", {"tart"}, "Base") == "−6");
    }

    void runsReopenWithoutSolvingAndSayWhenTheirInputsHaveChanged() {
        Shop first(costFigure);
        first.runAll();
        QVERIFY(QDir(first.path("scenarios")).removeRecursively());
        first.trigger("project.close");
        Shop second;
        second.openProject(first.path("Shop.mpproj"));
        second.clickTab("Solution");
        EVENTUALLY(second.cell("variables", {"tart"}, "Value") == "6");
        second.clickTab("Board");
        EVENTUALLY(wordsOf(sceneIn(second, "board"), "60"));
        QCOMPARE(second.label("boardState"), "Scenarios run: 2 of 2 · optimal: 2");
        QCOMPARE(second.label("boardWarning"), "");
        QVERIFY(!QFile::exists(first.path("scenarios")));
        second.trigger("project.close");
        first.write("shop.mod", QByteArray(shopModel).replace("default 2", "default 3"));
        second.openProject(first.path("Shop.mpproj"));
        second.clickTab("Board");
        EVENTUALLY(second.label("boardWarning") == "Out of date, since their inputs have changed: Base, Twice");
    }

    void anotherScenarioDoesNotStandAboveThisOnesOutput() {
        Shop studio;
        studio.editor()->setText(QByteArray(shopModel).replace(R"( > "cost.txt")", ""));
        studio.runAll();
        EVENTUALLY(studio.text("output") == "30");
        studio.trigger("Twice");
        EVENTUALLY(studio.label("headline") == "cost = 60");
        QCOMPARE(studio.text("output"), "");
    }

    void aNewProjectKeepsTheRunInHand() {
        ResultViews studio;
        studio.runFlour();
        studio.willChooseFile(studio.path("New.mpproj"));
        studio.trigger("project.new");
        EVENTUALLY(ResultsFile(toPath(studio.path("New.mpproj"))).list().runs.size() == 1);
    }

    void aDamagedResultsFileIsReportedOnceAndLeftAlone() {
        Shop studio;
        studio.trigger("project.close");
        studio.write("Shop.mpruns", "These are somebody's notes, and no database.");
        studio.willAnswer(QMessageBox::Ok);
        studio.openProject(studio.path("Shop.mpproj"));
        EVENTUALLY(studio.allAnswered());
        studio.run();
        QCOMPARE(studio.cell("variables", {"tart"}, "Value"), "6");
        QCOMPARE(studio.read("Shop.mpruns"), "These are somebody's notes, and no database.");
    }

    void aFilteredChartIsKeptAndFollowsLaterRuns() {
        Shop studio;
        studio.run();
        studio.click("Chart");
        studio.willUse([](QWidget& dialog) {
            QListWidget* labels = dialog.findChild<QListWidget*>();
            EVENTUALLY(labels->count() == 3);
            labels->item(0)->setCheckState(Qt::Checked);
            labels->item(2)->setCheckState(Qt::Checked);
            accept(dialog);
        });
        emit studio.findIn<DimensionBar>("variables")->labelsWanted(0);
        EVENTUALLY(studio.cell("variables", {"Total"}, "Value") == "11");
        studio.willUse([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("<b>Two");
            accept(dialog);
        });
        studio.click("Keep as view…");
        QCOMPARE(studio.saved().views.at(0).indexes.at(0).filter.ticked, (std::vector<std::string>{"bread", "tart"}));
        studio.clickTab("Board");
        EVENTUALLY(markOf(sceneIn(studio, "board"), "tart: 6"));
        QVERIFY(!markOf(sceneIn(studio, "board"), "cake"));
        studio.editor()->setText(QByteArray(shopModel).replace("then 2", "then 9"));
        studio.run();
        studio.clickTab("Board");
        EVENTUALLY(markOf(sceneIn(studio, "board"), "tart: 13"));
    }

    void tilesAreArrangedAndOneFillsTheWindow() {
        Shop studio(makeBars + ',' + costFigure);
        studio.runAll();
        studio.clickTab("Board");
        ViewTile* made = studio.tiles().front();
        ViewTile* cost = studio.tiles().back();
        QVERIFY(!made->geometry().intersects(cost->geometry()));
        cost->findChild<QAction*>("tile.earlier")->trigger();
        EVENTUALLY(cost->pos() == QPoint());
        QCOMPARE(studio.saved().views.front().name, "Cost");
        made->setFocus();
        studio.press("Ctrl+M");
        EVENTUALLY(made->width() > studio.window.width() * 9 / 10);
        QVERIFY(!cost->isVisible() && !studio.editor()->isVisible());
        studio.press("Ctrl+M");
        QVERIFY(cost->isVisible() && studio.editor()->isVisible());
    }

    void aReportHasTheChosenViewsScenariosAndText() {
        Shop studio(makeBars + ',' + costFigure);
        studio.runAll();
        studio.willUse([&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("title")->setText("Spring plan");
            dialog.findChild<QListWidget*>("scenarios")->item(0)->setCheckState(Qt::Unchecked);
            for (const char* wanted : {"Remove", "Add text"})
                for (QPushButton* button : dialog.findChildren<QPushButton*>())
                    if (button->text() == wanted)
                        button->click();
            dialog.findChild<QPlainTextEdit*>()->setPlainText("Twice <as> much.");
            for (QPushButton* button : dialog.findChildren<QPushButton*>())
                if (button->isDefault())
                    button->click();
        });
        studio.willChooseFile(studio.path("plan.html"));
        studio.trigger("project.report");
        EVENTUALLY(QFile::exists(studio.path("plan.html")));
        QCOMPARE(studio.saved().reports,
                 (std::vector<ReportPlan>{{"Spring plan", {"Twice"}, {{"Cost"}, {"", "Twice <as> much."}}}}));
        const QByteArray page = studio.read("plan.html");
        QVERIFY(page.contains("Spring plan") && page.contains("Twice &lt;as&gt; much.") && page.contains(">60<"));
        QVERIFY(!page.contains("Made"));
    }

    void anExampleOpensWithAFittingPicture_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("kind");
        using enum ViewKind;
        for (const auto& [model, kind] : {std::pair("flour.mod", Sankey),
                                          {"water.mod", Network},
                                          {"tour.mod", Network},
                                          {"sudoku.mod", Roster},
                                          {"printers.mod", Gantt},
                                          {"feed.mod", Bars}})
            QTest::newRow(model) << model << static_cast<int>(kind);
    }

    void anExampleOpensWithAFittingPicture() {
        QFETCH(QString, model);
        QFETCH(int, kind);
        Studio studio;
        const QList<Example> examples = Example::all();
        studio.click(std::ranges::find(examples, model, &Example::model)->title);
        studio.run();
        EVENTUALLY(sceneIn(studio, "variables"));
        QCOMPARE(static_cast<int>(studio.findIn<GridView>("variables")->view().kind), kind);
    }
};

static const Suite<BoardTest> boardSuite;

} // namespace mathprog::ui

#include "board_test.moc"
