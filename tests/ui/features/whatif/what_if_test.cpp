#include "engine/analysis/plot/plot.h"
#include "engine/project/project.h"
#include "tests/ui/features/whatif/tenfold_model.h"
#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/result_views.h"
#include "ui/features/results/solution_panel.h"
#include "ui/features/whatif/override_row.h"
#include "ui/features/whatif/sweep_window.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/run_session.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace mathprog::ui {
namespace {

const QByteArray resultModel = "param a := 5; var x <= a; maximize z: x; solve; param made{i in 1..2} := i * x;\n";

/// It has no parameters. The best is x = 20 and y = 60.
const QByteArray literalModel = "var x >= 0; var y >= 0; maximize z: 3 * x + 2 * y; minimize waste: y;\n"
                                "finish: 2 * x + y <= 100; wood: x + y <= 80; sales: x <= 40; end;\n";

void acceptDialog(QWidget& dialog) {
    static_cast<QDialog&>(dialog).accept();
}

void overrideByDialog(Studio& studio, const QString& target, const QString& value, const QString& change = {}) {
    studio.willUse([&](QWidget& dialog) {
        auto* box = dialog.findChild<QComboBox*>("target");
        EVENTUALLY(box->count() > 0);
        box->setEditText(target);
        if (!change.isEmpty())
            pick(dialog, "change", change);
        if (!value.isEmpty())
            fill(dialog, "value", value);
        acceptDialog(dialog);
    });
    studio.trigger("whatif.override");
}

} // namespace

// The flour figures are glpsol's, on edited data.
class WhatIfTest : public QObject {
    Q_OBJECT

private slots:
    void typingOverACellOverridesItUntilCleared() {
        ResultViews studio;
        studio.runFlour();
        const QByteArray data = studio.read("base.dat");
        QVERIFY(!studio.find<QWidget>("whatIf")->isVisible());
        const GridView& view = studio.find<SolutionPanel>()->view();
        studio.find<SolutionPanel>()->showDeclaration("supply");
        EVENTUALLY(!view.isBusy());
        studio.clickCell("variables", 2, 1);
        studio.press("8");
        studio.press("0");
        studio.press("Return");
        EVENTUALLY(studio.label("headline") == "total = 2590" && !view.isBusy());
        QCOMPARE(studio.label("comparison"), "−70 from 2660 without overrides");
        QCOMPARE(studio.label("original"), "was 70");
        QCOMPARE(studio.label("stale"), "");
        const auto isMarked = [&](int row) {
            return view.table().model()->index(row, 1).data(Qt::FontRole).value<QFont>().underline();
        };
        QVERIFY(isMarked(2) && !isMarked(1));
        QCOMPARE(studio.read("base.dat"), data);

        studio.clickCell("variables", 0, 1, true);
        studio.press("1");
        studio.press("Escape");
        QCOMPARE(studio.find<QWidget>("whatIf")->findChildren<QSlider*>().size(), 1);
        studio.click("Clear");
        EVENTUALLY(studio.label("headline") == "total = 2660");
        QVERIFY(!studio.find<QWidget>("whatIf")->isVisible());
    }

    void aParameterComputedFromTheSolutionIsNotOffered() {
        ResultViews studio;
        studio.open("a.mod", resultModel);
        studio.run();
        const GridView& view = studio.find<SolutionPanel>()->view();
        studio.find<SolutionPanel>()->showDeclaration("made");
        EVENTUALLY(!view.isBusy() && view.grid() && view.grid()->table().name == "made");
        studio.clickCell("variables", 1, 1, true);
        QVERIFY(!studio.find<QLineEdit>("cellEditor")->isVisible());
        studio.willUse([&](QWidget& dialog) {
            auto* box = dialog.findChild<QComboBox*>("target");
            EVENTUALLY(box->count() > 0);
            QCOMPARE(box->findText("made", Qt::MatchContains), -1);
            QCOMPARE(box->currentText(), "a");
        });
        studio.trigger("whatif.override");
        QVERIFY(studio.allAnswered());
    }

