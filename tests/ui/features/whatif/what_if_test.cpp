#include "engine/analysis/plot/plot.h"
#include "engine/project/project.h"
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

/// z is 10 times a, which must be at least 2.
const QByteArray tenfoldModel = "param a >= 0, default 5; var x >= 2; maximize z: 10 * x; top: x <= a;\n"
                                "solve; printf '%g', z > 'z.txt'; end;\n";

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

SweepWindow& sweptOver(Studio& studio, const char* from, const char* to, const char* step) {
    studio.trigger("whatif.sweep");
    auto& window = *studio.find<SweepWindow>();
    static_cast<void>(QTest::qWaitFor([&] { return window.findChild<QComboBox*>("target")->count() > 0; }, 60000));
    fill(window, "from", from);
    fill(window, "to", to);
    fill(window, "step", step);
    studio.click("&Start");
    return window;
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

    void aSweepDrawsTheMembersThatMatter() {
        Studio studio;
        studio.open("a.mod",
                    "param a default 1; var x{i in 1..14, {'New York'}} >= if i = 2 then 5 else if i > 12 then a * i;"
                    "minimize z: sum{i in 1..14} x[i, 'New York']; end;\n");
        SweepWindow& window = sweptOver(studio, "2", "1", "1");
        EVENTUALLY(!window.isBusy() && window.plot());
        window.findChild<QComboBox*>("plotted")->setEditText("x");
        EVENTUALLY(!window.isBusy());
        QCOMPARE(window.plot()->series, (std::vector<std::string>{"2, New York", "13, New York", "14, New York"}));
        QCOMPARE(window.plot()->values.back(), (std::vector<std::optional<double>>{14, 28}));
        QVERIFY(window.plot()->notes.at(0).starts_with("3 of 14 members are drawn"));
    }

    void aSweepIsPlottedSavedAndLeadsToAnOverride() {
        Studio studio;
        Document* model = studio.open("tenfold.mod", tenfoldModel);
        SweepWindow& window = sweptOver(studio, "1", "3", "0.5");
        EVENTUALLY(!window.isBusy() && window.plot());
        QCOMPARE(window.plot()->values.at(0), (std::vector<std::optional<double>>{{}, {}, 20, 25, 30}));
        QCOMPARE(window.plot()->stretches.at(0).reason, "Infeasible");
        window.findChild<QComboBox*>("plotted")->setEditText("x");
        EVENTUALLY(!window.isBusy());
        QCOMPARE(window.plot()->values.at(0).back(), 3.0);
        QVERIFY(!QFile::exists(studio.path("z.txt")));

        studio.willChooseFile(studio.path("s.csv"));
        studio.click("Save Ta&ble…");
        EVENTUALLY(
            studio.read("s.csv").endsWith("1.5,infeasible,,\n2,optimal,20,2\n2.5,optimal,25,2.5\n3,optimal,30,3\n"));
        studio.willChooseFile(studio.path("s.svg"));
        studio.click("Save &Chart…");
        QVERIFY(studio.read("s.svg").contains(">Infeasible<"));
        QVERIFY(studio.read("s.svg").contains("font-variant-ligatures: none"));

        auto* table = window.findChild<TableView*>();
        Studio::clickItem(table, table->model()->index(3, 0), true);
        EVENTUALLY(studio.label("headline") == "z = 25");
        QCOMPARE(shown(window, "verdict"), "");
        model->insertAt("# note\n", 0, 0);
        EVENTUALLY(shown(window, "verdict").startsWith("Out of date"));
    }

    void aFinishedSweepOutlastsEnterAndBadNames() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        SweepWindow& window = sweptOver(studio, "1", "3", "1");
        EVENTUALLY(!window.isBusy() && window.plot());
        auto* plotted = window.findChild<QComboBox*>("plotted");
        fill(window, "to", "9");
        plotted->setFocus();
        QTest::keyClick(plotted, Qt::Key_Return);
        QCOMPARE(shown(window, "sweepCount"), "3 of 3 done");

        const auto startInVain = [&](const char* field, const QString& name) {
            auto* box = window.findChild<QComboBox*>(field);
            const QString before = box->currentText();
            box->setEditText(name);
            studio.click("&Start");
            EVENTUALLY(!window.isBusy());
            QVERIFY(shown(window, "verdict").contains(name) && shown(window, "verdict").endsWith("sweep before."));
            box->setEditText(before);
            EVENTUALLY(!window.isBusy());
            QCOMPARE(window.plot()->values.at(0), (std::vector<std::optional<double>>{{}, 20, 30}));
        };
        startInVain("plotted", "nothing");
        startInVain("plotted", "x[");
        startInVain("target", "nothing");

        fill(window, "to", "4");
        window.findChild<QLineEdit*>("to")->setFocus();
        QTest::keyClick(window.findChild<QLineEdit*>("to"), Qt::Key_Return);
        EVENTUALLY(shown(window, "sweepCount") == "4 of 4 done");
    }

    void eachModelHasItsOwnSweep() {
        Studio studio;
        studio.open("tenfold.mod", tenfoldModel);
        SweepWindow& window = sweptOver(studio, "2", "3", "1");
        EVENTUALLY(!window.isBusy() && window.plot());
        const auto* target = window.findChild<QComboBox*>("target");
        studio.open("other.mod", "param b default 7; var y >= b; minimize w: y; end;\n");
        EVENTUALLY(target->currentText().isEmpty() && target->count() == 0 && !window.plot());
        studio.trigger("whatif.sweep");
        EVENTUALLY(target->currentText() == "b");
        studio.editor()->setText("param c default 7; var y >= c; minimize w: y; end;\n");
        studio.run();
        EVENTUALLY(target->currentText() == "c");
        studio.clickTab("tenfold.mod");
        EVENTUALLY(window.plot() && target->currentText() == "a");
        QCOMPARE(window.plot()->values.at(0), (std::vector<std::optional<double>>{20, 30}));
        QCOMPARE(shown(window, "verdict"), "");
    }

    void aSweepWarnsThatTheModelsStateStaysAsItWas() {
        Studio studio;
        studio.write("s.csv", "k\n1\n");
        studio.open("a.mod", "param a default 1; set K; table state IN 'CSV' 's.csv': K <- [k];"
                             "var x >= a + card(K); minimize z: x; solve;"
                             "table next{k in 1..x} OUT 'CSV' 's.csv': k; end;\n");
        const SweepWindow& window = sweptOver(studio, "1", "2", "1");
        EVENTUALLY(!window.isBusy() && window.plot());
        QVERIFY(shown(window, "verdict").startsWith("The model later writes what the table 'state' reads"));
    }

    void aSweepRemarksOnTheFirstValueThoughItIsSolvedLast() {
        Studio studio;
        studio.open("a.mod", "param u default 9; var x >= 5, <= u; minimize z: x;"
                             "check: sum{i in 1..if u = 0 then 2e6 else 1} sin(i) < 9; end;\n");
        const SweepWindow& window = sweptOver(studio, "0", "6", "1");
        EVENTUALLY(!window.isBusy() && window.plot());
        QVERIFY(shown(window, "verdict").startsWith("With u = 0: "));
    }

    void aSweepCanBeStoppedAndSaysWhatIsWrong() {
        Studio studio;
        studio.open("slow.mod", "param n default 0; var x >= 0; minimize z: x;"
                                "check: sum{i in 1..1e6 * n, j in 1..1e6} sin(i / j) >= 0; end;\n");
        SweepWindow& window = sweptOver(studio, "0", "9", "1");
        EVENTUALLY(window.plot());
        studio.click("S&top");
        EVENTUALLY(!window.isBusy());
        QCOMPARE(shown(window, "sweepCount"), "Stopped after 1 of 10");
        QVERIFY(Runner::waitForAllThreads(std::chrono::minutes(1)));

        sweptOver(studio, "0", "9", "0");
        QCOMPARE(shown(window, "verdict"),
                 "The step of a range cannot be 0. The results below are from the sweep before.");
        window.findChild<QComboBox*>("target")->setEditText("N");
        sweptOver(studio, "0", "9", "1");
        EVENTUALLY(shown(window, "verdict").contains("did you mean 'n'?"));
    }
};

static const Suite<WhatIfTest> whatIfSuite;

} // namespace mathprog::ui

#include "what_if_test.moc"
