#include "tests/ui/support/assisted.h"
#include "tests/ui/support/audit.h"
#include "ui/features/welcome/skeletons.h"

#include <QListWidget>
#include <QPushButton>

namespace mathprog::ui {

class FirstModelTest : public QObject {
    Q_OBJECT

    static constexpr const char* pasted = "max 3x1 + 5x2\nsubject to\nx1 ≤ 4\n2x2 ≤ 12\n3x1 + 2x2 ≤ 18\n";

private slots:
    void aNewModelOffersSkeletonsUntilSomethingIsTyped() {
        Assisted studio;
        studio.press("Ctrl+N");
        const auto* offer = studio.find<QWidget>("skeletons");
        EVENTUALLY(offer->isVisible());
        QCOMPARE(hindrancesIn(studio.window), QStringList());
        studio.type("#");
        EVENTUALLY(!offer->isVisible());
        QCOMPARE(studio.editor()->text(), "#");
        studio.press("Backspace");
        EVENTUALLY(offer->isVisible());
        studio.click("Linear program");
        QCOMPARE(studio.documents().count(), 1);
        QVERIFY(studio.editor()->hasFocus());
        studio.run();
        // At the corner (4, 2).
        QCOMPARE(studio.label("headline"), "profit = 16");
    }

    void eachSkeletonRunsWithoutAProblem() {
        // As glpsol has them.
        const QStringList optima = {"profit = 16", "profit = 36", "income = 16",
                                    "total = 115", "total = 39",  "total = 460"};
        QCOMPARE(Skeletons::all().size(), optima.size());
        Assisted studio;
        for (qsizetype number = 0; number < optima.size(); ++number) {
            studio.trigger(Skeletons::all()[number].title);
            QCOMPARE(studio.documents().count(), number + 1);
            studio.settle();
            studio.run();
            QCOMPARE(studio.label("headline"), optima[number]);
            QCOMPARE(studio.label("tally"), "No problems");
        }
    }

    void aPastedProblemIsConvertedInOneStep_data() {
        QTest::addColumn<QString>("way");
        for (const char* way : {"Ctrl+Shift+T", "Alt+Return", "Alt+Shift+Return", "Convert", "Fix"})
            QTest::newRow(way) << way;
    }

    void aPastedProblemIsConvertedInOneStep() {
        QFETCH(const QString, way);
        Assisted studio;
        studio.openChecked("a.mod", pasted);
        studio.clickTab("Problems");
        studio.editor()->setFocus();
        QCOMPARE(studio.label("tally"), "1 error");
        QVERIFY(studio.label("conversionOffer").contains("textbook"));
        way.contains('+') ? studio.press(qPrintable(way)) : studio.click(way);
        EVENTUALLY(studio.editor()->text().startsWith("var x1 >= 0;"));
        QVERIFY2(studio.bubble("reply").contains("non-negative"), qPrintable(studio.bubble("reply")));
        studio.settle();
        QCOMPARE(studio.label("conversionOffer"), "");
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 36");
        studio.editor()->undo();
        QCOMPARE(studio.editor()->text(), pasted);
    }

    void aProblemThatCannotBeReadIsLeftAsItIs() {
        Assisted studio;
        studio.openChecked("a.mod", "max x + y\nst x * y <= 4\n");
        studio.press("Ctrl+Shift+T");
        QVERIFY(studio.bubble("reply").contains("not linear"));
        QCOMPARE(studio.editor()->caret().line, 2);
        QVERIFY(!studio.editor()->isModified());
    }

    void aFixButtonMendsItsOwnProblemOnce() {
        Assisted studio;
        studio.openChecked("a.mod", "var x >= 0;\nmaximize z: x;\ns.t. x <= 4;\ns.t. x <= 5;\n");
        studio.clickTab("Problems");
        QCOMPARE(hindrancesIn(studio.window), QStringList());
        const auto buttons = studio.findIn<QListWidget>("problems")->findChildren<QPushButton*>();
        QCOMPARE(buttons.size(), 2);
        QCOMPARE(buttons[1]->accessibleDescription(), "insert 'c2:'");
        buttons[1]->click();
        QCOMPARE(studio.editor()->text(), "var x >= 0;\nmaximize z: x;\ns.t. x <= 4;\ns.t. c2: x <= 5;\n");
        QVERIFY(!buttons[1]->isVisible());
    }

    void aSubscriptWithoutANameIsHeadedInWords() {
        Assisted studio;
        studio.open("a.mod", "var x{1..3} >= 1;\nminimize z: sum{i in 1..3} x[i];\n");
        studio.run();
        const QAbstractItemModel* table = studio.findIn<QTableView>("variables")->model();
        EVENTUALLY(table->rowCount() >= 3);
        QCOMPARE(table->headerData(0, Qt::Horizontal).toString(), "Subscript 1");
    }

    void manyProblemsBorrowRoomFromTheEditor() {
        Assisted studio;
        studio.openChecked("a.mod", "var x >= 0;\n" + QByteArray("s.t. x <= 4;\n").repeated(9));
        const int height = studio.editor()->height();
        studio.clickTab("Problems");
        EVENTUALLY(studio.editor()->height() < height);
        studio.click("Fix all");
        EVENTUALLY(studio.editor()->height() == height);
    }

    void fixAllIsOneStepOfUndo() {
        Assisted studio;
        const QByteArray faulty = "var x >= 0\nvar y int >= 0;\nmax 3x + 5y;\ns.t. x + 2y <= 4;\n";
        studio.openChecked("a.mod", faulty);
        studio.click("Fix all");
        EVENTUALLY(studio.editor()->isModified());
        studio.settle();
        studio.run();
        QCOMPARE(studio.label("headline"), "z = 12");
        studio.editor()->undo();
        QCOMPARE(studio.editor()->text(), faulty);
    }
};

static const Suite<FirstModelTest> firstModelSuite;

} // namespace mathprog::ui

#include "first_model_test.moc"