    void theDialogRefusesWhatCannotBeOverridden_data() {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("objection");
        QTest::newRow("set") << "set S := {1};" + tenfoldModel << "S" << "6" << "S is a set";
        QTest::newRow("cost") << tenfoldModel << "top.cost" << "6" << "Only a variable has a cost";
        QTest::newRow("word") << tenfoldModel << "a" << "six" << "needs a number";
        QTest::newRow("result") << resultModel << "made" << "6" << "made is computed from the solution";
        QTest::newRow("none") << QByteArray("var x <= 1; maximize z: x;") << "b" << "6" << "has nothing named b";
    }

    void theDialogRefusesWhatCannotBeOverridden() {
        QFETCH(const QByteArray, model);
        QFETCH(const QString, target);
        QFETCH(const QString, value);
        QFETCH(const QString, objection);
        Studio studio;
        studio.open("a.mod", model);
        studio.run();
        studio.willUse([&](QWidget& dialog) {
            dialog.findChild<QComboBox*>("target")->setEditText(target);
            fill(dialog, "value", value);
            QVERIFY(dialog.findChild<Verdict*>()->text().contains(objection));
            QVERIFY(!dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
        });
        studio.trigger("whatif.override");
        QVERIFY(studio.allAnswered());
    }

    void aFactorIsOneSliderBesideAValue() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        studio.run();
        overrideByDialog(studio, "a", "1.2", "Multiply");
        EVENTUALLY(studio.label("headline") == "z = 60");
        QTest::keyClick(studio.findIn<QSlider>("whatIf"), Qt::Key_Right);
        EVENTUALLY(studio.label("headline") == "z = 60.5");
        overrideByDialog(studio, "a", "1", "Raise");
        EVENTUALLY(studio.label("headline") == "z = 70.5");
        studio.click("Remove the override of a ×");
        EVENTUALLY(studio.label("headline") == "z = 60");
    }

    void aModelWithoutParametersHasLimitsCostsAndVariablesToTry() {
        Studio studio;
        studio.open("a.mod", literalModel);
        studio.run();
        overrideByDialog(studio, "finish", "110");
        EVENTUALLY(studio.label("headline") == "z = 190");
        QCOMPARE(studio.label("original"), "was 100");
        QTest::keyClick(studio.findIn<QSlider>("whatIf"), Qt::Key_Right);
        EVENTUALLY(studio.label("headline") == "z = 191");
        overrideByDialog(studio, "finish", {}, "Switch off");
        EVENTUALLY(studio.label("headline") == "z = 200");
        QCOMPARE(studio.label("overrideWords"), "Switched off");
        overrideByDialog(studio, "x.cost", "4");
        EVENTUALLY(studio.label("headline") == "z = 240");
        overrideByDialog(studio, "x", "10", "At most");
        EVENTUALLY(studio.label("headline") == "z = 180");
        overrideByDialog(studio, "y", "5", "Fix at");
        EVENTUALLY(studio.label("headline") == "z = 50");
    }

