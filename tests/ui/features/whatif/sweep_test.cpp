#include "engine/analysis/plot/plot.h"
#include "tests/ui/features/whatif/tenfold_model.h"
#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/result_views.h"
#include "ui/features/whatif/sweep_window.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/run_session.h"

#include <QComboBox>
#include <QLineEdit>

namespace mathprog::ui {
namespace {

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

class SweepTest : public QObject {
    Q_OBJECT

private slots:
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

static const Suite<SweepTest> sweepSuite;

} // namespace mathprog::ui

#include "sweep_test.moc"
