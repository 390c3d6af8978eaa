#include "tests/ui/support/studio.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenuBar>
#include <QSplitter>
#include <QStatusBar>

namespace mathprog::ui {

class PresentationTest : public QObject {
    Q_OBJECT

    static QList<int> typeSizes(const Studio& studio) {
        const auto* table = studio.findIn<QTableView>("constraints");
        return {studio.editor()->textHeight(0), table->fontMetrics().height(),
                table->verticalHeader()->defaultSectionSize(), studio.find<QLabel>("headline")->fontMetrics().height()};
    }

    static QList<int> layoutOf(const Studio& studio) {
        return QList{studio.window.width(), studio.window.height(), studio.window.menuBar()->height()} +
               studio.find<QSplitter>("columns")->sizes() + studio.find<QSplitter>("rows")->sizes();
    }

private slots:
    void oneKeyEnlargesTheTypeAndTheSameOrEscapeRestoresAll_data() {
        QTest::addColumn<QByteArray>("focus");
        QTest::addColumn<QByteArray>("key");
        QTest::newRow("F11") << QByteArray("Ctrl+Shift+D") << QByteArray("F11");
        QTest::newRow("Esc in the editor") << QByteArray("Ctrl+Shift+D") << QByteArray("Esc");
        QTest::newRow("Esc in a table") << QByteArray("Ctrl+2") << QByteArray("Esc");
    }

    void oneKeyEnlargesTheTypeAndTheSameOrEscapeRestoresAll() {
        QFETCH(const QByteArray, focus);
        QFETCH(const QByteArray, key);
        Studio studio;
        studio.openFlour();
        studio.run();
        studio.press("Ctrl+2");
        const QList<int> sizes = typeSizes(studio);
        const QList<int> layout = layoutOf(studio);

        studio.press("F11");
        QVERIFY(studio.window.isFullScreen());
        for (int at = 0; at < sizes.size(); ++at)
            QVERIFY2(typeSizes(studio)[at] > sizes[at] * 1.15, qPrintable(QString::number(at)));
        QVERIFY(!studio.find<QWidget>("runBar")->isVisible());
        QVERIFY(!studio.find<QWidget>("output")->isVisible());
        QVERIFY(!studio.window.statusBar()->isVisible());
        QCOMPARE(studio.window.menuBar()->height(), 0);

        studio.press(focus);
        studio.press(key);
        QVERIFY(!studio.window.isFullScreen());
        QCOMPARE(typeSizes(studio), sizes);
        QTRY_COMPARE(layoutOf(studio), layout);
        QVERIFY(studio.find<QWidget>("runBar")->isVisible());
        QVERIFY(studio.window.statusBar()->isVisible());
    }

    void aRunWhilePresentingLeavesNoHiddenTabWider() {
        Studio studio;
        studio.openFlour();
        const auto runInAnotherTab = [&studio] {
            studio.press("Ctrl+2");
            studio.run();
            studio.press("Ctrl+1");
        };
        runInAnotherTab();
        const QWidget* results = studio.find<QSplitter>("columns")->widget(2);
        const int narrowest = results->minimumSizeHint().width();
        studio.press("F11");
        runInAnotherTab();
        studio.press("F11");
        QTRY_COMPARE(results->minimumSizeHint().width(), narrowest);
    }

    void keysStillWorkAndCallUpWhatWasPutAway() {
        Studio studio;
        studio.openFlour();
        studio.press("F11");
        studio.press("F5");
        EVENTUALLY(studio.label("headline") == "total = 2660");
        studio.press("Ctrl+Shift+O");
        QVERIFY(studio.find<QWidget>("output")->isVisible());
        studio.press("Ctrl+K");
        QVERIFY(studio.find<QWidget>("runBar")->isVisible());
        QVERIFY(!studio.find<QWidget>("output")->isVisible());
        studio.press("Esc");
        QVERIFY(studio.window.isFullScreen());
        studio.press("Ctrl+Shift+D");
        QVERIFY(!studio.find<QWidget>("runBar")->isVisible());
        studio.click("End presentation (Esc)");
        QVERIFY(!studio.window.isFullScreen());
    }

    void aLessonStandsAloneUntilTheModelIsWanted() {
        Studio studio;
        studio.open("plant.mod", "var x >= 0; var y >= 0; maximize z: 3 * x + 5 * y; c: 3 * x + 2 * y <= 18; end;\n");
        studio.press("Alt+3");
        EVENTUALLY(studio.label("lessonHeading") == "plant.mod");
        QCOMPARE(studio.label("status"), "");
        const QList<int> layout = layoutOf(studio);
        studio.press("Ctrl+Shift+D");
        studio.press("F11");
        const QWidget* lesson = studio.find<QWidget>("lesson");
        EVENTUALLY(lesson->width() == studio.window.width());
        QVERIFY(!studio.editor()->isVisible());
        QCOMPARE(studio.label("presentedModel"), "plant.mod");
        const QLabel* place = studio.find<QWidget>("simplex")->findChild<QLabel*>("stepPlace");
        EVENTUALLY(place->text().startsWith("1 of"));
        studio.press("Right");
        QVERIFY(place->text().startsWith("2 of"));

        studio.press("Ctrl+Shift+D");
        QVERIFY(studio.editor()->isVisible());
        studio.press("Alt+3");
        QVERIFY(!studio.editor()->isVisible());
        studio.click("Show the Model");
        QVERIFY(studio.editor()->isVisible());
        studio.press("Shift+F11");
        QVERIFY(!studio.editor()->isVisible());
        studio.press("Ctrl+1");
        QVERIFY(studio.editor()->isVisible());
        QCOMPARE(studio.label("status"), "Not run yet");
        studio.press("Alt+3");
        studio.press("Esc");
        QVERIFY(studio.editor()->isVisible());
        QTRY_COMPARE(layoutOf(studio), layout);
    }

    void escapeFirstClosesWhatIsOpen() {
        Studio studio;
        studio.openFlour();
        studio.press("F11");
        studio.press("Ctrl+F");
        studio.press("Esc");
        QVERIFY(studio.window.isFullScreen());
        studio.press("Ctrl+Space");
        EVENTUALLY(studio.find<QWidget>("completions")->isVisible());
        studio.press("Esc");
        QVERIFY(!studio.find<QWidget>("completions")->isVisible());
        QVERIFY(studio.window.isFullScreen());
        studio.press("Esc");
        QVERIFY(!studio.window.isFullScreen());
    }

    void quittingWhilePresentingKeepsTheOrdinaryLayout() {
        Studio studio;
        studio.openFlour();
        studio.find<QSplitter>("columns")->setSizes({250, 450, 580});
        const QByteArray geometry = studio.window.saveGeometry();
        const QByteArray columns = studio.find<QSplitter>("columns")->saveState();
        studio.press("F11");
        QVERIFY(studio.window.close());
        QCOMPARE(studio.settings.value("window/geometry").toByteArray(), geometry);
        QCOMPARE(studio.settings.value("window/columns").toByteArray(), columns);
    }
};

static const Suite<PresentationTest> presentationSuite;

} // namespace mathprog::ui

#include "presentation_test.moc"