    void anOverlayFileMakesResultsOutOfDateWhenItChanges() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        studio.willChooseFile(studio.write("more.dat", "param a := 7;"));
        studio.trigger("whatif.overlay");
        EVENTUALLY(studio.label("headline") == "z = 70");
        QCOMPARE(studio.label("stale"), "");
        studio.write("more.dat", "param a := 7.5;");
        EVENTUALLY(studio.label("stale").contains("more.dat has changed"));
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 75");
        studio.click("Remove the override of more.dat");
        EVENTUALLY(studio.label("headline") == "z = 50");
    }

    void overridesOfEveryKindComeBackAtTheNextStart() {
        Studio first;
        first.open("a.mod", literalModel);
        first.run();
        first.willChooseFile(first.write("none.dat", "end;"));
        first.trigger("whatif.overlay");
        overrideByDialog(first, "wood", "0.5", "Multiply");
        overrideByDialog(first, "y", "5", "At least");
        overrideByDialog(first, "finish", {}, "Switch off");
        EVENTUALLY(first.label("headline") == "z = 115");
        QVERIFY(first.window.close());

        MainWindow next(first.settings);
        next.show();
        next.resume();
        std::vector<Override> restored;
        for (const OverrideRow* row : next.findChildren<OverrideRow*>())
            restored.push_back(row->shown());
        using enum Override::Kind;
        QVERIFY((restored == std::vector<Override>{{first.path("none.dat").toStdString(), "", Overlay},
                                                   {"wood", "0.5", Times},
                                                   {"y", "5", AtLeast},
                                                   {"finish", "off"}}));
    }

    void ofVeryManyOverridesTheBarShowsTheLastFew() {
        Studio studio;
        studio.write("a.mod", "param p{1..2000} default 0; var x >= sum{i in 1..2000} p[i]; minimize z: x; end;");
        QByteArray texts = "\"p+=1\"";
        for (int member = 1; member <= 900; ++member)
            texts += ", \"p[" + QByteArray::number(member) + "]=2\"";
        studio.window.openFiles({studio.write("p.mpproj", R"({"format": "mathprog-project", "version": 4,
            "files": ["a.mod"], "runs": [{"name": "Many", "model": "a.mod", "overrides": [)" +
                                                              texts + "]}]}")});
        doubleClickInTree(studio, "Many");
        EVENTUALLY(studio.label("headline") == "z = 2900");
        QCOMPARE(studio.find<QWidget>("whatIf")->findChildren<QSlider*>().size(), 3);
        QCOMPARE(studio.label("overrideCount"), "The last 3 of 901 overrides");
    }

    void aSweepTakesTwoLiteralsAndPlotsOneResultAgainstAnother() {
        Studio studio;
        studio.open("a.mod", literalModel);
        studio.run();
        overrideByDialog(studio, "finish", "2", "Multiply");
        studio.trigger("whatif.sweep");
        auto& window = *studio.find<SweepWindow>();
        auto* second = window.findChild<QComboBox*>("secondTarget");
        EVENTUALLY(second->count() > 0);
        pick(window, "sweepMode", "Two");
        second->setEditText("wood");
        for (const auto& [range, field, text] : {std::tuple{"range", "from", "1"},
                                                 {"range", "to", "1.1"},
                                                 {"range", "step", "0.1"},
                                                 {"secondRange", "from", "70"},
                                                 {"secondRange", "to", "80"},
                                                 {"secondRange", "step", "10"}})
            fill(*window.findChild<QWidget*>(range), field, text);
        studio.click("&Start");
        EVENTUALLY(!window.isBusy() && window.plot());
        using Lines = std::vector<std::vector<std::optional<double>>>;
        QCOMPARE(window.plot()->values, (Lines{{170, 180}, {180, 190}}));
        window.findChild<QComboBox*>("against")->setEditText("x");
        EVENTUALLY(!window.isBusy());
        QCOMPARE(window.plot()->xs, (Lines{{30, 40}, {20, 30}}));
        auto* table = window.findChild<TableView*>();
        Studio::clickItem(table, table->model()->index(0, 0), true);
        EVENTUALLY(studio.label("headline") == "z = 170");
    }

    void aTradeOffIsOneCommandAndLeadsToItsPoints() {
        Studio studio;
        studio.open("a.mod", literalModel);
        studio.trigger("whatif.tradeOff");
        auto& window = *studio.find<SweepWindow>();
        EVENTUALLY(window.findChild<QComboBox*>("secondObjective")->currentText() == "waste");
        window.findChild<QSpinBox*>("points")->setValue(4);
        studio.click("&Start");
        EVENTUALLY(!window.isBusy() && window.plot());
        QCOMPARE(window.plot()->xs.at(0), (std::vector<std::optional<double>>{0, 20, 40, 60}));
        QCOMPARE(window.plot()->values.at(0), (std::vector<std::optional<double>>{120, 160, 170, 180}));
        auto* table = window.findChild<TableView*>();
        Studio::clickItem(table, table->model()->index(1, 0), true);
        EVENTUALLY(studio.label("headline") == "z = 170");
        QCOMPARE(shown(window, "verdict"), "");
    }

    void theComparisonStaysWithItsModel() {
        Studio studio;
        for (const char* name : {"a.mod", "b.mod"}) {
            studio.open(name, tenfoldModel);
            studio.run();
            overrideByDialog(studio, "a", "6");
            EVENTUALLY(studio.label("comparison") == "+10 from 50 without overrides");
            QVERIFY(studio.label("size").startsWith("with overrides"));
        }
        studio.documents().open(studio.path("a.mod"));
        EVENTUALLY(studio.label("comparison").isEmpty());
    }

    void resultsFollowASliderAndOnlyRunWritesFiles() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        overrideByDialog(studio, "a", "6");
        EVENTUALLY(studio.label("headline") == "z = 60");
        auto* slider = studio.findIn<QSlider>("whatIf");
        for (int step = 0; step < 3; ++step)
            QTest::keyClick(slider, Qt::Key_Right);
        EVENTUALLY(studio.label("headline") == "z = 90");
        QTest::keyClick(slider, Qt::Key_Home);
        EVENTUALLY(studio.label("status").contains("Infeasible"));
        QTest::keyClick(slider, Qt::Key_End);
        EVENTUALLY(studio.label("headline") == "z = 100" && !studio.isRunning());
        QVERIFY(!QFile::exists(studio.path("z.txt")));
        QVERIFY(studio.label("skippedOutput").contains("until you press Run"));
        studio.run();
        QCOMPARE(studio.read("z.txt"), "100");
        QCOMPARE(studio.label("skippedOutput"), "");

        overrideByDialog(studio, "a", "-1");
        EVENTUALLY(studio.label("reason").contains("a is overridden with -1, but must be >= 0"));
        studio.click("Remove the override of a");
        EVENTUALLY(studio.label("headline") == "z = 50");
    }

    void overridesAreKeptAsARunConfiguration() {
        Studio studio;
        studio.write("tenfold.mod", tenfoldModel);
        studio.window.openFiles({studio.write("p.mpproj", R"({"format": "mathprog-project", "version": 1,
            "files": ["tenfold.mod"], "runs": [{"name": "Plain", "model": "tenfold.mod"}]})")});
        overrideByDialog(studio, "a", "7");
        studio.willUse([](QWidget& dialog) {
            auto* field = dialog.findChild<QPlainTextEdit*>("overrides");
            QCOMPARE(field->toPlainText(), "a=7");
            field->setPlainText("a");
            QVERIFY(!dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
            field->setPlainText("a = 8");
            fill(dialog, "name", "Eight");
            acceptDialog(dialog);
        });
        studio.click("Keep…");
        const Project project = loadProject(studio.path("p.mpproj").toStdString());
        QVERIFY(project.runs.at(0).overrides.empty());
        QVERIFY((project.runs.at(1).overrides == std::vector<Override>{{"a", "8"}}));

        doubleClickInTree(studio, "Plain");
        EVENTUALLY(studio.label("headline") == "z = 50");
        QVERIFY(!studio.find<QWidget>("whatIf")->isVisible());
        doubleClickInTree(studio, "Eight");
        EVENTUALLY(studio.label("headline") == "z = 80");
        QVERIFY(studio.find<QWidget>("whatIf")->isVisible());
    }

    void aProjectMadeByKeepHasTheTablesAndARunWithoutOverrides() {
        Studio studio;
        studio.write("s.csv", "K\n1\n");
        studio.open("tenfold.mod", "set S; table s IN 'CSV' 's.csv': S <- [K];" + tenfoldModel);
        overrideByDialog(studio, "a", "7");
        studio.willChooseFile(studio.path("p.mpproj"));
        studio.willUse(acceptDialog);
        studio.click("Keep…");
        const Project project = loadProject(studio.path("p.mpproj").toStdString());
        QCOMPARE(project.files.back().filename().string(), "s.csv");
        QCOMPARE(project.runs.size(), 2);
        QVERIFY(project.runs.front().overrides.empty());
        QCOMPARE(shown(studio.window, "runConfiguration"), "tenfold, a=7");
    }

    void anExportNamesTheOverridesOfItsRun() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        overrideByDialog(studio, "a", "7");
        EVENTUALLY(studio.label("headline") == "z = 70");
        studio.willChooseFile(studio.path("r.json"));
        studio.trigger("export.json");
        EVENTUALLY(studio.label("exportState") == "Exported r.json");
        QVERIFY(studio.read("r.json").contains(R"("overrides": ["a=7"])"));
    }
};

static const Suite<WhatIfTest> whatIfSuite;

} // namespace mathprog::ui

#include "what_if_test.moc"
