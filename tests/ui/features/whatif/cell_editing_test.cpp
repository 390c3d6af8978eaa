#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/result_views.h"
#include "ui/features/results/solution_panel.h"
#include "ui/features/whatif/overrides.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/table_view.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>

namespace mathprog::ui {
namespace {

/// z is the sum of all p, and q.
const QByteArray sumModel = "set I; set J; param p{I, J} default 0; param q := 1000; param twice := 2 * q;\n"
                            "var x >= q + sum{i in I, j in J} p[i, j]; minimize z: x; data;\n";
const QByteArray sumData =
    "set I := a b c; set J := u v;\nparam p:  u   v :=\n  a       1   2\n  b       3   .\n  c       5   6;\n";

class EditedGrid : public ResultViews {
public:
    EditedGrid() {
        open("sum.mod", sumModel + sumData);
        run();
        showParameter("p");
    }

    void showParameter(const char* name) {
        find<SolutionPanel>()->showDeclaration(name);
        EVENTUALLY(!view().isBusy() && view().grid() && view().grid()->table().name == name);
        clickCell("variables", 0, 1);
    }
    const GridView& view() const { return find<SolutionPanel>()->view(); }
    bool gives(int z) const {
        return label("headline") == QString("z = %1").arg(z) && !isRunning() && !view().isBusy();
    }
    std::size_t overrideCount() const { return find<Overrides>()->all().size(); }
};

} // namespace

class CellEditingTest : public QObject {
    Q_OBJECT

private slots:
    void enterMovesDownTabMovesRightAndEachStepCanBeUndone() {
        EditedGrid studio;
        for (const char* key : {"1", "1", "Return", "2", "3", "Tab", "4", "0", "Down"})
            studio.press(key);
        EVENTUALLY(studio.gives(1087));
        QCOMPARE(studio.view().table().currentIndex(), studio.view().table().model()->index(2, 2));
        studio.press("Ctrl+Z");
        EVENTUALLY(studio.gives(1047));
        studio.trigger("edit.undo");
        EVENTUALLY(studio.gives(1027));
        studio.press("Ctrl+Y");
        EVENTUALLY(studio.gives(1047));
        studio.clickCell("variables", 0, 1);
        studio.press("Delete");
        EVENTUALLY(studio.gives(1037));

        for (const char* key : {"1", "x", "Return"})
            studio.press(key);
        QVERIFY(studio.find<QLineEdit>("cellEditor")->isVisible());
        studio.press("Escape");
        QCOMPARE(studio.overrideCount(), 1);
    }

    void aPastedBlockIsOneStepAndABadOneChangesNothing() {
        EditedGrid studio;
        QApplication::clipboard()->setText("10\t2\r\n30\t40\r\n");
        studio.press("Ctrl+V");
        EVENTUALLY(studio.gives(1093));
        QCOMPARE(studio.overrideCount(), 3);
        QApplication::clipboard()->setText("7\tmany\n");
        studio.willAnswer(QMessageBox::Ok);
        studio.press("Ctrl+V");
        EVENTUALLY(studio.allAnswered());
        QCOMPARE(studio.overrideCount(), 3);
        studio.find<Overrides>()->undo();
        EVENTUALLY(studio.gives(1017));
    }

    void savingShowsTheChangesAndThenMakesThem() {
        EditedGrid studio;
        studio.find<Overrides>()->changeCells({{"p[b,v]", "40"}, {"q", "900"}, {"twice", "1"}});
        studio.find<Overrides>()->put({"p[a,*]", "10", Override::Kind::Times});
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "verdict") == "Values to save: 4. Values that stay overrides: 1.");
            const QAbstractItemModel* rows = dialog.findChild<QTableView*>()->model();
            QCOMPARE(rows->index(0, 3).data(), "✕ Cannot be saved: a formula in the model gives its value");
            QCOMPARE(rows->index(4, 1).data(), "1000");
            clickEntry(dialog, "parameters", "q", true);
            EVENTUALLY(shown(dialog, "verdict").startsWith("Values to save: 3."));
            QVERIFY(studio.read("sum.mod").endsWith(sumData));
            studio.click("Save");
            EVENTUALLY(!dialog.isVisible());
        });
        studio.click("Save…");
        QVERIFY(studio.read("sum.mod").endsWith("  a      10  20\n  b       3  40\n  c       5   6;\n"));
        QVERIFY(!studio.editor()->isModified());
        QCOMPARE(studio.overrideCount(), 2);
        EVENTUALLY(studio.gives(984));
        QCOMPARE(studio.label("stale"), "");
    }

    void aTableThatCannotBeWrittenKeepsItsOverrides() {
        ResultViews studio;
        studio.write("t.csv", "Name;Value\nq;1,5\n");
        studio.open("a.mod", "param q; table t IN 'CSV' 't.csv': [], q; var x >= q; minimize z: x; end;\n");
        studio.find<Overrides>()->put({"q", "2.5"});
        const auto willSave = [&](const QByteArray& meanwhile) {
            studio.willUse([&, meanwhile](QWidget& dialog) {
                EVENTUALLY(shown(dialog, "verdict") == "Values to save: 1.");
                studio.write("t.csv", meanwhile);
                studio.click("Save");
                EVENTUALLY(!dialog.isVisible());
            });
        };
        willSave("Name;Value\nq;1,75\n");
        studio.willAnswer(QMessageBox::Ok);
        studio.trigger("data.saveValues");
        EVENTUALLY(studio.allAnswered());
        QVERIFY(studio.lastMessage.startsWith("Some values were not saved"));
        QCOMPARE(studio.find<Overrides>()->all().size(), 1);
        willSave("Name;Value\nq;1,75\n");
        studio.trigger("data.saveValues");
        QCOMPARE(studio.read("t.csv"), "Name;Value\nq;2,50\n");
        QVERIFY(studio.find<Overrides>()->all().empty());
    }
};

static const Suite<CellEditingTest> cellEditing;

} // namespace mathprog::ui

#include "cell_editing_test.moc"
