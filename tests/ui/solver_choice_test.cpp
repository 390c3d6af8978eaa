#include "tests/ui/form_filling.h"

namespace mathprog::ui {

class SolverChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void theChosenSolverFillsTheGrids() {
        Studio studio;
        studio.openFlour();
        studio.trigger("run.solver.cbc");
        QCOMPARE(shown(studio.window, "solver"), "CBC");
        studio.run();
        QVERIFY(studio.text("log").contains("CBC MILP Solver"));
        QCOMPARE(studio.label("headline"), "total = 2660");
        QCOMPARE(studio.cell("constraints", {"Colmar"}, "Shadow price"), "−7");
        studio.trigger("run.solver.race");
        studio.run();
        QVERIFY(studio.label("reason").endsWith("won the race."));
        studio.trigger("run.method.simplex");
        QCOMPARE(shown(studio.window, "solver"), "GLPK simplex");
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
