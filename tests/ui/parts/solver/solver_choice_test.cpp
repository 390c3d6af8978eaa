#include "tests/ui/support/form_filling.h"

#include <QCheckBox>

namespace mathprog::ui {

class SolverChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void theChosenSolverFillsTheGrids() {
        Studio studio;
        studio.openFlour();
#ifdef Q_OS_WIN
        studio.trigger("run.solver.highs"); // Wine cannot start the system's CBC.
        const QString solver = "HiGHS";
        const QString banner = "Running HiGHS";
#else
        studio.trigger("run.solver.cbc");
        const QString solver = "CBC";
        const QString banner = "CBC MILP Solver";
#endif
        QCOMPARE(shown(studio.window, "solver"), solver);
        studio.run();
        QVERIFY(studio.text("log").contains(banner));
        QCOMPARE(studio.label("headline"), "total = 2660");
        QCOMPARE(studio.cell("constraints", {"Colmar"}, "Shadow price"), "−7");
        studio.trigger("run.solver.race");
        studio.run();
        QVERIFY(studio.label("reason").endsWith("won the race."));
        studio.trigger("run.method.simplex");
        QCOMPARE(shown(studio.window, "solver"), "GLPK simplex");
    }

    void aModelIsSolvedAutomaticallyAndASavedConfigurationByGlpk() {
        Studio studio;
        studio.openFlour();
        QCOMPARE(shown(studio.window, "solver"), "Automatic");
        studio.run();
        QCOMPARE(studio.label("solvedBy"), "by GLPK, checked");
        studio.write("a.mod", "var x >= 0; minimize z: x; end;\n");
        studio.window.openFiles({studio.write("p.mpproj", R"({"format": "mathprog-project", "version": 1,
            "runs": [{"name": "r", "model": "a.mod"}]})")});
        EVENTUALLY(shown(studio.window, "solver") == "GLPK simplex");
    }

    void aRepairedAnswerIsSaidToBeAndAnUncheckedOneIsNotGreen() {
        Studio studio;
        studio.open("depot.mod", "var open binary; var ship >= 5; minimize z: 500 * open + 2 * ship;\n"
                                 "link: ship <= 1e6 * open; end;\n");
        studio.willUse([&](QWidget& dialog) {
            dialog.findChild<QCheckBox*>("mip-presolve")->click();
            studio.click("OK");
        });
        studio.trigger("run.options");
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 510");
        QVERIFY(studio.label("reason").contains("solved again"));
        studio.willUse([&](QWidget& dialog) {
            dialog.findChild<QCheckBox*>("check")->click();
            studio.click("OK");
        });
        studio.trigger("run.options");
        studio.run();
        QCOMPARE(studio.label("status"), "Not checked");
    }

    void aSecondRunStartsFromTheFirstOnesBasis() {
        Studio studio;
        studio.open("chain.mod", "var x{1..3000} >= 0; minimize z: sum{i in 1..3000} (1 + i * i mod 7) * x[i];\n"
                                 "a{i in 1..2998}: x[i] + 2 * x[i+1] + x[i+2] >= 1 + i mod 5; end;\n");
        studio.trigger("run.method.simplex");
        studio.run();
        QVERIFY(!studio.text("log").contains("*     0: obj"));
        studio.run();
        QVERIFY(studio.text("log").contains("*     0: obj"));
    }

    void thePreferencesNameTheHighsProgram() {
        Studio studio;
        studio.openFlour();
        studio.settings.setValue("solvers/highs", studio.path("nowhere"));
        studio.trigger("run.solver.highs");
        studio.run();
        QVERIFY(studio.label("reason").contains("nowhere', but there is no such program"));
    }
};

static const Suite<SolverChoiceTest> solverChoiceSuite;

} // namespace mathprog::ui

#include "solver_choice_test.moc"
