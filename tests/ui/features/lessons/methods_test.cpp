#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/features/lessons/steps/figure_view.h"
#include "ui/features/lessons/steps/step_lesson.h"

#include <QLabel>
#include <QScrollBar>
#include <QThreadPool>
#include <QXmlStreamReader>

namespace mathprog::ui {
namespace {

const QByteArray twoByTwo = "var a >= 0; var b >= 0; var c >= 0; var d >= 0; minimize z: 5*a + b + 2*c + 6*d;\n"
                            "top: a + b = 3; low: c + d = 4; left: a + c = 5; right: b + d = 2;\nend;\n";

QByteArray galleryModel(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The window with a model, at one of the methods.
struct AtMethod : Studio {
    AtMethod(const QString& name, const QByteArray& model) : lesson(find<StepLesson>(name)) {
        open("model.mod", model);
        trigger("learn." + name);
    }

    bool says(const QString& words) const {
        return lesson->findChild<QWidget*>("stepWords")->accessibleDescription().simplified().contains(words);
    }
    QString hint() const { return lesson->findChild<QLabel*>("hint")->text(); }
    FigureView* figure() const { return lesson->findChild<FigureView*>(); }
    /// Clicks all over the figure until the words appear.
    bool clicksFind(const QString& words) const {
        QWidget* viewport = figure()->viewport();
        for (int across = 0; across < viewport->width() && !says(words); across += 20)
            for (int down = 0; down < viewport->height() && !says(words); down += 20)
                QTest::mouseClick(viewport, Qt::LeftButton, {}, {across, down});
        return says(words);
    }
    void answer(const QString& number) {
        type(number);
        press("Return");
    }

    StepLesson* lesson;
};

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void eachExampleEndsAtItsOptimumAndNeedsNoScrolling() {
        const QList<QStringList> cases = {{"hungarian", "relay.mod", "total is 125."},
                                          {"shortestPath", "ambulance.mod", "time is 15."},
                                          {"maximumFlow", "water.mod", "delivered is 85."},
                                          {"criticalPath", "cafe.mod", "duration is 19."}};
        for (const QStringList& one : cases) {
            AtMethod studio(one[0], galleryModel(one[1]));
            EVENTUALLY(studio.says("The problem as a"));
            QCOMPARE(studio.figure()->horizontalScrollBar()->maximum(), 0);
            studio.press("End");
            QVERIFY2(studio.says(one[2]), qPrintable(one[0]));
        }
    }

    void theFirstPlanFollowsTheOptionAndTheEditor() {
        AtMethod studio("transport", twoByTwo);
        EVENTUALLY(studio.says("The problem as a table"));
        studio.press("Right");
        QVERIFY(studio.says("top → left is the top left cell"));
        studio.trigger("learn.transport.leastCost");
        EVENTUALLY(studio.says("top → right is a cheapest open cell, at 1."));
        studio.trigger("learn.step.last");
        QVERIFY(studio.says("z is 15."));
        studio.editor()->setText(QString(twoByTwo).replace("5*a", "7*a"));
        EVENTUALLY(studio.says("z is 17."));
    }

    void saysWhyAModelDoesNotFitAndWhichLessonDoes() {
        AtMethod studio("hungarian", galleryModel("water.mod"));
        EVENTUALLY(studio.hint().contains("junction[north] adds"));
        QVERIFY(studio.hint().contains("suits another lesson: Maximum Flow"));
        QVERIFY(!studio.find<QAction>("learn.export.pdf")->isEnabled());
        studio.trigger("learn.hungarian.practice");
        studio.editor()->setText(galleryModel("relay.mod"));
        EVENTUALLY(studio.lesson->stepCount() > 0);
    }

    void practiceGoesThroughARoundByKeyboard() {
        AtMethod studio("transport", twoByTwo);
        EVENTUALLY(studio.says("The problem as a table"));
        studio.click("Practice");
        EVENTUALLY(studio.says("Which cell is filled next?"));
        for (const char* key : {"Right", "Down", "Return"})
            studio.press(key);
        QVERIFY(studio.says("There is an open cell above low → left"));
        studio.press("Up");
        studio.press("Return");
        QVERIFY(studio.says("How much does top → left get?"));
        studio.answer("5");
        QVERIFY(studio.says("[Not that number]"));
        studio.answer("3");
        QVERIFY(studio.says("It gets min(3, 5) = 3."));

        while (!studio.says("Where does the loop turn next?") && studio.lesson->step() + 1 < studio.lesson->stepCount())
            studio.trigger("learn.step.next");
        // The lesson would go along the row first.
        studio.figure()->setFocus();
        for (int presses = 0; presses < 4 && !studio.says("The loop turns at"); ++presses) {
            studio.press("Left");
            if (presses > 0)
                studio.press("Return");
            // A choice that is not the lesson's own is worked out in the background.
            QThreadPool::globalInstance()->waitForDone();
            QCoreApplication::processEvents();
        }
        QVERIFY(studio.says("The loop turns at"));
        studio.click("Practice");
        EVENTUALLY(studio.says("Round 1: the loop") && !studio.says("[Your turn]"));
    }

    void practiceFollowsTheStudentsOwnPath() {
        AtMethod studio("maximumFlow", galleryModel("water.mod"));
        EVENTUALLY(studio.says("The problem as a network"));
        studio.click("Practice");
        EVENTUALLY(studio.says("Where does the path go from lake?"));
        // The nodes are north, south, mill, tower, lake and town, and the lesson would go north.
        for (const char* key : {"Right", "Right", "Return"})
            studio.press(key);
        EVENTUALLY(studio.says("Where does the path go from south?"));
        QVERIFY(studio.clicksFind("lake is on the path already."));
        studio.trigger("learn.step.last");
        QVERIFY(studio.says("delivered is 85."));
    }

    void exportsAHandoutAndSlidesWithoutTheQuestions() {
        AtMethod studio("transport", twoByTwo);
        EVENTUALLY(studio.says("The problem as a table"));
        studio.click("Practice");
        EVENTUALLY(studio.says("[Your turn]"));
        studio.willChooseFile(studio.path("steps.pdf"));
        studio.trigger("learn.export.pdf");
        EVENTUALLY(QFile::exists(studio.path("steps.pdf")));
        const QString printed = pdfText(studio.path("steps.pdf"));
        QCOMPARE(printed.count("Round 1: the loop"), 1);
        QVERIFY(printed.contains("The best plan"));

        studio.editor()->setText(QString(galleryModel("water.mod")).replace(" mill ", " '<b>&' "));
        studio.trigger("learn.maximumFlow");
        EVENTUALLY(studio.find<StepLesson>("maximumFlow")->currentIndex() > 0 &&
                   studio.find<StepLesson>("maximumFlow")->stepCount() > 0);
        EVENTUALLY(studio.find<QAction>("learn.export.svg")->isEnabled());
        studio.willChooseFile(studio.path("flow.svg"));
        studio.trigger("learn.export.svg");
        EVENTUALLY(!QDir(studio.path("")).entryList({"flow-*1.svg"}).isEmpty());
        QXmlStreamReader drawing(studio.read(QDir(studio.path("")).entryList({"flow-*1.svg"}).first()));
        QStringList labels;
        while (!drawing.atEnd())
            if (drawing.readNext() == QXmlStreamReader::Characters)
                labels << drawing.text().toString();
        QVERIFY(!drawing.hasError());
        QVERIFY(labels.contains("<b>&") && labels.contains("0 | 70"));
    }
};

static const Suite<MethodsTest> methodsSuite;

} // namespace mathprog::ui

#include "methods_test.moc"
